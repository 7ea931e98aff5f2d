package org.graphspec.suggest.graph;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graphspec.model.Texts;
import org.graphspec.suggest.graph.Entity.Form;
import org.graphspec.suggest.graph.GraphModel.Mapping;
import org.graphspec.suggest.name.Lexicon;
import org.graphspec.suggest.name.Words;
import org.graphspec.suggest.profile.Census;
import org.graphspec.suggest.profile.Column;

/** Writes one table's template, and a note on each choice in it. Its nodes have ids, so that any can be taken out. */
final class TemplateDraft {
    private final Census census;
    private final Predicate<Entity> isLoaded;
    private final Consumer<String> notes;
    private final List<Map<String, Object>> nodes = new ArrayList<>();
    private final List<Map<String, Object>> relationships = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();

    TemplateDraft(Census census, Predicate<Entity> isLoaded, Consumer<String> notes) {
        this.census = census;
        this.isLoaded = isLoaded;
        this.notes = notes;
    }

    Mapping of(Entity table) {
        if (table.form == Form.LINK) {
            addLink(table);
        } else {
            addNode(table);
        }
        if (relationships.isEmpty()) {
            nodes.forEach(node -> node.remove("id"));
        }
        Map<String, Object> types = new LinkedHashMap<>();
        table.all().flatMap(entity -> entity.columns.stream()).forEach(column -> {
            Object type = column.type();
            if (type != null && column.needsType()) {
                types.put(column.path(), type);
            }
        });
        return new Mapping(
                table.level.table,
                Stream.concat(nodes.stream(), relationships.stream()).toList(),
                types);
    }

    /** From each property that a node is matched on to its column. */
    static Map<String, String> identity(Entity entity) {
        Entity parent = entity.parent;
        if (entity.form != Form.POSITIONED || parent == null) {
            return columns(entity, entity.key);
        }
        Set<String> taken = new HashSet<>(columns(entity, entity.columns).keySet());
        Map<String, String> identity = new LinkedHashMap<>();
        identity(parent).forEach((property, column) -> {
            Words words = Words.of(property);
            boolean isQualified =
                    column.startsWith("$parent.") || words.joined().startsWith(parent.name.joined());
            identity.put(
                    Words.unused((isQualified ? words : parent.name.plus(words)).asProperty(), taken),
                    "$parent." + column);
        });
        identity.put(Words.unused(taken.contains("position") ? "listPosition" : "position", taken), "$index");
        return identity;
    }

    private static Map<String, String> columns(Entity entity, List<Column> columns) {
        Map<String, String> named = new LinkedHashMap<>();
        columns.forEach(column -> named.put(entity.property(column), column.name()));
        return named;
    }

    private String addNode(Entity entity) {
        Map<String, String> identity = identity(entity);
        Map<String, String> columns = new LinkedHashMap<>(identity);
        columns.putAll(columns(entity, entity.properties()));
        Map<String, Object> node = node(entity.name, entity.level.each(), entity.label, columns);
        node.put("match", entity.form == Form.KEYLESS ? false : List.copyOf(identity.keySet()));
        if (!entity.key.stream().allMatch(Column::isComplete)) {
            node.put("optional", true);
            allowEmpty(entity, entity.key);
        }
        notes.accept(entity.note(describe(entity)));
        String id = String.valueOf(node.get("id"));
        for (Reference reference : entity.references) {
            String type = Naming.type(reference, entity);
            relate(id, addEnd(entity, reference), type, Map.of());
            noteReference(entity, reference, "gives " + pattern(entity.label, type, reference.target().label));
        }
        entity.parts.forEach(part -> addPart(entity, id, part));
        return id;
    }

    private static String describe(Entity entity) {
        String subject = !entity.prefix.isEmpty()
                ? Texts.quote(String.join(".", entity.prefix))
                : entity.parent == null ? "each row" : "each of " + Texts.quote(entity.level.each());
        return subject + " is a node :" + Naming.inCypher(entity.label)
                + switch (entity.form) {
                    case KEYED ->
                        ", with the key " + Entity.quote(entity.key)
                                + (entity.key.stream().allMatch(column -> column.mayIdentify() || column.isTime())
                                        ? "."
                                        : ", which may be unique by chance.");
                    case POSITIONED -> ", found by its parent and its position, since it has no key.";
                    default -> ". It has no key, so a second load creates it again. Set match if you know one.";
                };
    }

    private void addPart(Entity parent, String parentId, Entity part) {
        if (part.form != Form.LINK) {
            relate(parentId, addNode(part), Naming.type(part), columns(part, part.ofTie));
            return;
        }
        Reference end = part.references.get(0);
        String type = end.role().isEmpty() && !Lexicon.FILLER.contains(part.name.last())
                ? Naming.type(part)
                : Naming.type(end, part);
        matchLink(part, relate(parentId, addEnd(part, end), type, columns(part, part.properties())));
        noteReference(part, end, "gives " + pattern(parent.label, type, end.target().label));
    }

    private void addLink(Entity link) {
        List<Reference> ends = Naming.ends(link);
        Reference start = ends.get(0);
        Reference end = ends.get(1);
        String type = Naming.linkType(link, start, end);
        notes.accept(link.note("each row is a relationship " + pattern(start.target().label, type, end.target().label)
                + (start.isComplete() && end.isComplete() ? "." : ". A row that lacks an end gives none.")));
        matchLink(link, relate(addEnd(link, start), addEnd(link, end), type, columns(link, link.properties())));
        noteReference(link, start, "is its start");
        noteReference(link, end, "is its end");
    }

    private void matchLink(Entity link, Map<String, Object> relationship) {
        if (link.repeats) {
            relationship.put("match", false);
            notes.accept(link.note("nothing tells its relationships apart, so a second load creates them again."));
        } else if (!link.key.isEmpty()) {
            relationship.put("match", List.copyOf(identity(link).keySet()));
        }
    }

    /** Without {@code exists}, a node is made from its key, and filled in when its own row comes. */
    private String addEnd(Entity owner, Reference reference) {
        Entity target = reference.target();
        Map<String, String> columns = new LinkedHashMap<>();
        for (int i = 0; i < reference.keys().size(); i++) {
            columns.put(
                    target.property(reference.keys().get(i)),
                    reference.isList() ? "$value" : reference.columns().get(i).name());
        }
        Map<String, Object> node = node(
                reference.role().isEmpty() ? target.name : reference.role(),
                reference.isList() ? reference.columns().get(0).path() : owner.level.each(),
                target.label,
                columns);
        node.put("match", List.copyOf(columns.keySet()));
        if (isLoaded.test(target) && reference.dangling(census) == 0) {
            node.put("exists", true);
        }
        if (!reference.isComplete() && !reference.isList()) {
            node.put("optional", true);
        }
        allowEmpty(owner, reference.columns());
        return String.valueOf(node.get("id"));
    }

    private static void allowEmpty(Entity owner, List<Column> columns) {
        if (columns.stream().anyMatch(column -> column.hasEmptyText() && column.isText())) {
            owner.level.table.nullValues().add("");
        }
    }

    private void noteReference(Entity owner, Reference reference, String result) {
        long dangling = reference.columns().size() > 1 && !reference.isComplete() ? 0 : reference.dangling(census);
        String target = reference.target().level.table.title();
        notes.accept(owner.note(Entity.quote(reference.columns()) + " " + result + "."
                + switch (reference.basis()) {
                    case NAMED -> "";
                    case LIKELY, HINTED ->
                        reference.columns().size() > 1 ? "" : " Check this: its name only hints at " + target + ".";
                    case VALUES -> " Check this: only its values point to " + target + ".";
                }
                + (dangling == 0
                        ? ""
                        : " Of its " + reference.distinct(census) + " values, " + target + " lacks " + dangling
                                + "; each of those gets a node with just its key.")));
    }

    private static String pattern(String start, String type, String end) {
        return "(:" + Naming.inCypher(start) + ")-[:" + Naming.inCypher(type) + "]->(:" + Naming.inCypher(end) + ")";
    }

    private Map<String, Object> node(Words name, String each, String label, Map<String, String> columns) {
        Map<String, Object> node = new LinkedHashMap<>();
        node.put("id", Words.unused(name.asProperty(), ids));
        if (!each.isEmpty()) {
            node.put("each", each);
        }
        node.put("labels", List.of(label));
        putColumns(node, columns);
        nodes.add(node);
        return node;
    }

    private Map<String, Object> relate(String start, String end, String type, Map<String, String> columns) {
        Map<String, Object> relationship = new LinkedHashMap<>();
        relationship.put("start", Map.of("id", start));
        relationship.put("type", type);
        relationship.put("end", Map.of("id", end));
        putColumns(relationship, columns);
        relationships.add(relationship);
        return relationship;
    }

    private static void putColumns(Map<String, Object> item, Map<String, String> columns) {
        if (!columns.isEmpty()) {
            boolean keepsNames =
                    columns.entrySet().stream().allMatch(each -> each.getKey().equals(each.getValue()));
            item.put("columns", keepsNames ? List.copyOf(columns.keySet()) : columns);
        }
    }
}
