package org.graphspec.format.table.template;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.format.table.field.FieldName;
import org.graphspec.format.table.field.FieldPath;
import org.graphspec.format.table.field.Frame;
import org.graphspec.format.table.field.Member;
import org.graphspec.format.table.field.RowValues;
import org.graphspec.model.PropertyMap;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The properties that one template item takes from a row or element: its {@code columns}, bound to the table. */
final class RowProperties {
    /** The listed properties; for each, the names that may give it, and what the last element gave. */
    final List<String> keys = new ArrayList<>();

    final List<BoundName[]> names = new ArrayList<>();
    final Value[] cells;
    final List<BoundName> stars = new ArrayList<>();

    private final TemplateItem item;
    private final Map<String, Value> constants;
    private final boolean flatten;
    private final Consumer<Problem> warnings;

    /** The members that a star leaves to the list. */
    private final Set<Member> listed = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Null unless every element gives just the listed properties, each from one name. */
    private final PropertyMap.@Nullable Keys fixedKeys;

    private boolean warned;
    private int lastSize;

    RowProperties(TemplateItem item, Member each, Columns columns, Consumer<Problem> warnings) {
        this.item = item;
        this.constants = item.item().body().props();
        this.flatten = columns.flattens();
        this.warnings = warnings;
        item.columns().forEach((key, given) -> add(key, given, each, columns));
        for (FieldName star : item.stars()) {
            FieldPath whole = star.whole().plus(FieldPath.of("*"));
            if (!star.whole().isEmpty() && columns.has(each.path.plus(whole))) {
                add(whole.text(), List.of(FieldName.of(whole)), each, columns);
            } else {
                stars.add(columns.bind(each, star));
            }
        }
        this.cells = new Value[keys.size()];
        PropertyMap.Keys distinct = new PropertyMap.Keys(keys);
        boolean fixed = stars.isEmpty()
                && constants.isEmpty()
                && !flatten
                && distinct.size() == cells.length
                && cells.length <= PropertyMap.MOST_KEYS
                && names.stream().allMatch(given -> given.length == 1);
        this.fixedKeys = fixed ? distinct : null;
    }

    private void add(String key, List<FieldName> given, Member each, Columns columns) {
        BoundName[] bound = given.stream().map(name -> columns.bind(each, name)).toArray(BoundName[]::new);
        keys.add(key);
        names.add(bound);
        if (bound.length == 1) {
            listed.addAll(bound[0].members());
        }
    }

    boolean isEmpty() {
        return keys.isEmpty() && stars.isEmpty();
    }

    /** With the constants. */
    Map<String, Value> read(RowValues values, Frame element) {
        if (isEmpty()) {
            return constants;
        }
        if (fixedKeys != null) {
            Value[] own = new Value[cells.length];
            for (int i = 0; i < own.length; i++) {
                own[i] = names.get(i)[0].value(values, element);
                cells[i] = own[i];
            }
            return fixedKeys.with(own);
        }
        Map<String, Value> props = new LinkedHashMap<>(2 * Math.max(lastSize, cells.length + constants.size()));
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Value.NULL;
            for (BoundName name : names.get(i)) {
                if (cells[i].isNull() && !(flatten && flattened(values, element, name, keys.get(i), props))) {
                    cells[i] = name.value(values, element);
                }
            }
            props.put(keys.get(i), cells[i]);
        }
        for (BoundName star : stars) {
            addAll(values, star.frame(values, element), star.member(values, element), props);
        }
        props.putAll(constants);
        lastSize = props.size();
        return props;
    }

    /** Under {@code nested: 'flatten'}, a listed object gives a property for each member. */
    private boolean flattened(RowValues values, Frame element, BoundName name, String key, Map<String, Value> props) {
        Frame frame = name.frame(values, element);
        Member member = name.member(values, element);
        Json.Obj object = member.sources.isEmpty() ? toFlatten(member, values.content(frame, member)) : null;
        if (object != null) {
            addMembers(values, frame, member, object, new Spread(member, key + "."), props);
        }
        return object != null;
    }

    private Json.@Nullable Obj toFlatten(Member member, @Nullable Json json) {
        return json instanceof Json.Obj object
                        && !PropertyReader.isTyped(object)
                        && !member.reader.type().isPoint()
                ? object
                : null;
    }

    /** The object whose members are being spread, and what their properties' names start with. */
    private record Spread(Member from, String prefix) {}

    private void addAll(RowValues values, Frame frame, Member owner, Map<String, Value> props) {
        Member.Keys header = values.header(owner);
        if (header != null) {
            Member[] members = header.all();
            for (int i = 0; i < members.length; i++) {
                Member member = members[i];
                String column = header.names.get(i);
                if (!column.isEmpty() && member.sources.isEmpty() && !listed.contains(member)) {
                    Value value = values.cell(frame, member, i, member.reader);
                    put(values, frame, member, member.property(owner, column), value, props);
                }
            }
            addDerived(values, frame, header, new Spread(owner, ""), props);
            return;
        }
        Json json = values.content(frame, owner);
        if (json instanceof Json.Obj object) {
            addMembers(values, frame, owner, object, new Spread(owner, ""), props);
        } else if (json == null
                ? frame.member == owner
                : !json.isNull()
                        && !(json instanceof Json.Arr list && list.elements().isEmpty())) {
            values.problems.add(Problem.error(
                    Code.WRONG_TYPE,
                    values.places.of(frame, owner),
                    "this is " + (json == null ? "one value" : json.describe()) + ", which has no members for '*'."
                            + " Name it in columns; under each it is '$value'."));
        }
    }

    private void addMembers(
            RowValues values, Frame frame, Member owner, Json.Obj object, Spread spread, Map<String, Value> props) {
        Member.Keys known = owner.keys(object.keys());
        Member[] members = known.all();
        for (int i = 0; i < members.length; i++) {
            Member member = members[i];
            if (!member.sources.isEmpty() || listed.contains(member)) {
                continue;
            }
            Json json = known.isRepeated(i)
                    ? values.repeated(frame, member, object)
                    : object.values().get(i);
            Json.Obj inner = flatten ? toFlatten(member, values.open(frame, member, json)) : null;
            String key = owner == spread.from ? known.names.get(i) : member.below(spread.from);
            if (inner != null) {
                addMembers(values, frame, member, inner, spread, props);
            } else if (key.isEmpty() && spread.prefix.isEmpty()) {
                values.problems.add(Problem.error(
                        Code.BAD_NAME,
                        values.places.of(frame, owner),
                        "a key is empty. Name it, or list the columns instead of '*'."));
            } else {
                String property = member.property(spread.from, key);
                Value value = values.read(frame, member, json, member.reader);
                put(values, frame, member, spread.prefix.isEmpty() ? property : spread.prefix + property, value, props);
            }
        }
        addDerived(values, frame, known, spread, props);
    }

    private void addDerived(RowValues values, Frame frame, Member.Keys known, Spread spread, Map<String, Value> props) {
        for (Member member : known.derived()) {
            if (!listed.contains(member)) {
                put(
                        values,
                        frame,
                        member,
                        spread.prefix + member.below(spread.from),
                        values.value(frame, member),
                        props);
            }
        }
    }

    private void put(RowValues values, Frame frame, Member member, String key, Value value, Map<String, Value> props) {
        if (constants.containsKey(key)) {
            values.problems.add(Problem.error(Code.DUPLICATE_KEY, values.places.of(frame, member), constantClash()));
        }
        Value earlier = props.putIfAbsent(key, value);
        if (earlier != null && earlier.isNull()) {
            props.put(key, value);
        } else if (earlier != null && !value.isNull() && !earlier.equals(value) && !warned) {
            warned = true;
            warnings.accept(Problem.warning(
                    Code.DUPLICATE_KEY,
                    values.places.of(frame, member),
                    "this value was left out, because another column of " + item.path() + " gives the property "
                            + Texts.quote(key) + " too. Map the columns to properties to keep both."));
        }
    }

    String constantClash() {
        return item.path() + " has a constant of this column's name. Rename the constant, or list the columns instead"
                + " of '*'.";
    }
}
