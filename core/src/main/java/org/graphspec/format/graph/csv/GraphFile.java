package org.graphspec.format.graph.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphspec.format.JointFormat;
import org.graphspec.format.graph.csv.HeaderField.Role;
import org.graphspec.format.table.csv.CsvLayout;
import org.graphspec.format.table.csv.Dialect;
import org.graphspec.model.BadValue;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;

/**
 * One file, as far as its header and first rows show it.
 *
 * @param labelCells those of its first rows
 */
record GraphFile(
        Source source,
        JointFormat.JointFile joint,
        HeaderStyle style,
        Dialect dialect,
        int linesBefore,
        int headerLine,
        List<HeaderField> fields,
        Set<String> labelCells) {

    static GraphFile of(Source source, JointFormat.JointFile joint, boolean apoc) throws IOException {
        FileStart start = FileStart.of(source, joint.context());
        CsvLayout layout = start.layout();
        int line = layout.sample().isEmpty() ? 1 : layout.sample().get(0).line();
        HeaderStyle style = start.style();
        if (style == null || (style == HeaderStyle.APOC) != apoc) {
            throw new Refusal(
                    Code.UNKNOWN_COLUMN,
                    Place.line(line, 0),
                    apoc
                            ? "the header lacks _id and _labels. Export with apoc.export.csv.all, or give a template if"
                                    + " this is a table."
                            : "the header has no :ID, :LABEL, :START_ID or ~id. If it is in another file, list both as"
                                    + " one url of a job; set delimiter or skipRows; or give a template if this is a table.");
        }
        List<HeaderField> fields = settle(parse(start.names(), style, line), style);
        Set<String> labelCells = new HashSet<>();
        for (int column : columns(fields, Role.LABEL)) {
            // From the end, where labels mostly are: a quote that is not known yet may have split earlier cells.
            layout.sample().stream()
                    .map(CsvLayout.Sampled::cells)
                    .filter(cells -> cells.size() >= fields.size())
                    .forEach(cells -> labelCells.add(cells.get(cells.size() - fields.size() + column)));
        }
        GraphFile file =
                new GraphFile(source, joint, style, layout.dialect(), layout.linesBefore(), line, fields, labelCells);
        file.check();
        return file;
    }

    Options options() {
        return joint.context().options();
    }

    boolean hasEdges() {
        return columns(Role.START_ID).length > 0;
    }

    int[] columns(Role role) {
        return columns(fields, role);
    }

    Place placeOf(HeaderField field) {
        return Place.line(headerLine, 0).key(field.text());
    }

    private static int[] columns(List<HeaderField> fields, Role role) {
        return IntStream.range(0, fields.size())
                .filter(column -> fields.get(column).role() == role)
                .toArray();
    }

    private static List<HeaderField> parse(List<String> names, HeaderStyle style, int line) {
        boolean typed = names.contains("_id:id") || names.contains("_start:id");
        List<HeaderField> fields = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (String name : names) {
            try {
                fields.add(
                        style == HeaderStyle.APOC
                                ? HeaderField.parseApoc(name, typed)
                                : HeaderField.parse(name, style));
            } catch (BadValue e) {
                problems.add(Problem.error(Code.BAD_NAME, Place.line(line, 0).key(name), e.reason()));
            }
        }
        if (!problems.isEmpty()) {
            throw new Refusal(problems, problems.size());
        }
        return fields;
    }

    /** Gives each field the role that it has beside the others. */
    private static List<HeaderField> settle(List<HeaderField> fields, HeaderStyle style) {
        boolean edges = columns(fields, Role.START_ID).length > 0;
        boolean neptuneEdges = edges && style == HeaderStyle.NEPTUNE;
        Set<String> properties = fields.stream()
                .filter(field -> field.role() == Role.PROPERTY)
                .map(HeaderField::name)
                .collect(Collectors.toSet());
        List<HeaderField> settled = new ArrayList<>();
        for (HeaderField field : fields) {
            if (field.role() == Role.ID && (neptuneEdges || properties.contains(field.name()))) {
                settled.add(field.as(Role.ID));
            } else {
                settled.add(field.role() == Role.LABEL && neptuneEdges ? field.as(Role.TYPE) : field);
            }
        }
        return settled;
    }

    private void check() {
        int starts = columns(Role.START_ID).length;
        if ((starts == 0) != (columns(Role.END_ID).length == 0)) {
            throw new Refusal(
                    Code.MISSING_KEY,
                    Place.line(headerLine, 0),
                    "the header has no column for a relationship's " + (starts == 0 ? "start" : "end")
                            + ". Give both ends, as in :START_ID and :END_ID.");
        }
        Set<String> names = new HashSet<>();
        Map<Role, HeaderField> firsts = new EnumMap<>(Role.class);
        for (HeaderField field : fields) {
            HeaderField first = firsts.putIfAbsent(field.role(), field);
            String fault = null;
            if (style != HeaderStyle.APOC && !field.name().isEmpty() && !names.add(field.name())) {
                fault = "an earlier column has this name. Rename one, or make it :IGNORE.";
            } else if (style != HeaderStyle.APOC && field.role() == (hasEdges() ? Role.LABEL : Role.TYPE)) {
                fault = "a file of " + (hasEdges() ? "relationships" : "nodes") + " cannot have this column. Nodes have"
                        + " :ID and :LABEL; relationships have :START_ID, :END_ID and :TYPE.";
            } else if (first != null && field.role() == Role.TYPE) {
                fault = "a relationship has one type. Make one of these columns :IGNORE.";
            } else if (first != null && !first.group().equals(field.group())) {
                fault = "the columns of one id are in different groups. Give them the same.";
            }
            if (fault != null) {
                throw new Refusal(Code.BAD_NAME, placeOf(field), fault);
            }
        }
    }
}
