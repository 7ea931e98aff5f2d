package org.graphspec.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.Resources;
import org.graphspec.format.tg.TgFormats;
import org.graphspec.item.rule.KeysOption;
import org.graphspec.model.Equality;
import org.graphspec.model.Value;
import org.graphspec.store.Indexes;
import org.neo4j.graphdb.Transaction;

/** The candidate keys of each label and type: those of the {@code keys} option, of constraints, then of our own formats. */
final class KeyRules {
    /** @param constrained whether the database keeps these values unique */
    record Rule(String name, List<String> keys, boolean constrained, boolean indexed) {}

    /** What RDF, EGF and Transferable Graph imports match on. There is one prefix table, so it needs no key. */
    private static final Map<String, List<String>> OWN_KEYS = Map.of(
            Resources.LABEL, List.of(Resources.URI), Prefixes.LABEL, List.of(), TgFormats.MODEL_LABEL, List.of("name"));

    private final Transaction tx;
    private final KeysOption given;
    private final Map<String, List<Rule>> byLabel = new HashMap<>();
    private final Map<String, List<Rule>> byType = new HashMap<>();

    KeyRules(Transaction tx, KeysOption given) {
        this.tx = tx;
        this.given = given;
    }

    /** The rules for a node with these labels, the preferred first. */
    List<Rule> ofLabels(List<String> labels) {
        if (labels.size() == 1) {
            return ofLabel(labels.get(0));
        }
        return labels.stream()
                .flatMap(label -> ofLabel(label).stream())
                .sorted(Comparator.comparing(rule -> !isGiven(rule)))
                .toList();
    }

    boolean isGiven(Rule rule) {
        return !rule.keys().isEmpty() && rule.keys().equals(givenKeys(rule.name()));
    }

    private List<Rule> ofLabel(String label) {
        return byLabel.computeIfAbsent(label, name -> {
            List<Indexes.Index> indexes = Indexes.ofLabel(tx, name);
            List<Rule> rules = rules(name, indexes);
            if (rules.isEmpty() && OWN_KEYS.containsKey(name)) {
                rules.add(rule(name, OWN_KEYS.get(name), indexes));
            }
            return rules;
        });
    }

    List<Rule> ofType(String type) {
        return byType.computeIfAbsent(type, name -> rules(name, Indexes.ofType(tx, name)));
    }

    private List<String> givenKeys(String name) {
        return given.byLabel().getOrDefault(name, List.of()).stream().distinct().toList();
    }

    private List<Rule> rules(String name, List<Indexes.Index> indexes) {
        List<Rule> rules = new ArrayList<>();
        List<String> keys = givenKeys(name);
        if (!keys.isEmpty()) {
            rules.add(rule(name, keys, indexes));
        }
        indexes.stream()
                .filter(Indexes.Index::unique)
                .map(Indexes.Index::keys)
                .sorted(Comparator.<List<String>>comparingInt(List::size).thenComparing(List::toString))
                .forEach(unique -> rules.add(new Rule(name, unique, true, true)));
        return rules;
    }

    private static Rule rule(String name, List<String> keys, List<Indexes.Index> indexes) {
        List<Indexes.Index> exact = indexes.stream()
                .filter(index -> Set.copyOf(index.keys()).equals(Set.copyOf(keys)))
                .toList();
        return new Rule(name, keys, exact.stream().anyMatch(Indexes.Index::unique), !exact.isEmpty());
    }

    /** The names in {@code keys} that nothing in the database has, as a label or as a type. */
    List<String> unusedNames() {
        if (given.byLabel().isEmpty()) {
            return List.of();
        }
        Set<String> unused = new TreeSet<>(given.byLabel().keySet());
        tx.getAllLabelsInUse().forEach(label -> unused.remove(label.name()));
        tx.getAllRelationshipTypesInUse().forEach(type -> unused.remove(type.name()));
        return List.copyOf(unused);
    }

    /** A hash on which equal keys agree; empty if one of them is missing or cannot be matched on. */
    static OptionalLong hash(Map<String, Value> props, List<String> keys) {
        long hash = 0;
        for (String key : keys) {
            Value value = props.get(key);
            if (value == null || !isMatchable(value)) {
                return OptionalLong.empty();
            }
            hash = Equality.mix(Equality.mix(hash, Equality.hash(key)), Equality.hash(value));
        }
        return OptionalLong.of(hash);
    }

    static boolean isMatchable(Value value) {
        return !value.isNull() && !Equality.hasNaN(value);
    }
}
