package org.graphspec.format.table.template;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.format.spec.ItemReader;
import org.graphspec.format.table.field.FieldName;
import org.graphspec.format.table.field.FieldPath;
import org.graphspec.item.Item;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Update;
import org.graphspec.item.rule.ItemCheck;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Reads one item of a template: a document's item, with the keys that draw on a row. */
final class TemplateItemReader {
    private static final String COLUMNS = "columns";
    private static final String OPTIONAL = "optional";
    private static final String EACH = "each";
    private static final String LABELS_FROM = "labelsFrom";
    private static final String TYPE_FROM = "typeFrom";
    private static final List<String> OWN_KEYS = List.of(COLUMNS, OPTIONAL, EACH, LABELS_FROM, TYPE_FROM);

    private final ItemReader items;
    private final List<Problem> problems;

    TemplateItemReader(Options options, List<Problem> problems) {
        this.items = new ItemReader(new PropertyReader(options));
        this.problems = problems;
    }

    /** @param array what follows {@code template} in its path, such as {@code .nodes} */
    TemplateItem read(Json json, String array, int index, boolean isRelationship) {
        int before = problems.size();
        Place place = json.at(Place.item("config.template" + array, index));
        Json.Obj object = json instanceof Json.Obj given ? given : new Json.Obj(List.of(), List.of(), 0, 0);
        Item item = plainItem(json == object ? withoutOwnKeys(object, place) : json, place, isRelationship);
        Map<String, List<FieldName>> columns = new LinkedHashMap<>();
        List<FieldName> stars = new ArrayList<>();
        readColumns(object.get(COLUMNS), place.key(COLUMNS), columns, stars);
        addStarredKeys(item.body(), stars, columns);
        TemplateItem read = new TemplateItem(
                item,
                each(object.get(EACH), place.key(EACH)),
                columns,
                stars,
                namesFrom(object, place, isRelationship),
                object.keys().stream().filter(key -> object.get(key) != null).toList(),
                isOptional(object.get(OPTIONAL), place),
                Place.item("template" + array, index));
        if (problems.size() == before) {
            check(item, columns);
        }
        return read;
    }

    private Item plainItem(Json json, Place place, boolean isRelationship) {
        List<Problem> found = new ArrayList<>();
        Item item = isRelationship
                ? items.uncheckedRelationship(json, place, found)
                : items.uncheckedNode(json, place, found);
        String more = " In a template, also 'columns', 'optional', 'each' and "
                + Texts.quote(isRelationship ? TYPE_FROM : LABELS_FROM) + ".";
        found.forEach(problem ->
                report(problem.code(), problem.place(), problem.message().replace(" A table needs a template.", more)));
        return item;
    }

    private Json withoutOwnKeys(Json.Obj object, Place place) {
        Json.Obj rest = new Json.Obj(new ArrayList<>(), new ArrayList<>(), object.line(), object.column());
        boolean standIn =
                object.get(TYPE_FROM) != null && object.get("type") == null && ItemReader.isRelationship(object);
        List<String> known = Stream.concat(ItemReader.KEYS.stream().sorted(), OWN_KEYS.stream())
                .toList();
        for (int i = 0; i < object.keys().size(); i++) {
            String key = object.keys().get(i);
            Optional<String> meant = Texts.nearest(key, known).filter(OWN_KEYS::contains);
            if (meant.isEmpty()) {
                if (!(standIn && key.equals("type"))) {
                    rest.keys().add(key);
                    rest.values().add(object.values().get(i));
                }
            } else if (!meant.get().equals(key)) {
                report(Code.UNKNOWN_KEY, place.key(key), "unknown key. Did you mean '" + meant.get() + "'?");
            } else if (object.keys().indexOf(key) < i) {
                report(Code.DUPLICATE_KEY, place.key(key), "the key is given twice. Keep one.");
            }
        }
        if (standIn) {
            rest.keys().add("type");
            rest.values().add(new Json.Scalar(Value.of(TYPE_FROM), 0, 0));
        }
        return rest;
    }

    private boolean isOptional(@Nullable Json json, Place place) {
        if (json instanceof Json.Scalar scalar && scalar.value() instanceof Value.Bool flag) {
            return flag.value();
        }
        if (json != null) {
            wrongType(json, place.key(OPTIONAL), "true or false");
        }
        return false;
    }

    private FieldPath each(@Nullable Json json, Place place) {
        String text = json == null ? null : json.asText();
        if (json != null && (text == null || text.isEmpty())) {
            wrongType(json, place, "the path of a list, such as 'lines' or 'orders.lines'");
        }
        FieldPath path = text == null ? FieldPath.ROW : FieldPath.of(text);
        return path.size() > 1 && path.startsWith("$row") ? path.after(1) : path;
    }

    private List<FieldName> namesFrom(Json.Obj object, Place place, boolean isRelationship) {
        String key = isRelationship ? TYPE_FROM : LABELS_FROM;
        String other = isRelationship ? LABELS_FROM : TYPE_FROM;
        if (object.get(other) != null) {
            report(
                    Code.UNKNOWN_KEY,
                    place.key(other),
                    "this key is for a " + (isRelationship ? "node" : "relationship") + ". Did you mean '" + key
                            + "'?");
        }
        Json json = object.get(key);
        List<FieldName> names = new ArrayList<>();
        if (json != null) {
            for (Json name : json instanceof Json.Arr list && !isRelationship ? list.elements() : List.of(json)) {
                String text = name.asText();
                if (text == null) {
                    wrongType(name, place.key(key), "the name of a column");
                } else {
                    names.add(FieldName.of(text));
                }
            }
        }
        return names;
    }

    private void readColumns(
            @Nullable Json json, Place place, Map<String, List<FieldName>> columns, List<FieldName> stars) {
        if (json == null) {
            return;
        }
        List<Json> names = json instanceof Json.Obj object
                ? object.values()
                : json instanceof Json.Arr array ? array.elements() : List.of(json);
        for (int i = 0; i < names.size(); i++) {
            String column = names.get(i).asText();
            if (column == null) {
                wrongType(names.get(i), place, "'*', a list of column names, or a map of property to column name");
                continue;
            }
            FieldPath path = FieldPath.of(column);
            String key = json instanceof Json.Obj object ? object.keys().get(i) : column;
            if (path.endsWith("*") && !(json instanceof Json.Obj)) {
                stars.add(FieldName.of(path.parent()));
            } else if (columns.put(key, List.of(FieldName.of(path))) != null) {
                report(Code.DUPLICATE_KEY, place.key(key), "the key is given twice. Keep one.");
            }
        }
    }

    /** The keys of {@code match} and {@code update} that must come from a star. */
    private static void addStarredKeys(MergeRequest body, List<FieldName> stars, Map<String, List<FieldName>> columns) {
        Stream.concat(
                        body.match() instanceof Match.Keys match ? match.keys().stream() : Stream.empty(),
                        body.update() instanceof Update.Keys update ? update.keys().stream() : Stream.empty())
                .filter(key -> !stars.isEmpty() && !body.props().containsKey(key))
                .forEach(key -> columns.putIfAbsent(
                        key,
                        stars.stream()
                                .map(star -> FieldName.of(star.whole().plus(FieldPath.of(key))))
                                .toList()));
    }

    /** Checks the item as it is in a row where no cell is null. */
    private void check(Item item, Map<String, List<FieldName>> columns) {
        Map<String, Value> props = new LinkedHashMap<>(item.body().props());
        for (String key : columns.keySet()) {
            if (props.put(key, Value.of("")) != null) {
                report(
                        Code.DUPLICATE_KEY,
                        item.place().key(COLUMNS).key(key),
                        "the property is among the constants of props too. Keep one.");
            }
        }
        MergeRequest body = item.body().withProps(props);
        List<Problem> found = new ArrayList<>();
        ItemCheck.check(
                item instanceof RelItem each
                        ? new RelItem(each.place(), each.start(), each.type(), each.end(), body)
                        : new NodeItem(
                                item.place(), ((NodeItem) item).labels(), ((NodeItem) item).matchLabels(), body, null),
                found);
        found.forEach(problem -> report(
                problem.code(),
                problem.place(),
                problem.message()
                        .replace(" is not in props.", " is not a property that columns or props give.")
                        .replace("Add it to props", "Add it to columns")));
    }

    private void wrongType(Json json, Place place, String wanted) {
        report(Code.WRONG_TYPE, json.at(place), "found " + json.describe() + ". Give " + wanted + ".");
    }

    private void report(Code code, Place place, String message) {
        problems.add(Problem.error(code, place, message));
    }
}
