package org.graphspec.suggest.graph;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.suggest.graph.Entity.Form;
import org.graphspec.suggest.profile.Census;
import org.graphspec.suggest.profile.Column;
import org.graphspec.suggest.profile.Profile;

/** The graph that some tables stand for: their keys, their references, and the order in which to load them. */
public final class GraphModel {
    /** One table's part of the job. */
    public record Mapping(Profile table, List<Map<String, Object>> template, Map<String, Object> types) {}

    private final Census census;
    private final KeyFinder keys;
    private final Consumer<String> notes;
    private final List<Entity> tables = new ArrayList<>();

    public GraphModel(List<Profile> profiles, Census census, Consumer<String> notes) {
        this.census = census;
        this.keys = new KeyFinder(census, notes);
        this.notes = notes;
        List<Entity> given =
                profiles.stream().map(table -> new Entity(table.root(), null)).toList();
        given.forEach(table -> keys.findSingle(table, given));
        ReferenceFinder references = new ReferenceFinder(census, given, notes);
        given.stream().flatMap(Entity::all).forEach(references::findSingle);
        findCompositeKeys(given, references);
        given.forEach(table -> order(table, new HashSet<>()));
        tables.forEach(this::dropUnreachable);
        tables.forEach(this::settle);
        Nesting nesting = new Nesting(census, keys);
        for (Entity entity : entities().toList()) {
            nesting.liftObjects(entity);
            if (entity.parent != null) {
                nesting.settleList(entity, entity.parent);
            }
        }
        matchTypes();
        Naming.label(entities().toList());
    }

    private Stream<Entity> entities() {
        return tables.stream().flatMap(Entity::all);
    }

    private void findCompositeKeys(List<Entity> given, ReferenceFinder references) {
        for (Entity table : given) {
            if (table.key.isEmpty() && !isLink(table, given)) {
                keys.complete(table, List.of(), false).ifPresent(table::setKey);
            }
        }
        for (Entity target : given) {
            if (target.key.size() > 1) {
                given.stream()
                        .flatMap(Entity::all)
                        .filter(entity -> !entity.equals(target) && !isLink(entity, given) && !isLink(target, given))
                        .forEach(entity -> references.findComposite(entity, target));
            }
        }
    }

    /** Two references, no key of its own, and nothing that needs it to be a node. */
    private static boolean isLink(Entity table, List<Entity> all) {
        if (table.parent != null || table.references.size() != 2 || !table.parts.isEmpty()) {
            return false;
        }
        int firstReference = table.references.stream()
                .mapToInt(reference -> table.columns.indexOf(reference.columns().get(0)))
                .min()
                .orElseThrow();
        boolean hasOwnKey = table.rank != KeyRank.NONE
                && !table.refersBy(table.key.get(0))
                && (table.rank.compareTo(KeyRank.OWN_CODE) <= 0
                        || table.columns.indexOf(table.key.get(0)) < firstReference);
        return !hasOwnKey
                && table.rank != KeyRank.OWN_ID
                && table.references.stream()
                        .noneMatch(reference ->
                                reference.isList() || reference.target().equals(table))
                && all.stream()
                        .flatMap(Entity::all)
                        .flatMap(entity -> entity.references.stream())
                        .noneMatch(reference -> reference.target().equals(table));
    }

    /** A table comes after those that it refers to, as far as cycles allow. */
    private void order(Entity table, Set<Entity> waiting) {
        if (!tables.contains(table) && waiting.add(table)) {
            table.all().flatMap(entity -> entity.references.stream()).forEach(each -> order(each.target(), waiting));
            tables.add(table);
        }
    }

    /** A node can be made ahead of its row only by its key. */
    private void dropUnreachable(Entity table) {
        table.all()
                .forEach(entity -> entity.references.removeIf(reference -> {
                    boolean unreachable = !reference.isToOwnKey() && !isLoadedBefore(reference.target(), table);
                    if (unreachable) {
                        notes.accept(
                                entity.note(Entity.quote(reference.columns()) + " stays a property: it may refer to "
                                        + reference.target().level.table.title() + ", but not by its key."));
                    }
                    return unreachable;
                }));
    }

    private boolean isLoadedBefore(Entity target, Entity table) {
        return tables.indexOf(target) < tables.indexOf(table);
    }

    private void settle(Entity table) {
        table.otherKeys.removeIf(column -> entities()
                .flatMap(entity -> entity.references.stream())
                .noneMatch(reference -> reference.keys().contains(column)));
        if (isLink(table, tables)) {
            List<Column> ends = table.references.stream()
                    .flatMap(each -> each.columns().stream())
                    .distinct()
                    .toList();
            Optional<List<Column>> key = keys.complete(table, ends, false);
            table.form = Form.LINK;
            table.key = key.orElse(List.of());
            table.repeats = key.isEmpty() && !table.properties().isEmpty();
        } else if (table.key.isEmpty()) {
            keys.complete(table, List.of(), false).ifPresent(table::setKey);
        }
    }

    /** 7 never matches '7', so a key and its references are integers only if all are. */
    private void matchTypes() {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Reference reference :
                    entities().flatMap(entity -> entity.references.stream()).toList()) {
                for (int i = 0; i < reference.keys().size(); i++) {
                    Column column = reference.columns().get(i);
                    Column key = reference.keys().get(i);
                    if (column.isInteger() != key.isInteger()) {
                        Column integers = key.isInteger() ? key : column;
                        integers.readAsText();
                        census.forget(integers);
                        changed = true;
                    }
                }
            }
        }
    }

    /** In the order of loading. Writing them gives the notes on keys and references. */
    public List<Mapping> mappings() {
        return tables.stream()
                .map(table -> new TemplateDraft(census, target -> isLoadedBefore(target, table), notes).of(table))
                .toList();
    }

    /** A uniqueness constraint for each key that the job matches on. */
    public List<String> constraints() {
        return entities()
                .filter(entity -> entity.form == Form.KEYED || entity.form == Form.POSITIONED)
                .flatMap(entity -> Stream.concat(
                                Stream.of(List.copyOf(
                                        TemplateDraft.identity(entity).keySet())),
                                entity.otherKeys.stream().map(column -> List.of(entity.property(column))))
                        .map(properties -> constraint(entity.label, properties)))
                .distinct()
                .toList();
    }

    private static String constraint(String label, List<String> properties) {
        String listed =
                properties.stream().map(name -> "n." + Naming.inCypher(name)).collect(Collectors.joining(", "));
        return "CREATE CONSTRAINT IF NOT EXISTS FOR (n:" + Naming.inCypher(label) + ") REQUIRE "
                + (properties.size() == 1 ? listed : "(" + listed + ")") + " IS UNIQUE";
    }
}
