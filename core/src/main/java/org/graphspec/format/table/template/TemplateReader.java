package org.graphspec.format.table.template;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.format.spec.ItemReader;
import org.graphspec.format.table.cell.CellOptions;
import org.graphspec.format.table.cell.Spaces;
import org.graphspec.item.End;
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
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.jspecify.annotations.Nullable;

/** Reads the {@code template} option, and checks all that can be checked without a row. */
public final class TemplateReader {
    private static final Place ROOT = Options.place("template");
    private static final String COLUMNS = "columns";
    private static final String OPTIONAL = "optional";
    private static final List<String> ARRAYS = List.of("nodes", "rels");

    private record Entry(Json json, String array, int index, boolean isRelationship) {}

    private final ItemReader items;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, Place> named = new LinkedHashMap<>();

    /** For each index that an end may give, the number of that node, or -1 for a relationship. */
    private final List<Integer> nodeNumbers = new ArrayList<>();

    private final Map<String, Integer> nodesById = new HashMap<>();

    private TemplateReader(Options options) {
        items = new ItemReader(new PropertyReader(options));
    }

    /** @throws Refusal with all that is wrong with the template */
    public static Template read(Options options) {
        TemplateReader reader = new TemplateReader(options);
        Template template =
                reader.template(parse(options.find(TemplateOptions.TEMPLATE).orElseThrow()));
        options.get(CellOptions.TYPES, Map.of())
                .keySet()
                .forEach(column ->
                        reader.named.putIfAbsent(column, Options.place("types").key(column)));
        return template;
    }

    private static Json parse(Object given) {
        try (JsonCursor cursor = given instanceof String text
                ? JsonCursor.of(new StringReader(Spaces.strip(text)))
                : JsonCursor.open(new Input.Tree(given))) {
            List<Json> values = new ArrayList<>();
            while (cursor.hasNext()) {
                values.add(cursor.read());
            }
            return values.size() == 1 ? values.get(0) : new Json.Arr(values, 0, 0);
        } catch (Refusal malformed) {
            Problem problem = malformed.problems().get(0);
            throw new Refusal(
                    problem.code(),
                    ROOT.at(problem.place().line(), problem.place().column()),
                    problem.message().replace(", or set format if it is not JSON", ""));
        }
    }

    private Template template(Json root) {
        List<TemplateItem> nodes = new ArrayList<>();
        List<TemplateItem> relationships = new ArrayList<>();
        for (Entry entry : entries(root)) {
            TemplateItem read = item(entry);
            nodeNumbers.add(entry.isRelationship() ? -1 : nodes.size());
            if (read.item() instanceof NodeItem node
                    && node.id() != null
                    && nodesById.putIfAbsent(node.id(), nodes.size()) != null) {
                report(Code.DUPLICATE_ID, node.place().key("id"), "an earlier node has this id. Make the ids unique.");
            }
            (entry.isRelationship() ? relationships : nodes).add(read);
        }
        if (problems.isEmpty()) {
            relationships.replaceAll(this::resolveEnds);
        }
        if (problems.isEmpty()
                && Stream.concat(nodes.stream(), relationships.stream())
                        .allMatch(item -> item.columns().isEmpty() && !item.allColumns())) {
            report(
                    Code.MISSING_KEY,
                    ROOT,
                    "the template takes nothing from the table. Give an item columns, such as"
                            + " {labels: ['Row'], columns: '*'}; props are constants.");
        }
        if (!problems.isEmpty()) {
            throw new Refusal(problems, problems.size());
        }
        return new Template(nodes, relationships, named);
    }

    /** The items; in the object form, nodes first. */
    private List<Entry> entries(Json root) {
        List<Entry> entries = new ArrayList<>();
        if (!(root instanceof Json.Obj object && ARRAYS.stream().anyMatch(object.keys()::contains))) {
            for (Json json : root instanceof Json.Arr array ? array.elements() : List.of(root)) {
                entries.add(new Entry(json, "", entries.size(), ItemReader.isRelationship(json)));
            }
            return entries;
        }
        Set<String> seen = new HashSet<>();
        for (String key : object.keys()) {
            if (!seen.add(key)) {
                report(Code.DUPLICATE_KEY, ROOT.key(key), "the key is given twice. Keep one.");
            } else if (!ARRAYS.contains(key) && !key.equals("$schema")) {
                report(
                        Code.UNKNOWN_KEY,
                        ROOT.key(key),
                        "unknown key. A template has 'nodes' and 'rels'; options such as types stand beside it.");
            }
        }
        for (String name : ARRAYS) {
            Json json = object.get(name);
            if (json instanceof Json.Arr array) {
                for (int i = 0; i < array.elements().size(); i++) {
                    entries.add(new Entry(array.elements().get(i), "." + name, i, name.equals("rels")));
                }
            } else if (json != null) {
                wrongType(json, ROOT.key(name), "a list of items");
            }
        }
        return entries;
    }

    private TemplateItem item(Entry entry) {
        int before = problems.size();
        Place place = entry.json().at(Place.item(ROOT.path() + entry.array(), entry.index()));
        Json plain = entry.json();
        Json columnsJson = null;
        boolean optional = false;
        if (plain instanceof Json.Obj object) {
            columnsJson = object.get(COLUMNS);
            optional = isOptional(object.get(OPTIONAL), place);
            plain = withoutTableKeys(object, place);
        }
        List<Problem> found = new ArrayList<>();
        Item item = entry.isRelationship()
                ? items.uncheckedRelationship(plain, place, found)
                : items.uncheckedNode(plain, place, found);
        found.forEach(problem -> report(
                problem.code(),
                problem.place(),
                problem.message()
                        .replace(" A table needs a template.", " In a template, also 'columns' and 'optional'.")));

        boolean all = columnsJson != null && "*".equals(columnsJson.asText());
        Map<String, String> columns = all ? listedKeys(item.body()) : columns(columnsJson, place.key(COLUMNS));
        columns.values().forEach(column -> named.putIfAbsent(column, all ? place : place.key(COLUMNS)));
        if (problems.size() == before) {
            check(item, columns);
        }
        return new TemplateItem(item, columns, all, optional, Place.item("template" + entry.array(), entry.index()));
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

    private Json withoutTableKeys(Json.Obj object, Place place) {
        Json.Obj rest = new Json.Obj(new ArrayList<>(), new ArrayList<>(), object.line(), object.column());
        for (int i = 0; i < object.keys().size(); i++) {
            String key = object.keys().get(i);
            Optional<String> meant = Texts.nearest(key, List.of(COLUMNS, OPTIONAL));
            if (meant.isEmpty()) {
                rest.keys().add(key);
                rest.values().add(object.values().get(i));
            } else if (!meant.get().equals(key)) {
                report(Code.UNKNOWN_KEY, place.key(key), "unknown key. Did you mean '" + meant.get() + "'?");
            } else if (object.keys().indexOf(key) < i) {
                report(Code.DUPLICATE_KEY, place.key(key), "the key is given twice. Keep one.");
            }
        }
        return rest;
    }

    /** The keys of {@code match} and {@code update} that must come from the row. */
    private static Map<String, String> listedKeys(MergeRequest body) {
        Map<String, String> columns = new LinkedHashMap<>();
        Stream.concat(
                        body.match() instanceof Match.Keys match ? match.keys().stream() : Stream.empty(),
                        body.update() instanceof Update.Keys update ? update.keys().stream() : Stream.empty())
                .filter(key -> !body.props().containsKey(key))
                .forEach(key -> columns.put(key, key));
        return columns;
    }

    private Map<String, String> columns(@Nullable Json json, Place place) {
        Map<String, String> columns = new LinkedHashMap<>();
        if (json == null) {
            return columns;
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
            String key = json instanceof Json.Obj object ? object.keys().get(i) : column;
            if (columns.put(key, column) != null) {
                report(Code.DUPLICATE_KEY, place.key(key), "the key is given twice. Keep one.");
            }
        }
        return columns;
    }

    /** Checks the item as it is in a row where no cell is null. */
    private void check(Item item, Map<String, String> columns) {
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

    private TemplateItem resolveEnds(TemplateItem read) {
        RelItem item = (RelItem) read.item();
        RelItem resolved =
                new RelItem(item.place(), resolve(item.start()), item.type(), resolve(item.end()), item.body());
        return new TemplateItem(resolved, read.columns(), read.allColumns(), read.optional(), read.path());
    }

    private End resolve(End end) {
        int number = -1;
        if (end instanceof End.Id byId) {
            number = nodesById.getOrDefault(byId.id(), -1);
        } else if (end instanceof End.Index at && at.index() < nodeNumbers.size()) {
            number = nodeNumbers.get(at.index());
        }
        if (number < 0) {
            report(
                    Code.BAD_REFERENCE,
                    end.place(),
                    "the template has no such node. Give the index, from 0, or the id of one of its nodes.");
        }
        return new End.Index(number, Place.NOWHERE);
    }

    private void wrongType(Json json, Place place, String wanted) {
        report(Code.WRONG_TYPE, json.at(place), "found " + json.describe() + ". Give " + wanted + ".");
    }

    private void report(Code code, Place place, String message) {
        problems.add(Problem.error(code, place, message));
    }
}
