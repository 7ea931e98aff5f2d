package org.graphspec.format.table.template;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.format.spec.ItemReader;
import org.graphspec.format.table.cell.CellOptions;
import org.graphspec.format.table.cell.ColumnType;
import org.graphspec.format.table.cell.Spaces;
import org.graphspec.format.table.field.FieldName;
import org.graphspec.format.table.field.FieldPath;
import org.graphspec.format.table.field.WantedField;
import org.graphspec.item.End;
import org.graphspec.item.Match;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;

/** Reads the {@code template} option, and checks all that can be checked without a row. */
public final class TemplateReader {
    private static final Place ROOT = Options.place("template");
    private static final List<String> ARRAYS = List.of("nodes", "rels");

    private record Entry(Json json, String array, int index, boolean isRelationship) {}

    private final TemplateItemReader items;
    private final List<Problem> problems = new ArrayList<>();
    private final Options options;

    /** For each index that an end may give, the number of that node, or -1 for a relationship. */
    private final List<Integer> nodeNumbers = new ArrayList<>();

    private final Map<String, Integer> nodesById = new HashMap<>();
    private final Set<WantedField> forOthersToo = new HashSet<>();

    private TemplateReader(Options options) {
        this.options = options;
        this.items = new TemplateItemReader(options, problems);
    }

    /** Refuses a faulty template with all that is wrong with it. */
    public static Template read(Options options) {
        return new TemplateReader(options)
                .template(parse(options.find(TemplateOptions.TEMPLATE).orElseThrow()));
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
            TemplateItem read = items.read(entry.json(), entry.array(), entry.index(), entry.isRelationship());
            nodeNumbers.add(entry.isRelationship() ? -1 : nodes.size());
            if (read.item() instanceof NodeItem node
                    && node.id() != null
                    && nodesById.putIfAbsent(node.id(), nodes.size()) != null) {
                report(Code.DUPLICATE_ID, node.place().key("id"), "an earlier node has this id. Make the ids unique.");
            }
            (entry.isRelationship() ? relationships : nodes).add(read);
        }
        if (problems.isEmpty()) {
            relationships.replaceAll(read -> resolveEnds(read, nodes));
        }
        if (problems.isEmpty()
                && Stream.concat(nodes.stream(), relationships.stream()).allMatch(TemplateItem::takesNothing)) {
            report(
                    Code.MISSING_KEY,
                    ROOT,
                    "the template takes nothing from the table. Give an item columns, such as"
                            + " {labels: ['Row'], columns: '*'}; props are constants.");
        }
        if (!problems.isEmpty()) {
            throw new Refusal(problems, problems.size());
        }
        List<WantedField> wanted = new ArrayList<>();
        Stream.concat(nodes.stream(), relationships.stream()).forEach(item -> addWanted(item, wanted));
        return new Template(nodes, relationships, wanted, types(wanted), forOthersToo);
    }

    private static void addWanted(TemplateItem item, List<WantedField> wanted) {
        Place place = item.item().place();
        if (item.given().contains("each")) {
            wanted.add(WantedField.of(item.each(), place.key("each")));
        }
        List<String> matched = item.item().body().match() instanceof Match.Keys listed ? listed.keys() : List.of();
        boolean certain = item.item() instanceof NodeItem && !item.optional();
        Place columns = item.stars().isEmpty() ? place.key("columns") : place;
        item.columns()
                .forEach((key, names) ->
                        wanted.add(new WantedField(item.each(), names, certain && matched.contains(key), columns)));
        for (FieldName star : item.stars()) {
            if (!star.path().isEmpty()) {
                FieldName literal = FieldName.of(star.whole().plus(FieldPath.of("*")));
                wanted.add(new WantedField(item.each(), List.of(star, literal), false, place.key("columns")));
            }
        }
        Place namesFrom = place.key(item.item() instanceof NodeItem ? "labelsFrom" : "typeFrom");
        item.namesFrom().forEach(name -> wanted.add(new WantedField(item.each(), List.of(name), false, namesFrom)));
    }

    private Map<FieldPath, ColumnType> types(List<WantedField> wanted) {
        Map<FieldPath, ColumnType> types = new LinkedHashMap<>();
        options.get(CellOptions.TYPES, Map.of()).forEach((name, type) -> {
            FieldPath path = FieldPath.of(name);
            Place place = Options.place("types").key(name);
            types.put(path, type);
            if (type.sources().isEmpty()) {
                FieldName last = FieldName.of(path.after(path.size() - 1));
                wanted.add(
                        last.isSpecial()
                                ? new WantedField(path.parent(), List.of(last), false, place)
                                : WantedField.of(path, place));
                if (options.isShared(CellOptions.TYPES)) {
                    forOthersToo.add(wanted.get(wanted.size() - 1));
                }
            }
            type.sources().forEach(source -> wanted.add(Template.source(path, source, place)));
        });
        return types;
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

    private TemplateItem resolveEnds(TemplateItem read, List<TemplateItem> nodes) {
        RelItem item = (RelItem) read.item();
        RelItem resolved =
                new RelItem(item.place(), resolve(item.start()), item.type(), resolve(item.end()), item.body());
        if (!problems.isEmpty() || read.given().contains("each")) {
            return read.with(resolved, read.each());
        }
        FieldPath start = nodes.get(resolved.startIndex()).each();
        FieldPath end = nodes.get(resolved.endIndex()).each();
        return read.with(resolved, continues(start, end) ? start : continues(end, start) ? end : FieldPath.ROW);
    }

    /** A path that picks one position of a list does not go through its elements. */
    private static boolean continues(FieldPath inner, FieldPath outer) {
        return inner.startsWith(outer)
                && (outer.isEmpty() || inner.size() == outer.size() || inner.position(outer.size()) < 0);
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
