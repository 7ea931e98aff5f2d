package org.graphspec.item.rule;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.item.Scope;
import org.graphspec.model.BadValue;
import org.graphspec.model.JavaValues;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The {@code prune} option.
 *
 * @param force whether to go on although the document is empty or may be cut off, or items were skipped
 */
public record Prune(Scope scope, boolean force) {
    public static final Option<Prune> OPTION = new Option<>("prune", Prune::parse);

    private static final List<String> KEYS = List.of("labels", "types", "from", "to", "where", "force");
    private static final String EXAMPLE = "a map such as {labels: ['Book'], types: ['WROTE'], where: {source: 'shop'}}";
    private static final String OWN_EXAMPLE = "{types: ['TAGGED'], from: ['Post']}";

    private static Prune parse(Object given) {
        Map<String, Object> map = Option.asMap(given, EXAMPLE);
        for (String key : map.keySet()) {
            if (!KEYS.contains(key)) {
                throw new BadValue("unknown key " + Texts.quote(key) + ". " + Texts.suggest(key, KEYS));
            }
        }
        List<String> labels = Option.asTexts(map.getOrDefault("labels", List.of()));
        List<String> types = Option.asTexts(map.getOrDefault("types", List.of()));
        if ((labels.isEmpty() && types.isEmpty()) || labels.contains("") || types.contains("")) {
            throw new BadValue("there is no default scope. Name labels, types or both, in " + EXAMPLE + ".");
        }
        Map<String, Value> where = new LinkedHashMap<>();
        Map<?, ?> conditions = Option.as(Map.class, map.getOrDefault("where", Map.of()), "where as a map of values");
        conditions.forEach((key, value) -> where.put(key.toString(), condition(key.toString(), value)));
        Scope scope = new Scope(
                labels,
                types,
                where,
                false,
                Option.asTexts(map.getOrDefault("from", List.of())),
                Option.asTexts(map.getOrDefault("to", List.of())));
        if (((Map<?, ?>) given).containsKey("from") || ((Map<?, ?>) given).containsKey("to")) {
            checkEnds(scope);
        }
        return new Prune(scope, Option.as(Boolean.class, map.getOrDefault("force", false), "force as true or false"));
    }

    /** Without a label, the types would be pruned all over the database. */
    private static void checkEnds(Scope scope) {
        if (!scope.isAnchored() || scope.from().contains("") || scope.to().contains("")) {
            throw new BadValue("from or to names no label. Name one, as in " + OWN_EXAMPLE + ".");
        }
        if (scope.types().isEmpty()) {
            throw new BadValue(
                    "from and to narrow the types, but there are none. Name them, as in " + OWN_EXAMPLE + ".");
        }
    }

    /** To read a null as absent would widen what is deleted. */
    private static Value condition(String key, @Nullable Object given) {
        if (given == null) {
            throw new BadValue("where has a null for " + Texts.quote(key) + ". Give it a value, or leave the key out.");
        }
        return given instanceof List<?> list
                ? Value.list(list.stream().map(JavaValues::read).toList())
                : JavaValues.read(given);
    }

    /** For a document that would delete what it lacks, but may be cut off. */
    public static Refusal uncertainEnd() {
        return new Refusal(
                Code.UNSAFE_PRUNE,
                Options.place("prune"),
                "the web server stated no length, so the document may be cut off, and what is missing would be deleted."
                        + " Have it send Content-Length, chunks or gzip, or add force: true to prune.");
    }

    /**
     * Pruning after an empty or partly skipped document would delete what the source still has.
     *
     * @throws Refusal unless that is not so, or the user insists
     */
    public void requireSafe(long items, long skipped) {
        boolean onlyOwn = scope.isAnchored() && scope.labels().isEmpty();
        if (!force && ((items == 0 && !onlyOwn) || skipped > 0)) {
            String cause = skipped > 0
                    ? skipped + (skipped == 1 ? " item was" : " items were")
                            + " skipped, so pruning would delete what they stand for"
                    : "the document is empty, so pruning would delete everything in scope";
            throw new Refusal(
                    Code.UNSAFE_PRUNE,
                    Options.place("prune"),
                    cause + ". Mend the document, or add force: true to prune.");
        }
    }
}
