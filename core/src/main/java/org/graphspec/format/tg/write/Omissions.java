package org.graphspec.format.tg.write;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.graphspec.format.tg.stored.TgNames;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Warnings;

/** Counts what an export leaves out or changes, so that each kind makes one warning. */
final class Omissions {
    private static final Set<String> LINK_KEYS = Set.of(TgNames.PREDICATE, TgNames.INVERSE, TgNames.MODEL);

    private final Map<String, Long> counts = new LinkedHashMap<>();

    void add(String message) {
        counts.merge(message, 1L, Long::sum);
    }

    /** @param linked whether its predicate and inverse were taken from its properties */
    void relationshipProperties(GatheredItems.Arc relationship, boolean linked) {
        for (String key : relationship.props().keySet()) {
            if (!linked || !LINK_KEYS.contains(key)) {
                add("the relationship property " + Texts.quote(key) + " is left out, since a statement has none");
            }
        }
    }

    void report(Warnings warnings) {
        counts.forEach((message, count) ->
                warnings.add(Code.LOSSY, Place.NOWHERE, message + (count > 1 ? " (" + count + " times)." : ".")));
    }
}
