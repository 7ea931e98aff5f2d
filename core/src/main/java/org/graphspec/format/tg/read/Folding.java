package org.graphspec.format.tg.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphspec.format.tg.codec.TgFile;
import org.graphspec.format.tg.codec.TgFile.Statement;
import org.graphspec.format.tg.databoard.Datum;
import org.graphspec.model.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Which literals become properties: those of which the file says only that one of the model's own resources has them,
 * as its only value of a predicate with a URI, and what they are an instance of.
 */
final class Folding {
    /**
     * A literal that is stored as a property.
     *
     * @param fact from the owner to the literal
     * @param typing the literal's InstanceOf
     */
    record Fold(Statement fact, @Nullable Statement typing, Datum.Variant value) {}

    private final ResourceUris resources;
    private final BitSet nodes = new BitSet();
    private final BitSet folded = new BitSet();
    private final Map<Integer, List<Fold>> byOwner = new HashMap<>();

    /** Only named resources have their URIs yet. */
    Folding(TgFile file, Facts facts, ResourceUris resources, Meter meter) {
        this.resources = resources;
        BitSet pinned = namedInValues(file);
        Map<Integer, Statement> typings = new HashMap<>();
        int[] otherFacts = new int[resources.count()];
        for (Statement fact : facts.all()) {
            meter.checkTermination();
            pinned.set(fact.predicate());
            pinned.set(fact.hasInverse() ? fact.inverse() : fact.predicate());
            nodes.set(fact.subject());
            nodes.set(fact.object());
            boolean typing = file.values().containsKey(fact.subject())
                    && isTyping(fact)
                    && typings.putIfAbsent(fact.subject(), fact) == null;
            otherFacts[fact.subject()] += typing ? 0 : 1;
            otherFacts[fact.object()]++;
        }
        file.values().keySet().forEach(nodes::set);
        resources.identities().forEach(identity -> nodes.set(identity.resource()));
        nodes.or(pinned);

        IntPredicate simple = resource -> otherFacts[resource] == 1
                && !pinned.get(resource)
                && !resources.hasUri(resource)
                && file.values().containsKey(resource);
        // By owner and predicate.
        Map<Long, Optional<Statement>> slots = new LinkedHashMap<>();
        for (Statement given : facts.all()) {
            meter.checkTermination();
            if (given.equals(typings.get(given.subject()))) {
                continue;
            }
            Statement fact =
                    given.hasInverse() && !file.values().containsKey(given.object()) ? given.reversed() : given;
            if (file.values().containsKey(fact.object())) {
                boolean folds = simple.test(fact.object())
                        && !resources.isShared(fact.subject())
                        && isNamed(fact)
                        && !(fact.hasInverse() && simple.test(fact.subject()));
                slots.merge(
                        (long) fact.subject() * resources.count() + fact.predicate(),
                        folds ? Optional.of(fact) : Optional.empty(),
                        (first, second) -> Optional.empty());
            }
        }
        List<Statement> folding =
                slots.values().stream().flatMap(Optional::stream).toList();
        for (Statement fact : folding) {
            folded.set(fact.object());
            byOwner.computeIfAbsent(fact.subject(), owner -> new ArrayList<>())
                    .add(new Fold(
                            fact,
                            typings.get(fact.object()),
                            requireNonNull(file.values().get(fact.object()))));
        }
        nodes.andNot(folded);
    }

    private BitSet namedInValues(TgFile file) {
        BitSet named = new BitSet();
        Stream.of(file.metadata(), file.extensions(), file.values())
                .flatMap(variants -> variants.values().stream())
                .forEach(variant -> variant.forEachResource(number -> {
                    if (resources.exists(number)) {
                        named.set(resources.first((int) number));
                    }
                }));
        return named;
    }

    private boolean isTyping(Statement fact) {
        return resources.isLayer0(fact.predicate(), "InstanceOf") && isNamed(fact) && resources.hasUri(fact.object());
    }

    private boolean isNamed(Statement fact) {
        return resources.hasUri(fact.predicate()) && (!fact.hasInverse() || resources.hasUri(fact.inverse()));
    }

    /** The resources that become nodes. */
    BitSet nodes() {
        return nodes;
    }

    /** How many resources the file counts but says nothing about. */
    long unused() {
        return IntStream.range(0, resources.count())
                .filter(resource ->
                        !nodes.get(resource) && !folded.get(resource) && resources.first(resource) == resource)
                .count();
    }

    boolean isRelationship(Statement fact) {
        return !folded.get(fact.subject()) && !folded.get(fact.object());
    }

    List<Fold> foldsOf(int owner) {
        return byOwner.getOrDefault(owner, List.of());
    }
}
