package org.graphspec.format.table.template;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphspec.format.table.cell.CellReader;
import org.graphspec.problem.Code;

/** A template laid over one list of column names: all of a CSV file's rows, or the JSON rows with the same keys. */
public final class Binding {
    /** The position of a column that these rows lack. Its cells are null. */
    static final int ABSENT = -1;

    /** Why rows with these columns cannot be read. */
    public record Fault(Code code, String column, String message) {}

    final List<BoundItem> nodes;
    final List<BoundItem> relationships;

    /** The positions of the columns that the template draws on, and the reader of each. */
    final int[] used;

    final CellReader[] readers;

    /** Columns without a name, whose values {@code '*'} would lose. */
    public final int[] unnamed;

    public final int width;
    public final List<Fault> faults = new ArrayList<>();

    private final List<String> names;
    private final Columns columns;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Set<String> repeated = new HashSet<>();
    private final BitSet drawn = new BitSet();
    private final BitSet nameless = new BitSet();

    public Binding(Template template, Columns columns, List<String> names) {
        this.names = names;
        this.columns = columns;
        this.width = names.size();
        for (int i = 0; i < width; i++) {
            if (positions.putIfAbsent(names.get(i), i) != null) {
                repeated.add(names.get(i));
            }
        }
        nodes = template.nodes().stream().map(this::bind).toList();
        relationships = template.relationships().stream().map(this::bind).toList();
        used = drawn.stream().toArray();
        readers = drawn.stream().mapToObj(i -> columns.reader(names.get(i))).toArray(CellReader[]::new);
        unnamed = nameless.stream().toArray();
    }

    private BoundItem bind(TemplateItem item) {
        Map<String, String> sources = new LinkedHashMap<>();
        item.columns().forEach((key, name) -> sources.put(key, columns.column(name)));
        if (item.allColumns()) {
            Set<String> listed = Set.copyOf(sources.values());
            for (int i = 0; i < width; i++) {
                String column = names.get(i);
                String key = columns.property(column);
                if (column.isEmpty()) {
                    nameless.set(i);
                } else if (item.item().body().props().containsKey(key)) {
                    faults.add(new Fault(
                            Code.DUPLICATE_KEY,
                            column,
                            item.path() + " has a constant of this column's name. Rename the constant, or list the"
                                    + " columns instead of '*'."));
                } else if (!listed.contains(column)) {
                    sources.put(key, column);
                }
            }
        }
        return new BoundItem(
                item,
                List.copyOf(sources.keySet()),
                List.copyOf(sources.values()),
                sources.values().stream().mapToInt(this::draw).toArray());
    }

    private int draw(String column) {
        int position = positions.getOrDefault(column, ABSENT);
        if (position != ABSENT) {
            drawn.set(position);
        }
        if (repeated.remove(column)) {
            faults.add(new Fault(Code.DUPLICATE_KEY, column, "two columns have this name. Rename one."));
        }
        return position;
    }
}
