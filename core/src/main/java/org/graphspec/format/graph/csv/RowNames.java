package org.graphspec.format.graph.csv;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphspec.format.NameLimit;
import org.graphspec.format.graph.csv.HeaderField.Role;
import org.graphspec.format.graph.identity.DefaultNames;
import org.graphspec.format.graph.identity.Fields;
import org.graphspec.format.graph.identity.GraphOptions;
import org.graphspec.format.table.cell.CellOptions;
import org.graphspec.format.table.csv.CsvRecords;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;

/** The labels and the type of one file's rows, from its columns and its options. */
final class RowNames {
    private final GraphFile file;
    private final int[] labelColumns;
    private final int[] typeColumns;
    private final int labelsFrom;
    private final int typeFrom;
    private final Pattern separator;
    private final List<String> nullValues;
    private final List<String> givenLabels;
    private final NameLimit labelLimit;
    private final NameLimit typeLimit;
    private boolean warned;

    RowNames(GraphFile file, String arrayDelimiter) {
        this.file = file;
        Options options = file.options();
        labelsFrom = column(GraphOptions.LABELS_FROM);
        typeFrom = column(GraphOptions.TYPE_FROM);
        labelColumns = with(labelsFrom, file.columns(Role.LABEL));
        typeColumns = with(typeFrom, file.columns(Role.TYPE));
        separator = Pattern.compile(file.style() == HeaderStyle.APOC ? ":" : arrayDelimiter, Pattern.LITERAL);
        nullValues = options.get(CellOptions.NULL_VALUES, List.of());
        givenLabels = Stream.of(options.get(GraphOptions.NODE_LABEL, "").split(":", -1))
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList();
        labelLimit = limit("labels", labelColumns);
        typeLimit = limit("types", typeColumns);
    }

    /** The property column that {@code labelsFrom} or {@code typeFrom} takes from such a row, or -1. */
    int taken(boolean edge) {
        return edge ? typeFrom : labelsFrom;
    }

    boolean hasLabelColumn() {
        return labelColumns.length > 0;
    }

    /** As with neo4j-admin's {@code --nodes=Label=file}, the option's labels are added to the row's. */
    List<String> labels(CsvRecords row, Fields fields) {
        if (labelColumns.length == 0) {
            warnOnce(givenLabels.isEmpty(), fields, "this file's nodes have no label. Set nodeLabel to give them one.");
            return givenLabels;
        }
        Set<String> labels = new LinkedHashSet<>();
        for (int column : labelColumns) {
            for (String piece : separator.split(row.cell(column), -1)) {
                String label = piece.strip();
                if (!label.isEmpty() && !nullValues.contains(label)) {
                    labelLimit.count(label, fields::place);
                    labels.add(label);
                }
            }
        }
        if (file.style() != HeaderStyle.APOC || labels.isEmpty()) {
            labels.addAll(givenLabels);
        }
        return List.copyOf(labels);
    }

    String type(CsvRecords row, Fields fields) {
        for (int column : typeColumns) {
            String type = row.cell(column).strip();
            if (!type.isEmpty() && !nullValues.contains(type)) {
                typeLimit.count(type, fields::place);
                return type;
            }
        }
        String type = DefaultNames.of(file.options()).type();
        warnOnce(
                !file.options().has(GraphOptions.RELATIONSHIP_TYPE),
                fields,
                "relationships without a type, such as this one, got the type LINK. Set relationshipType to choose it.");
        return type;
    }

    private void warnOnce(boolean due, Fields fields, String message) {
        if (due && !warned) {
            warned = true;
            fields.problems().add(Problem.warning(Code.MISSING_KEY, fields.place(), message));
        }
    }

    /** APOC may have a name twice: among the nodes' columns, and later among the relationships'. */
    private int column(Option<String> option) {
        List<String> names = file.fields().stream().map(HeaderField::name).toList();
        return file.options()
                .find(option)
                .map(name -> option.equals(GraphOptions.TYPE_FROM) ? names.lastIndexOf(name) : names.indexOf(name))
                .orElse(-1);
    }

    private static int[] with(int first, int[] others) {
        return first < 0
                ? others
                : IntStream.concat(IntStream.of(first), IntStream.of(others)).toArray();
    }

    private NameLimit limit(String kind, int[] columns) {
        return new NameLimit(
                file.options(),
                kind,
                columns.length == 0 ? "" : file.fields().get(columns[0]).text());
    }
}
