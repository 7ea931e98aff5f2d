package org.graphspec.suggest.profile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.graphspec.document.Formats;
import org.graphspec.format.json.Json;
import org.graphspec.format.table.cell.CellOptions;
import org.graphspec.format.table.cell.CellReader;
import org.graphspec.model.Meter;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.blob.SourceFaults;
import org.graphspec.suggest.name.Words;
import org.graphspec.suggest.table.RawTable;

/** One table, perhaps in several files, with what a pass over all its rows has shown. */
public final class Profile {
    private static final int MOST_COLUMNS = 20_000;
    private static final int COLUMN_BYTES = 2_000;

    public final List<RawTable> parts;
    final Set<String> givenMarkers;

    private final Meter meter;
    private final Set<String> nullValues = new TreeSet<>();
    private final Map<String, Object> cellOptions = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private Level root;
    private int columns;

    private Profile(List<RawTable> parts, Options options, Meter meter) {
        this.parts = parts;
        this.meter = meter;
        this.givenMarkers = Set.copyOf(options.get(CellOptions.NULL_VALUES, List.of()));
        this.root = new Level(this, null);
    }

    /** Reads the tables. Those that differ only by the numbers in their names are parts of one. */
    public static List<Profile> of(List<RawTable> tables, Options options, Meter meter) {
        Map<List<Object>, List<RawTable>> groups = new LinkedHashMap<>();
        for (RawTable table : tables) {
            Object shape = table.columns().isEmpty() ? table.options() : table.columns();
            groups.computeIfAbsent(List.of(unnumbered(table), table.getClass(), shape), key -> new ArrayList<>())
                    .add(table);
        }
        return groups.values().stream()
                .map(parts -> new Profile(parts, options, meter).read())
                .toList();
    }

    private static Words unnumbered(RawTable table) {
        return Words.of(table.name().replaceAll("(?i)(?:[-_ .](?:part|page|q|p))?[-_ .]?\\d+", " "));
    }

    private Profile read() {
        boolean done = false;
        while (!done) {
            root = new Level(this, null);
            columns = 0;
            parts.get(0).columns().forEach(root::member);
            done = parts.stream().allMatch(this::read);
        }
        root.settle();
        ColumnTypes types = new ColumnTypes(this, notes::add);
        nullValues.addAll(types.nullValues());
        cellOptions.putAll(types.assign());
        return this;
    }

    /** Returns false if all is to be read again. */
    private boolean read(RawTable part) {
        try {
            scan(part, row -> {
                root.add(row);
                return true;
            });
            return true;
        } catch (Refusal refusal) {
            try {
                if (refusal.problems().get(0).code() == Code.SYNTAX && part.readOtherwise()) {
                    return false;
                }
            } catch (IOException e) {
                throw SourceFaults.unreadable(part.title(), e);
            }
            throw refusal;
        }
    }

    private void scan(RawTable part, RawTable.RowAction action) {
        try {
            part.each(row -> {
                meter.checkTermination();
                return action.row(row);
            });
        } catch (IOException e) {
            throw SourceFaults.unreadable(part.title(), e);
        } catch (Refusal refusal) {
            throw part.file().url().isEmpty()
                    ? refusal
                    : refusal.moved(place -> place.in(part.file().title()));
        }
    }

    /** Gives the first elements of a level, each with the number of its list. */
    void scan(Level level, long limit, ObjLongConsumer<Json.Obj> action) {
        long[] lists = {0};
        long[] given = {0};
        for (int i = 0; i < parts.size() && given[0] < limit; i++) {
            scan(parts.get(i), row -> {
                level.elementsOf(row, lists, (element, list) -> {
                    if (given[0]++ < limit) {
                        action.accept(element, list);
                    }
                });
                return given[0] < limit;
            });
        }
    }

    void countColumn() {
        meter.reserve(COLUMN_BYTES);
        if (++columns > MOST_COLUMNS) {
            throw new Refusal(
                    Code.LIMIT,
                    Place.NOWHERE,
                    "the rows have more than the limit of " + MOST_COLUMNS
                            + " columns. Set rows to the path of the rows.");
        }
    }

    /** Whether objects with yet more names are to stay whole. */
    boolean isCrowded() {
        return columns > MOST_COLUMNS / 2;
    }

    public Level root() {
        return root;
    }

    public Words name() {
        Words name = parts.size() > 1
                ? unnumbered(parts.get(0))
                : Words.of(parts.get(0).name());
        if (name.size() > 1 && name.head().matches("tbl|dim|fact|dbo")) {
            return name.after(1);
        }
        return name.isEmpty() ? Words.of("row") : name;
    }

    public String title() {
        return parts.get(0).title() + (parts.size() > 1 ? " and " + (parts.size() - 1) + " more" : "");
    }

    public boolean isHeaderless() {
        return parts.get(0).isHeaderless();
    }

    /** The texts that stand for null in it. More may be added. */
    public Set<String> nullValues() {
        return nullValues;
    }

    /** The options for its cells, other than {@code types} and {@code nullValues}. */
    public Map<String, Object> cellOptions() {
        return cellOptions;
    }

    public List<String> notes() {
        return notes;
    }

    /** Reads the column's cells as the import will. */
    CellReader reader(Column column) {
        Map<String, Object> options = new LinkedHashMap<>(cellOptions);
        options.put(
                "nullValues", Stream.concat(nullValues.stream(), Stream.of("")).toList());
        return TextType.reader(column.type, Options.of(options, Formats.READ_OPTIONS));
    }
}
