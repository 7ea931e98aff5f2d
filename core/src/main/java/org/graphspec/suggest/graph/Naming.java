package org.graphspec.suggest.graph;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.model.Texts;
import org.graphspec.suggest.graph.Entity.Form;
import org.graphspec.suggest.graph.Reference.Basis;
import org.graphspec.suggest.name.Lexicon;
import org.graphspec.suggest.name.Words;

/** Labels and relationship types. */
final class Naming {
    private static final int COLUMNS_OF_A_KIND = 3;

    private Naming() {}

    /** Gives each kind of node a label of its own. Nested objects of one shape, such as owner and assignee, are one. */
    static void label(List<Entity> entities) {
        Set<String> taken = new HashSet<>();
        Map<List<Object>, String> byShape = new HashMap<>();
        List<Entity> nodes = entities.stream()
                .filter(entity -> entity.form != Form.LINK)
                .sorted(Comparator.<Entity, Boolean>comparing(entity -> entity.parent != null)
                        .thenComparing(entity -> !entity.name.hasAny(Lexicon.PEOPLE)))
                .toList();
        for (Entity node : nodes) {
            Entity parent = node.parent;
            String wanted =
                    parent != null && taken.contains(node.label) ? parent.name.asLabel() + node.label : node.label;
            boolean hasShape = parent != null
                    && node.form == Form.KEYED
                    && node.properties().size() >= COLUMNS_OF_A_KIND;
            node.label = hasShape
                    ? byShape.computeIfAbsent(shape(node), first -> Words.unused(wanted, taken))
                    : Words.unused(wanted, taken);
        }
    }

    /** Objects that have just an id, a name and a url may be anything, unless both are people. */
    private static List<Object> shape(Entity node) {
        boolean isPerson = Stream.of(Lexicon.PEOPLE, Lexicon.PERSON_ROLE, Lexicon.STAFF_ROLE)
                .anyMatch(node.name::hasAny);
        return List.of(
                isPerson ? "" : node.label,
                node.property(node.key.get(0)),
                node.key.get(0).isInteger(),
                node.properties().stream().map(node::property).collect(Collectors.toSet()));
    }

    /** {@code HAS_CUSTOMER}, {@code HAS_BILLING_ADDRESS}, {@code REPORTS_TO}, {@code FROM_STOP}. */
    static String type(Reference reference, Entity owner) {
        Words role = reference.role();
        Words target = Words.of(reference.target().label);
        if (role.isEmpty()) {
            boolean hasTwin = owner.references.stream()
                    .anyMatch(other -> !other.equals(reference)
                            && other.role().isEmpty()
                            && other.target().equals(reference.target()));
            return has(hasTwin ? target.plus(reference.columns().get(0).words()) : target);
        }
        if (Lexicon.PREPOSITION.contains(role.last())) {
            return (role.size() == 1 ? role.plus(target) : role).asType();
        }
        boolean standsAlone = (reference.basis() == Basis.HINTED
                        && Lexicon.stem(reference.columns().get(0).words()).size() == role.size())
                || role.last().equals("parent");
        return has(standsAlone ? role : role.plus(target));
    }

    static String inCypher(String name) {
        return name.matches("[A-Za-z]\\w*") ? name : Texts.cypherName(name);
    }

    static String has(Words name) {
        return "HAS_" + name.asType();
    }

    /** From a parent to a node inside its row. */
    static String type(Entity part) {
        boolean isRenamed = part.prefix.isEmpty()
                && !part.key.isEmpty()
                && !part.isCalled(Lexicon.stem(part.key.get(0).words()))
                && Lexicon.FILLER.contains(part.name.last());
        return Lexicon.PREPOSITION.contains(part.name.last()) && part.name.size() > 1
                ? part.name.asType()
                : has(isRenamed ? Words.of(part.label) : part.name);
    }

    /** A link table's references: the start, then the end. */
    static List<Reference> ends(Entity link) {
        Reference first = link.references.get(0);
        Reference second = link.references.get(1);
        boolean reversed = first.role().hasAny(Lexicon.END)
                || second.role().hasAny(Lexicon.START)
                || (leads(second, link)
                        && !leads(first, link)
                        && (link.name.before(first.target().name).isPresent() || link.name.hasAny(Lexicon.FILLER)))
                || (isDeed(link)
                        && second.target().name.hasAny(Lexicon.PEOPLE)
                        && !first.target().name.hasAny(Lexicon.PEOPLE));
        return reversed ? List.of(second, first) : List.of(first, second);
    }

    private static boolean leads(Reference end, Entity link) {
        return link.name.joined().startsWith(end.target().name.joined());
    }

    private static boolean isDeed(Entity link) {
        return Lexicon.DEEDS.containsKey(link.name.joined());
    }

    /** {@code film_actor} and {@code order_details} name their end; {@code ratings} names itself. */
    static String linkType(Entity link, Reference start, Reference end) {
        String rest = link.name.all().stream()
                .map(word -> Words.of(word).singular().joined())
                .filter(word -> !Lexicon.FILLER.contains(word))
                .collect(Collectors.joining())
                .replace(start.target().name.joined(), "")
                .replace(end.target().name.joined(), "");
        if (rest.isEmpty() || Lexicon.FILLER.contains(rest) || rest.equals("row")) {
            return type(end, link);
        }
        Words own = leads(start, link) && link.name.size() > start.target().name.size()
                ? link.name.after(start.target().name.size())
                : link.name;
        boolean isVerb = own.hasAny(Lexicon.PREPOSITION) || own.joined().equals("know");
        return Lexicon.DEEDS.getOrDefault(
                rest, isVerb ? link.level.name().asType() : own.equals(link.name) ? own.asType() : has(own));
    }
}
