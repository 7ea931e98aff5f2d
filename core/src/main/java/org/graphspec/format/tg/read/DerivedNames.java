package org.graphspec.format.tg.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.graphspec.format.tg.codec.TgFile;
import org.graphspec.format.tg.codec.TgFile.Statement;
import org.graphspec.format.tg.databoard.Datum;
import org.graphspec.format.tg.stored.Uris;
import org.graphspec.model.Texts;

/** Gives a URI to each resource that ConsistsOf and HasName lead to, without doubt, from one that the model owns. */
final class DerivedNames {
    private DerivedNames() {}

    /** @param foreign whether another model owns a URI */
    static void assign(TgFile file, Facts facts, ResourceUris resources, Predicate<String> foreign) {
        Map<Integer, Optional<String>> names = new HashMap<>();
        for (Statement fact : facts.withLayer0("HasName")) {
            Datum.Variant name = file.values().get(fact.object());
            if (name != null && name.value() instanceof Datum.Text text) {
                // The length comes first, since one long literal may name many resources.
                boolean usable = text.text().length() < Uris.MAX_LENGTH && !Texts.hasLoneSurrogate(text.text());
                putSole(names, fact.subject(), usable ? Optional.of(text.text()) : Optional.empty());
            }
        }
        Map<Integer, Optional<Integer>> parents = new HashMap<>();
        facts.withLayer0("ConsistsOf").forEach(fact -> putSole(parents, fact.object(), Optional.of(fact.subject())));

        Map<Integer, Map<String, Optional<Integer>>> children = new HashMap<>();
        parents.forEach((child, parent) -> {
            Optional<String> name = names.getOrDefault(child, Optional.empty());
            if (parent.isPresent() && name.isPresent() && !resources.hasUri(child)) {
                putSole(children.computeIfAbsent(parent.get(), key -> new HashMap<>()), name.get(), Optional.of(child));
            }
        });

        Deque<Integer> named = new ArrayDeque<>();
        resources.identities().stream()
                .map(TgFile.Identity::resource)
                .filter(resource -> !resources.isShared(resource))
                .forEach(named::add);
        while (!named.isEmpty()) {
            int parent = named.remove();
            children.getOrDefault(parent, Map.of()).forEach((name, child) -> {
                String uri = Uris.child(resources.uri(parent), name);
                if (child.isPresent()
                        && uri.length() <= Uris.MAX_LENGTH
                        && !resources.isTaken(uri)
                        && !foreign.test(uri)) {
                    resources.name(child.get(), uri);
                    named.add(child.get());
                }
            });
        }
    }

    /** Keeps a key's value while it has only one. */
    private static <K, V> void putSole(Map<K, Optional<V>> map, K key, Optional<V> value) {
        map.merge(key, value, (first, second) -> first.equals(second) ? first : Optional.empty());
    }
}
