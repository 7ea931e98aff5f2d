package org.graphspec.format.table.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.format.table.cell.CellReader;
import org.graphspec.format.table.template.Binding;
import org.graphspec.format.table.template.Columns;
import org.graphspec.format.table.template.RowCells;
import org.graphspec.format.table.template.RowMapper;
import org.graphspec.format.table.template.Template;
import org.graphspec.format.table.template.TemplateItem;
import org.graphspec.model.BadValue;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;

/** Reads rows that are objects: a JSON array, JSON Lines, or a Cypher list of maps. */
public final class JsonTable {
    private static final int BINDINGS_KEPT = 256;
    private static final int COLUMNS_LISTED = 1_000;

    private final Input input;
    private final Template template;
    private final ReadContext context;
    private final ItemSink sink;
    private final PropertyReader properties;
    private final boolean flatten;
    private final Map<List<String>, Binding> bindings = new HashMap<>();

    public JsonTable(Input input, Template template, ReadContext context, ItemSink sink) {
        this.input = input;
        this.template = template;
        this.context = context;
        this.sink = sink;
        this.properties = new PropertyReader(context.options());
        this.flatten = context.options().get(PropertyReader.NESTED, "").equals("flatten");
    }

    public void read() {
        Columns columns = new Columns(template, columnNames(), "", context.options(), false);
        RowMapper mapper = new RowMapper(template, sink);
        eachRow((json, index) -> {
            Place place = json.at(Place.item("", index));
            if (json instanceof Json.Obj object) {
                map(new CurrentRow(flat(object), place), columns, mapper);
            } else {
                sink.rejectRow(List.of(Problem.error(
                        Code.BAD_ROW,
                        place,
                        "the row is " + json.describe() + ". Give an object with a key for each column.")));
            }
            return true;
        });
        columns.findings().forEach(sink::report);
    }

    private void map(CurrentRow row, Columns columns, RowMapper mapper) {
        if (bindings.size() > BINDINGS_KEPT) {
            bindings.clear();
        }
        Binding binding = bindings.computeIfAbsent(row.object.keys(), keys -> new Binding(template, columns, keys));
        if (binding.faults.isEmpty() && binding.unnamed.length == 0) {
            mapper.map(binding, row);
            return;
        }
        List<Problem> problems = new ArrayList<>();
        binding.faults.forEach(
                fault -> problems.add(Problem.error(fault.code(), row.place(fault.column()), fault.message())));
        if (binding.unnamed.length > 0) {
            problems.add(Problem.error(
                    Code.BAD_NAME, row.place, "a key is empty. Name it, or list the columns instead of '*'."));
        }
        sink.rejectRow(problems);
    }

    /** The keys of as many rows as it takes to meet each column that the template names: as a rule, one. */
    private Set<String> columnNames() {
        Set<String> named = template.namedColumns().keySet();
        Set<String> folded = named.stream().map(Columns::fold).collect(Collectors.toSet());
        Set<String> names = new LinkedHashSet<>();
        eachRow((json, index) -> {
            if (json instanceof Json.Obj object) {
                for (String key : flat(object).keys()) {
                    if (names.size() < COLUMNS_LISTED
                            || named.contains(key)
                            || (names.size() < 2 * COLUMNS_LISTED && folded.contains(Columns.fold(key)))) {
                        names.add(key);
                    }
                }
            }
            return !names.containsAll(named);
        });
        return names.isEmpty() ? named : names;
    }

    private interface RowAction {
        /** Returns whether to go on. */
        boolean accept(Json row, int index);
    }

    private void eachRow(RowAction action) {
        try (JsonCursor cursor = JsonCursor.open(input)) {
            if (cursor.peek() == JsonCursor.Kind.END) {
                throw new Refusal(
                        Code.SYNTAX, Place.line(1, 1), "the table is empty. Check that it was saved; [] has no rows.");
            }
            boolean inArray = cursor.peek() == JsonCursor.Kind.ARRAY;
            if (inArray) {
                sink.endIsMarked();
                cursor.enter();
            }
            for (int index = 0; cursor.hasNext(); index++) {
                context.meter().checkTermination();
                if (!action.accept(cursor.read(), index)) {
                    return;
                }
            }
            if (inArray && cursor.peek() != JsonCursor.Kind.END) {
                throw new Refusal(
                        Code.SYNTAX, cursor.position(), "more follows the list of rows. Put all rows in one list.");
            }
        }
    }

    private Json.Obj flat(Json.Obj row) {
        if (!flatten) {
            return row;
        }
        Json.Obj flat = new Json.Obj(new ArrayList<>(), new ArrayList<>(), row.line(), row.column());
        flatten("", row, flat);
        return flat;
    }

    private static void flatten(String prefix, Json.Obj object, Json.Obj into) {
        for (int i = 0; i < object.keys().size(); i++) {
            String key = prefix + object.keys().get(i);
            if (object.values().get(i) instanceof Json.Obj inner && !isTypedValue(inner)) {
                flatten(key + ".", inner, into);
            } else {
                into.keys().add(key);
                into.values().add(object.values().get(i));
            }
        }
    }

    private static boolean isTypedValue(Json.Obj object) {
        return object.keys().size() == 2 && object.keys().containsAll(List.of("$type", "_value"));
    }

    private final class CurrentRow implements RowCells {
        private final Json.Obj object;
        private final Place place;

        CurrentRow(Json.Obj object, Place place) {
            this.object = object;
            this.place = place;
        }

        @Override
        public Value value(int column, CellReader reader) {
            Json json = object.values().get(column);
            if (json instanceof Json.Scalar scalar) {
                return reader.convert(scalar.value());
            }
            if (json instanceof Json.Unstorable big && big.number() != null && reader.isTyped()) {
                return reader.read(big.number(), true);
            }
            Map<String, Value> read = new HashMap<>();
            List<Problem> problems = new ArrayList<>();
            properties.read("", json, read, () -> place, problems);
            if (!problems.isEmpty()) {
                throw new BadValue(problems.get(0).message());
            }
            return reader.convert(read.getOrDefault("", Value.NULL));
        }

        @Override
        public Place place(int column) {
            return object.values().get(column).at(place.key(object.keys().get(column)));
        }

        @Override
        public Place place(String column) {
            int index = object.keys().indexOf(column);
            return index < 0 ? place.key(column) : place(index);
        }

        /** A Cypher list has no lines, so the row's index stands in. */
        @Override
        public Place place(TemplateItem item) {
            return place.line() > 0
                    ? item.path().at(place.line(), place.column())
                    : new Place("", place.index(), "." + item.path().path(), 0, 0);
        }
    }
}
