package org.graphspec.suggest.profile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.format.table.field.FieldName;
import org.graphspec.model.BadValue;
import org.graphspec.model.Value;
import org.graphspec.suggest.name.Words;
import org.jspecify.annotations.Nullable;

/** A column, or a member at some depth of a row: first what it holds, then the type that this suggests. */
public final class Column {
    private static final int LONGEST_KEY = 500;
    private static final int MOST_MEMBERS = 200;
    private static final int MOST_FLATTENED = 24;
    private static final int DEEPEST = 4;
    private static final Pattern ERROR_CELL = Pattern.compile("#[A-Z/0]+[!?]?");
    private static final Set<String> NO_LISTS = Set.of("notes", "comments", "remarks", "details", "coordinates");

    /** From the level's element on. */
    public final List<String> steps;

    /** A path cannot lead through a member that is named like {@code $value}. */
    private final boolean isReserved;

    final Level level;
    final CellTally tally;
    final CellTally elements;
    final Map<String, Column> members = new LinkedHashMap<>();

    @Nullable
    Level children;

    long objects;
    long lists;
    /** Whether only JSON text can hold some value. */
    boolean irregular;

    Words words;

    private List<String> tellingSteps;

    @Nullable
    Object type;

    long filled;

    Column(Level level, List<String> steps) {
        this.level = level;
        this.steps = steps;
        this.tellingSteps = steps;
        this.isReserved = steps.size() == 1 && FieldName.of(name()).isSpecial();
        this.words = Words.of(name()).unglued();
        boolean mayBeList = (words.isPlural() || words.last().equals("list")) && !NO_LISTS.contains(words.last());
        this.tally = new CellTally(level.table.givenMarkers, mayBeList);
        this.elements = new CellTally(Set.of(), false);
        level.table.countColumn();
    }

    /** As a template names it. */
    public String name() {
        return String.join(".", steps);
    }

    /** Without the steps that only wrap it, as in {@code properties.name} and {@code _id.$oid}. */
    public List<String> tellingSteps() {
        return tellingSteps;
    }

    void unwrap(boolean firstStepWraps) {
        List<String> inner = firstStepWraps ? steps.subList(1, steps.size()) : steps;
        int last = inner.size() - 1;
        tellingSteps = last > 0 && inner.get(last).matches("\\$(oid|date)") ? inner.subList(0, last) : inner;
        words = Words.of(String.join(".", tellingSteps)).unglued();
    }

    /** As {@code types} names it. */
    public String path() {
        return level.each().isEmpty() ? name() : level.each() + "." + name();
    }

    /** Without a prefix that all the table's columns have. */
    public Words words() {
        return words;
    }

    /** Its entry in {@code types}, if it needs one. */
    public @Nullable Object type() {
        return type;
    }

    void add(Json cell) {
        irregular |= isReserved && (cell instanceof Json.Obj || cell instanceof Json.Arr);
        if (cell instanceof Json.Scalar scalar) {
            if (scalar.value() instanceof Value.ListOf list) {
                lists++;
                list.elements().forEach(elements::add);
            } else if (!cell.isNull()) {
                tally.add(scalar.value());
            }
        } else if (cell instanceof Json.Obj object) {
            addObject(object);
        } else if (cell instanceof Json.Arr list) {
            addList(list);
        } else if (cell instanceof Json.Unstorable unstorable) {
            Matcher error = ERROR_CELL.matcher(unstorable.reason());
            if (error.find()) {
                tally.markers.merge(error.group(), 1L, Long::sum);
            } else {
                tally.oversized++;
            }
        }
    }

    private void addObject(Json.Obj object) {
        if (PropertyReader.isTyped(object)) {
            tally.others++;
            return;
        }
        objects++;
        irregular |= steps.size() == DEEPEST;
        for (int i = 0; i < object.keys().size() && !irregular; i++) {
            String key = object.keys().get(i);
            irregular = members.size() == MOST_MEMBERS || key.isEmpty() || key.endsWith("*") || level.table.isCrowded();
            if (!irregular) {
                members.computeIfAbsent(
                                key,
                                name -> new Column(
                                        level,
                                        Stream.concat(steps.stream(), Stream.of(name))
                                                .toList()))
                        .add(object.values().get(i));
            }
        }
    }

    private void addList(Json.Arr list) {
        lists++;
        List<Value> values = new ArrayList<>();
        for (Json element : list.elements()) {
            if (element instanceof Json.Obj object && !PropertyReader.isTyped(object) && level.depth() < DEEPEST) {
                children = children == null ? new Level(level.table, this) : children;
                irregular |= !children.add(object);
            } else if (element instanceof Json.Scalar scalar && !element.isNull()) {
                values.add(scalar.value());
                elements.add(scalar.value());
            } else {
                irregular = true;
            }
        }
        try {
            Value unused = Value.list(values);
        } catch (BadValue mixed) {
            irregular = true;
        }
    }

    /** Whether its members are columns. */
    boolean isFlattened() {
        return objects > 0
                && !irregular
                && lists + tally.values() + tally.markers.size() + tally.empties == 0
                && (members.containsKey("id") || leaves() <= MOST_FLATTENED);
    }

    private int leaves() {
        return Math.max(1, members.values().stream().mapToInt(Column::leaves).sum());
    }

    boolean isChildList() {
        return children != null
                && !irregular
                && objects
                                + tally.values()
                                + tally.markers.size()
                                + tally.empties
                                + elements.values()
                                + elements.markers.size()
                                + elements.empties
                        == 0;
    }

    /** Whether it is stored as JSON text. */
    public boolean isNested() {
        return irregular || objects > 0 || children != null;
    }

    public boolean isList() {
        return lists > 0 || (type instanceof Map<?, ?> map && !map.containsKey("pattern"));
    }

    private String kind() {
        return String.valueOf(type instanceof Map<?, ?> map ? map.get("type") : type);
    }

    /** Of a list, this and the next speak of its elements. */
    public boolean isInteger() {
        CellTally own = lists > 0 ? elements : tally;
        return type == null ? own.integers > 0 && own.integers == own.values() : kind().equals("integer");
    }

    public boolean isText() {
        CellTally own = lists > 0 ? elements : tally;
        return type == null ? own.texts > 0 && own.texts == own.values() : kind().equals("string");
    }

    public boolean isTime() {
        return type == null ? tally.times > 0 : kind().contains("date") || kind().contains("time");
    }

    /** Whether its values could name rows. */
    public boolean mayIdentify() {
        return !isNested()
                && (isInteger() || isText())
                && (isList() || tally.longest <= LONGEST_KEY)
                && (lists == 0 || tally.values() + elements.empties + elements.markers.size() == 0);
    }

    /** Whether it could be one of the columns of a key. */
    public boolean mayBeInKey() {
        return isComplete() && !isNested() && !isList() && tally.longest <= LONGEST_KEY;
    }

    public boolean isComplete() {
        return filled == level.rows;
    }

    public long filled() {
        return filled;
    }

    public boolean hasEmptyText() {
        return tally.empties > 0;
    }

    /** Makes its integers text, to match those of a column that has other text too. */
    public void readAsText() {
        if (type instanceof Map<?, ?> map) {
            String key = map.containsKey("split") ? "split" : "list";
            type = TextType.typeWith("string", key, Objects.requireNonNull(map.get(key)));
        } else {
            type = "string";
        }
    }

    /** Whether an entry in {@code types} says more than the cells do. */
    public boolean needsType() {
        return type != null && !(type.equals("string") && lists == 0 && tally.values() == tally.texts);
    }

    @Nullable
    Json cellOf(Json.Obj element) {
        Json cell = element;
        for (int i = 0; i < steps.size() && cell != null; i++) {
            cell = cell instanceof Json.Obj object ? object.get(steps.get(i)) : null;
        }
        return cell;
    }
}
