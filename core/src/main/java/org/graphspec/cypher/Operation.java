package org.graphspec.cypher;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.item.Exists;
import org.graphspec.item.Item;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.rule.Policy;
import org.graphspec.item.rule.Step;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * One item as Cypher: a {@link Step} in clauses that read their values from {@code row}. Items with equal clauses have
 * the same form.
 *
 * @param clauses they bind {@code n} to each of a node's matches; a relationship's expect its ends as {@code a} and
 *     {@code b}
 */
record Operation(String clauses, Map<String, Data> row) {
    /** @param besideLedger whether the nodes of a {@link Ledger} may be there, which no item must match */
    static Operation of(Item item, Policy policy, boolean besideLedger) {
        return new Builder(item, Step.of(item, policy), policy, besideLedger).build();
    }

    static Operation of(Item item, Step step, Policy policy) {
        return new Builder(item, step, policy, false).build();
    }

    /** Binds the matches of an item that has a match, and writes nothing. */
    static Operation finding(Item item, Policy policy) {
        return new Builder(item, Step.of(item, policy), policy, false).find();
    }

    /** Writes what the step does on a match to one entity. */
    static Operation updating(String elementId, Item item, Step step, Policy policy) {
        return new Builder(item, step, policy, false).update(elementId);
    }

    /** Whether the item is refused, or skipped, for what the database holds. */
    static boolean checksMatches(Item item, Policy policy) {
        return item.body().exists() != Exists.EITHER || (policy.refuseMultiple() && Step.matchValues(item) != null);
    }

    /** Plain Cypher cannot raise an error, but it quotes a text that it cannot read as a date. */
    static String failIf(String condition, String message) {
        return "WITH * WHERE CASE WHEN " + condition + " THEN date('graphspec: ' + " + message
                + ") IS NULL ELSE true END";
    }

    Operation with(String field, long number) {
        Map<String, Data> more = new LinkedHashMap<>(Map.of(field, Data.of(number)));
        more.putAll(row);
        return new Operation(clauses, more);
    }

    long bytes() {
        return 2L * clauses.length() + Data.bytes(new Data.Fields(row));
    }

    private static final class Builder {
        private final Item item;
        private final Policy policy;
        private final Step step;
        private final String entity;
        private final List<String> labels;
        private final List<String> matchLabels;
        private final boolean couldMatchLedger;
        private final StringJoiner clauses = new StringJoiner("\n");
        private final Map<String, Data> row = new LinkedHashMap<>();

        Builder(Item item, Step step, Policy policy, boolean besideLedger) {
            this.item = item;
            this.policy = policy;
            this.step = step;
            entity = item instanceof NodeItem ? "n" : "r";
            labels = item instanceof NodeItem node ? node.labels() : List.of();
            matchLabels = item instanceof NodeItem node ? node.matchLabels() : List.of();
            couldMatchLedger = besideLedger
                    && item instanceof NodeItem
                    && matchLabels.isEmpty()
                    && step.match() != null
                    && Ledger.KEYS.containsAll(step.match().keySet());
        }

        Operation build() {
            Map<String, Value> match = step.match();
            if (match == null) {
                if (item.body().exists() == Exists.REQUIRED) {
                    fail("true", "it must exist, but it has nothing to match on");
                }
                clauses.add("CREATE " + pattern(labels, Set.of()));
                if (!step.onCreate().isEmpty()) {
                    clauses.add("SET " + entity + " = " + field("props", step.onCreate()));
                }
            } else {
                merge(match, step.onMatch());
            }
            return new Operation(clauses.toString(), row);
        }

        Operation find() {
            Map<String, Value> match = requireNonNull(step.match());
            field("match", match);
            return new Operation("MATCH " + pattern(matchLabels, match.keySet()), row);
        }

        Operation update(String elementId) {
            Step.OnMatch onMatch = requireNonNull(step.onMatch());
            row.put("id", Data.of(elementId));
            clauses.add("MATCH " + pattern(List.of(), Set.of()) + " WHERE elementId(" + entity + ") = row.id");
            removeOthers(onMatch, false);
            clauses.add("SET " + assignments(Map.of(), onMatch.set(), false)
                    + (labels.isEmpty() ? "" : ", n" + CypherText.labels(labels)));
            return new Operation(clauses.toString(), row);
        }

        private void merge(Map<String, Value> match, Step.@Nullable OnMatch onMatch) {
            if (!match.isEmpty()) {
                field("match", match);
            }
            String pattern = pattern(matchLabels, match.keySet());
            boolean updateSuitsNew =
                    onMatch != null && applied(match, onMatch.set()).equals(step.onCreate());
            boolean removesOnlyIfFound = onMatch != null && onMatch.keepOnly() != null && !updateSuitsNew;
            if (removesOnlyIfFound || checksMatches(item, policy)) {
                countMatches(pattern);
            }
            clauses.add("MERGE " + pattern);
            List<String> otherLabels = labels.stream()
                    .filter(label -> !matchLabels.contains(label))
                    .toList();
            String addLabels = otherLabels.isEmpty() ? "" : "n" + CypherText.labels(otherLabels);
            if (!updateSuitsNew) {
                clauses.add("ON CREATE SET "
                        + (match.values().stream().anyMatch(Builder::hasZero) ? entity + " = {}, " : "") + entity
                        + " = " + field("props", step.onCreate())
                        + (onMatch == null && !addLabels.isEmpty() ? ", " + addLabels : ""));
            }
            if (onMatch != null && !updateSuitsNew) {
                clauses.add("ON MATCH SET " + assignments(match, onMatch.set(), couldMatchLedger));
            }
            if (couldMatchLedger) {
                clauses.add("WITH * WHERE NOT n:" + Ledger.LABEL);
            }
            if (onMatch != null) {
                removeOthers(onMatch, removesOnlyIfFound);
                if (updateSuitsNew) {
                    clauses.add("SET " + assignments(match, onMatch.set(), false));
                }
                if (!addLabels.isEmpty()) {
                    clauses.add("SET " + addLabels);
                }
            }
        }

        private void countMatches(String pattern) {
            clauses.add("WITH *, COUNT { MATCH " + pattern + (couldMatchLedger ? " WHERE NOT n:" + Ledger.LABEL : "")
                    + " } AS found");
            if (item.body().exists() == Exists.REQUIRED) {
                fail("found = 0", "it must exist, but nothing matches");
            } else if (item.body().exists() == Exists.FORBIDDEN) {
                fail("found > 0", "it must not exist, but it has a match");
            }
            if (policy.refuseMultiple()) {
                fail("found > 1", "it has several matches");
            }
        }

        private void fail(String condition, String cause) {
            row.put("at", Data.of(item.place().toString()));
            clauses.add(failIf(condition, "row.at + ': " + cause + ".'"));
        }

        private void removeOthers(Step.OnMatch onMatch, boolean onlyIfFound) {
            if (onMatch.dropOtherLabels()) {
                clauses.add("REMOVE n:$([label IN labels(n) WHERE NOT label IN "
                        + CypherText.of(Value.ofTexts(onMatch.labels())) + "])");
            }
            Set<String> keepOnly = onMatch.keepOnly();
            if (keepOnly != null) {
                row.put("keep", new Data.Scalar(Value.ofTexts(keepOnly)));
                clauses.add("FOREACH (key IN [key IN keys(" + entity + ") WHERE "
                        + (onlyIfFound ? "found > 0 AND " : "") + "NOT key IN row.keep] | REMOVE " + entity + "[key])");
            }
        }

        private String assignments(Map<String, Value> match, Map<String, Value> set, boolean spareLedger) {
            Map<String, Value> zeros = new LinkedHashMap<>();
            Map<String, Value> values = new LinkedHashMap<>();
            set.forEach((key, value) -> {
                if (hasZero(value)) {
                    zeros.put(key, Value.NULL);
                }
                // A text that was matched on is there already. A number may be there with another type.
                if (!(value instanceof Value.Text && value.equals(match.get(key)))) {
                    values.put(key, value);
                }
            });
            return (zeros.isEmpty()
                            ? Stream.of(field("set", values))
                            : Stream.of(field("zeros", zeros), field("set", values)))
                    .map(map -> spareLedger ? "CASE WHEN n:" + Ledger.LABEL + " THEN {} ELSE " + map + " END" : map)
                    .map(map -> entity + " += " + map)
                    .collect(Collectors.joining(", "));
        }

        /** Neo4j 5 does not write 0.0 over -0.0, or the reverse, unless the property is removed first. */
        private static boolean hasZero(Value value) {
            if (value instanceof Value.ListOf list) {
                return list.elements().stream().anyMatch(Builder::hasZero);
            }
            return value instanceof Value.Real real && real.value() == 0;
        }

        private String field(String name, Map<String, Value> values) {
            row.put(name, new Data.Properties(values));
            return "row." + name;
        }

        private String pattern(List<String> patternLabels, Set<String> keys) {
            String values = keys.isEmpty()
                    ? ""
                    : keys.stream()
                            .sorted()
                            .map(key -> Texts.cypherName(key) + ": row.match." + Texts.cypherName(key))
                            .collect(Collectors.joining(", ", " {", "}"));
            return item instanceof RelItem relationship
                    ? "(a)-[r:" + Texts.cypherName(relationship.type()) + values + "]->(b)"
                    : "(n" + CypherText.labels(patternLabels) + values + ")";
        }

        private static Map<String, Value> applied(Map<String, Value> stored, Map<String, Value> set) {
            Map<String, Value> after = new HashMap<>(stored);
            after.putAll(set);
            after.values().removeIf(Value::isNull);
            return after;
        }
    }
}
