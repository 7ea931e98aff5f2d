package org.graphspec.format.tg;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphspec.format.tg.Selection.Arc;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** The predicates that some models use, by which the names in what a user added to them are understood. */
final class Vocabulary {
    private final Map<String, Form> formsById = new HashMap<>();
    private final Map<String, Set<Form>> formsByKey = new HashMap<>();
    private final Map<String, Set<Link>> linksByType = new HashMap<>();
    private final Map<String, Link> linksByPredicate = new HashMap<>();

    Vocabulary(List<ModelNode> models) {
        for (ModelNode model : models) {
            for (Form form : model.forms()) {
                formsById.put(form.id(), form);
                String predicate = form.link().predicate();
                if (!predicate.isEmpty()) {
                    add(formsByKey, Stored.shortKey(predicate), form);
                    add(formsByKey, predicate, form);
                }
            }
            for (Link link : model.links()) {
                add(linksByType, Stored.relationshipType(link.predicate()), link);
                linksByPredicate.putIfAbsent(link.predicate(), link);
            }
        }
    }

    private static <T> void add(Map<String, Set<T>> sets, String key, T element) {
        sets.computeIfAbsent(key, absent -> new LinkedHashSet<>()).add(element);
    }

    @Nullable
    Form form(String id) {
        return formsById.get(id);
    }

    /** The form for a property that a user added; null if its key stands for no one predicate. */
    @Nullable
    Form formFor(String key, Value value) {
        Set<Form> forms = formsByKey.getOrDefault(key, Set.of());
        String type = Literal.typeFor(value);
        if (forms.isEmpty()) {
            boolean isUri = key.startsWith(Uris.DATABASE_ROOT + "/");
            return isUri && type != null ? new Form(type, new Link(key, ""), Link.NONE, "") : null;
        }
        if (forms.stream().map(form -> form.link().predicate()).distinct().count() > 1) {
            return null;
        }
        return forms.stream()
                .filter(form -> form.type().equals(type))
                .findFirst()
                .orElse(forms.iterator().next());
    }

    /** What a relationship states; nothing if it has no predicate and its type stands for no one predicate. */
    List<Link> links(Arc relationship) {
        if (relationship.predicate().isEmpty()) {
            Set<Link> links = linksByType.getOrDefault(relationship.type(), Set.of());
            return links.size() == 1 ? List.copyOf(links) : List.of();
        }
        Link known = linksByPredicate.get(relationship.predicate());
        boolean added = relationship.model().isEmpty() && !relationship.props().containsKey(Stored.INVERSE);
        return added && known != null ? List.of(known) : relationship.links();
    }
}
