package org.graphspec.format.graph.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.graphspec.format.graph.csv.HeaderField.Role;
import org.graphspec.format.graph.identity.Fields;
import org.graphspec.format.graph.identity.Layout;
import org.graphspec.format.json.Json;
import org.graphspec.format.table.cell.Ambiguous;
import org.graphspec.format.table.cell.CellOptions;
import org.graphspec.format.table.csv.CsvOptions;
import org.graphspec.format.table.csv.CsvRecords;
import org.graphspec.format.table.csv.Dialect;
import org.graphspec.format.table.csv.RowWidths;
import org.graphspec.format.table.csv.TextFromLine;
import org.graphspec.item.End;
import org.graphspec.model.BadValue;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Hands on the rows of one file as nodes and edges. */
final class GraphRows {
    /** neo4j-admin takes a row that ends early. */
    private static final Options PADDING = Options.of(Map.of("ragged", "pad"), List.of(CsvOptions.RAGGED));

    private static final Set<String> CREATING = Set.of("", "C", "CREATE");

    private record Stored(int column, String name, ColumnValues values) {}

    private final GraphFile file;
    private final GroupedIds ids;
    private final Layout.Visitor visitor;
    private final RowNames names;
    private final List<Stored> stored = new ArrayList<>();
    private final int[] idColumns;
    private final int[] startColumns;
    private final int[] endColumns;
    private final int[] changeColumns;
    private final boolean trim;

    /** Each column's place, without file and line. */
    private final List<Place> columnPlaces;

    /** The property that the header marks as telling parallel relationships apart. */
    private @Nullable String identifier;

    private Place place = Place.NOWHERE;
    private final IntFunction<Place> cellPlaces = this::placeOf;

    GraphRows(GraphFile file, String arrayDelimiter, GroupedIds ids, Layout.Visitor visitor) {
        this.file = file;
        this.ids = ids;
        this.visitor = visitor;
        names = new RowNames(file, arrayDelimiter);
        idColumns = file.columns(Role.ID);
        startColumns = file.columns(Role.START_ID);
        endColumns = file.columns(Role.END_ID);
        changeColumns = IntStream.concat(
                        IntStream.of(file.columns(Role.ACTION)), IntStream.of(file.columns(Role.REMOVAL)))
                .toArray();
        trim = file.options().get(CellOptions.TRIM, false);
        columnPlaces = file.fields().stream()
                .map(field -> Place.NOWHERE.key(field.text()))
                .toList();
        for (int column = 0; column < file.fields().size(); column++) {
            HeaderField field = file.fields().get(column);
            if (!field.name().isEmpty()) {
                stored.add(new Stored(column, field.name(), values(field, arrayDelimiter)));
                if (identifier == null && "true".equals(field.settings().get("identifier"))) {
                    identifier = field.name();
                }
            }
        }
    }

    private ColumnValues values(HeaderField field, String arrayDelimiter) {
        try {
            return new ColumnValues(field, file.style(), arrayDelimiter, file.options());
        } catch (BadValue e) {
            throw new Refusal(Code.BAD_NAME, file.placeOf(field), e.reason());
        }
    }

    void read(Dialect dialect) throws IOException {
        Meter meter = file.joint().context().meter();
        UnaryOperator<Place> locator = file.joint().locator();
        List<String> header = file.fields().stream().map(HeaderField::text).toList();
        try (Reader text = TextFromLine.after(file.linesBefore(), file.source(), meter)) {
            CsvRecords row = new CsvRecords(text, dialect, file.linesBefore(), meter);
            RowWidths widths = new RowWidths(
                    row,
                    header,
                    dialect,
                    file.style() == HeaderStyle.ADMIN ? PADDING.under(file.options()) : file.options(),
                    warning -> visitor.report(warning.at(locator.apply(warning.place()))));
            while (row.next()) {
                // Each part of a file may have the header again.
                if (!isHeader(row, header)) {
                    place = locator.apply(Place.line(row.line(), 0));
                    handOn(row, widths.fit());
                }
            }
            widths.finish();
        }
        stored.forEach(column -> column.values().findings().forEach(visitor::report));
    }

    private static boolean isHeader(CsvRecords row, List<String> header) {
        boolean same = row.width() == header.size();
        for (int i = 0; same && i < header.size(); i++) {
            same = row.cell(i).strip().equals(header.get(i));
        }
        return same;
    }

    private void handOn(CsvRecords row, @Nullable String widthFault) {
        Fields fields = new Fields(new Json.Obj(List.of(), List.of(), place.line(), 0), place);
        Json.Obj properties = Fields.newObject(place.line(), 0);
        if (widthFault != null) {
            fields.problems().add(Problem.error(Code.BAD_ROW, place, widthFault));
            row.resize(file.fields().size());
        }
        // APOC has both kinds in one file.
        boolean edge = startColumns.length > 0
                && (file.style() != HeaderStyle.APOC
                        || idColumns.length == 0
                        || !row.cell(startColumns[0]).isEmpty()
                        || !row.cell(endColumns[0]).isEmpty());
        boolean sound = widthFault == null;
        if (sound) {
            checkChanges(row, fields);
            readProperties(row, names.taken(edge), properties, fields);
        }
        if (edge) {
            End start = end(row, startColumns, fields);
            End end = end(row, endColumns, fields);
            String id = idColumns.length == 0 || row.cell(idColumns[0]).isEmpty() ? null : row.cell(idColumns[0]);
            String type = sound ? names.type(row, fields) : "";
            visitor.edge(new Layout.Edge(fields, start, type, end, properties, id, identifier, List.of()));
        } else {
            String id = ids.ofNode(group(idColumns), cells(row, idColumns));
            List<String> labels = sound ? names.labels(row, fields) : List.of();
            visitor.node(new Layout.Node(fields, "", id, labels, names.hasLabelColumn(), properties));
        }
    }

    private void readProperties(CsvRecords row, int taken, Json.Obj properties, Fields fields) {
        for (Stored each : stored) {
            int column = each.column();
            try {
                Value value = column == taken ? Value.NULL : each.values().read(row.cell(column), row.isQuoted(column));
                if (!value.isNull()) {
                    Fields.put(properties, each.name(), new Json.Scalar(value, 0, 0));
                }
            } catch (BadValue e) {
                fields.problems().add(Problem.error(Code.BAD_VALUE, placeOf(column), e.reason()));
            } catch (Ambiguous e) {
                visitor.report(Problem.error(Code.AMBIGUOUS, placeOf(column), e.reason()));
            }
            each.values().note(cellPlaces, column);
        }
    }

    private void checkChanges(CsvRecords row, Fields fields) {
        for (int column : changeColumns) {
            String cell = row.cell(column).strip().toUpperCase(Locale.ROOT);
            if (file.fields().get(column).role() == Role.ACTION ? !CREATING.contains(cell) : !cell.isEmpty()) {
                String message = "the updates and removals of an incremental import are not read. Load the new state"
                        + " with keys, and prune what it lacks.";
                fields.problems().add(Problem.error(Code.UNSUPPORTED, placeOf(column), message));
            }
        }
    }

    private End end(CsvRecords row, int[] columns, Fields fields) {
        List<String> cells = cells(row, columns);
        Place at = placeOf(columns[0]);
        if (cells.size() == 1 && cells.get(0).isEmpty() && fields.problems().isEmpty()) {
            fields.problems().add(Problem.error(Code.MISSING_KEY, at, "the cell is empty. Give a node's id."));
        }
        return new End.Id(ids.ofEnd(group(columns), cells), at);
    }

    private String group(int[] columns) {
        return columns.length == 0 ? "" : file.fields().get(columns[0]).group();
    }

    private List<String> cells(CsvRecords row, int[] columns) {
        String[] cells = new String[columns.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = trim ? row.cell(columns[i]).strip() : row.cell(columns[i]);
        }
        return Arrays.asList(cells);
    }

    private Place placeOf(int column) {
        return columnPlaces.get(column).at(place.line(), 0).in(place.file());
    }
}
