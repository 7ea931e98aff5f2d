package org.graphspec.format.tg.write;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphspec.format.tg.stored.Literal;
import org.graphspec.format.tg.stored.LiteralForm;
import org.graphspec.format.tg.stored.ModelNode;
import org.graphspec.format.tg.stored.PredicatePair;
import org.graphspec.format.tg.stored.TgNames;
import org.graphspec.format.tg.stored.Uris;
import org.graphspec.format.tg.write.GatheredItems.Arc;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** The predicates that some models use, by which the names in what a user added to them are understood. */
final class Vocabulary {
    private final Map<String, LiteralForm> formsById = new HashMap<>();
    private final Map<String, Set<LiteralForm>> formsByKey = new HashMap<>();
    private final Map<String, Set<PredicatePair>> linksByType = new HashMap<>();
    private final Map<String, PredicatePair> linksByPredicate = new HashMap<>();

    Vocabulary(List<ModelNode> models) {
        for (ModelNode model : models) {
            for (LiteralForm form : model.forms()) {
                formsById.put(form.id(), form);
                String predicate = form.link().predicate();
                if (!predicate.isEmpty()) {
                    add(formsByKey, TgNames.shortKey(predicate), form);
                    add(formsByKey, predicate, form);
                }
            }
            for (PredicatePair link : model.links()) {
                add(linksByType, TgNames.relationshipType(link.predicate()), link);
                linksByPredicate.putIfAbsent(link.predicate(), link);
            }
        }
    }

    private static <T> void add(Map<String, Set<T>> sets, String key, T element) {
        sets.computeIfAbsent(key, absent -> new LinkedHashSet<>()).add(element);
    }

    @Nullable
    LiteralForm form(String id) {
        return formsById.get(id);
    }

    /** The form for a property that a user added; null if its key stands for no one predicate. */
    @Nullable
    LiteralForm formFor(String key, Value value) {
        Set<LiteralForm> forms = formsByKey.getOrDefault(key, Set.of());
        String type = Literal.typeFor(value);
        if (forms.isEmpty()) {
            boolean isUri = key.startsWith(Uris.DATABASE_ROOT + "/");
            return isUri && type != null
                    ? new LiteralForm(type, new PredicatePair(key, ""), PredicatePair.NONE, "")
                    : null;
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
    List<PredicatePair> links(Arc relationship) {
        if (relationship.predicate().isEmpty()) {
            Set<PredicatePair> links = linksByType.getOrDefault(relationship.type(), Set.of());
            return links.size() == 1 ? List.copyOf(links) : List.of();
        }
        PredicatePair known = linksByPredicate.get(relationship.predicate());
        boolean added = relationship.model().isEmpty() && !relationship.props().containsKey(TgNames.INVERSE);
        return added && known != null ? List.of(known) : relationship.links();
    }
}
