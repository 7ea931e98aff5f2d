package org.graphspec.cypher.remote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphspec.document.Document;
import org.graphspec.item.Match;
import org.graphspec.item.rule.MatchShape;
import org.graphspec.item.rule.Step;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.option.Option;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Warnings;

/** The constraints and indexes that a document's match keys want, and that a server lacks. */
public final class KeyIndexes {
    private static final int MOST = 200;

    private record Index(String label, List<String> keys) {
        boolean serves(MatchShape shape) {
            return shape.labels().contains(label) && shape.keys().containsAll(keys);
        }

        String create(boolean unique) {
            String properties =
                    keys.stream().map(key -> "n." + Texts.cypherName(key)).collect(Collectors.joining(", ", "(", ")"));
            String target = " IF NOT EXISTS FOR (n:" + Texts.cypherName(label) + ") ";
            return unique
                    ? "CREATE CONSTRAINT" + target + "REQUIRE " + properties + " IS UNIQUE"
                    : "CREATE INDEX" + target + "ON " + properties;
        }
    }

    private final List<Index> existing = new ArrayList<>();

    public KeyIndexes(RemoteTransaction tx) {
        tx.run(
                "SHOW INDEXES YIELD type, entityType, labelsOrTypes, properties"
                        + " WHERE type = 'RANGE' AND entityType = 'NODE' RETURN [labelsOrTypes[0], properties]",
                Map.of(),
                value -> {
                    List<?> row = (List<?>) value;
                    existing.add(new Index(
                            (String) row.get(0),
                            Option.asTexts(row.get(1)).stream().sorted().toList()));
                });
    }

    /**
     * The statements that create them. Only keys that an item names count: those of a default match are just the
     * properties that it happens to have.
     */
    public List<String> missing(Document document) {
        Set<MatchShape> shapes = new LinkedHashSet<>();
        document.forEachNode(node -> {
            Map<String, Value> match = node.body().match() instanceof Match.Fixed ? null : Step.matchValues(node);
            if (match != null && !node.matchLabels().isEmpty() && shapes.size() < MOST) {
                shapes.add(MatchShape.of(node.matchLabels(), match.keySet()));
            }
        });
        List<Index> all = new ArrayList<>(existing);
        List<String> statements = new ArrayList<>();
        for (MatchShape shape : shapes.stream()
                .sorted(Comparator.comparing(each -> each.labels().size()))
                .toList()) {
            if (all.stream().noneMatch(index -> index.serves(shape) && index.keys.equals(shape.keys()))) {
                Index index = new Index(shape.labels().get(0), shape.keys());
                all.add(index);
                statements.add(
                        index.create(isKey(index, shape, document.shapes().keySet())));
            }
        }
        return statements;
    }

    /** Not if another match tells nodes of the label apart that have equal values for these keys. */
    private static boolean isKey(Index index, MatchShape shape, Set<MatchShape> all) {
        return all.stream()
                .filter(other -> !other.equals(shape) && index.serves(other))
                .allMatch(other ->
                        other.keys().equals(shape.keys()) && other.labels().containsAll(shape.labels()));
    }

    /** Tells of each label that a statement would read once for every item. */
    public void warnOfScans(Document document, Warnings warnings) {
        document.shapes().keySet().stream()
                .filter(shape -> !shape.keys().isEmpty() && existing.stream().noneMatch(index -> index.serves(shape)))
                .map(shape -> shape.labels().isEmpty() ? "nodes" : Texts.quoteAll(shape.labels()) + " nodes")
                .distinct()
                .forEach(nodes -> warnings.add(
                        Code.NO_INDEX,
                        Place.NOWHERE,
                        "no index covers the match of " + nodes + ", so each item reads all of them. Give the items"
                                + " a label and match keys, and add --create-constraints."));
    }
}
