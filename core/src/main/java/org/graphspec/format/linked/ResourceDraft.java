package org.graphspec.format.linked;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.graphspec.item.NodeItem;
import org.graphspec.item.Replacement;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.problem.Place;
import org.jspecify.annotations.Nullable;

/** What a document says about one resource, in any order and with repeats. A graph is a uri, or empty for the default. */
public final class ResourceDraft {
    /** Decides whether a single value is stored as a list, and sees what became of it. */
    public interface Shaper {
        Shaper NATURAL = new Shaper() {
            @Override
            public boolean isAlwaysList(String predicate, String key) {
                return false;
            }

            @Override
            public void stored(String key, Value value) {}
        };

        boolean isAlwaysList(String predicate, String key);

        void stored(String key, Value value);
    }

    private record Attribute(String predicate, Term.Literal literal, String graph) {}

    private record Mention(String iri, String graph) {}

    private final String uri;
    private final Place place;
    private final List<Mention> types = new ArrayList<>();
    private final List<Attribute> values = new ArrayList<>();
    /** The predicates and graphs of all its statements; null unless they replace the stored ones. */
    private final @Nullable Set<Mention> claims;

    /** With {@code replacing}, the item is one for a {@link ReplacingCombiner}. */
    public ResourceDraft(String uri, Place place, boolean replacing) {
        this.uri = uri;
        this.place = place;
        this.claims = replacing ? new LinkedHashSet<>() : null;
    }

    public String uri() {
        return uri;
    }

    public void addType(String type, String graph) {
        types.add(new Mention(type, graph));
        claim(Iris.TYPE.value(), graph);
    }

    public void addValue(String predicate, Term.Literal literal, String graph) {
        values.add(new Attribute(predicate, literal, graph));
        claim(predicate, graph);
    }

    /** Notes that it is the subject of such a statement. */
    public void claim(String predicate, String graph) {
        if (claims != null) {
            claims.add(new Mention(predicate, graph));
        }
    }

    public NodeItem item(Prefixes prefixes, Shaper shaper, Meter meter) {
        Map<String, Set<String>> labels = new TreeMap<>();
        for (Mention type : types) {
            labels.computeIfAbsent(prefixes.name(type.iri), label -> new TreeSet<>())
                    .add(type.graph);
        }
        Map<String, SortedSet<Fact>> facts = new LinkedHashMap<>();
        for (Attribute value : values) {
            meter.checkTermination();
            facts.computeIfAbsent(value.predicate, key -> new TreeSet<>()).add(Fact.of(value.literal, value.graph));
        }
        ExactTerms exact = new ExactTerms();
        labels.forEach(exact::setGraphs);
        Map<String, Value> props = new LinkedHashMap<>();
        facts.forEach((predicate, said) -> {
            String key = prefixes.name(predicate);
            ValueSet set = ValueSet.of(said, shaper.isAlwaysList(predicate, key));
            shaper.stored(key, set.visible());
            props.put(key, set.visible());
            exact.setValues(key, set);
        });
        Value entries = exact.toValue();
        if (!entries.isNull()) {
            props.put(Resources.EXACT, entries);
        }
        if (claims != null && !claims.isEmpty()) {
            props.put(
                    Replacement.CLAIMS,
                    Replacement.Claim.pack(claims.stream()
                            .flatMap(claim ->
                                    names(claim.iri, prefixes).map(name -> new Replacement.Claim(name, claim.graph)))
                            .toList()));
        }
        return Resources.node(place, uri, labels.keySet(), props);
    }

    /** A type is a label, unless it is a blank node or a literal. Labels alone must not bind the prefix rdf. */
    private static Stream<String> names(String predicate, Prefixes prefixes) {
        return predicate.equals(Iris.TYPE.value())
                ? Stream.concat(Stream.of(ReplacingCombiner.LABELS), prefixes.boundNames(predicate).stream())
                : Stream.of(prefixes.name(predicate));
    }
}
