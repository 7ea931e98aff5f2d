package org.graphspec.item.rule;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphspec.item.Item;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.NodeItem;
import org.graphspec.item.Replacement;
import org.graphspec.item.Update;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * What one item asks for, with every default and option applied. This is the one statement of the merge rules: the
 * engine and the Cypher generator both act on it.
 *
 * @param match the values to match on, beside labels or type and ends; null to create without looking
 * @param onCreate the properties of a new entity, none of them null
 * @param onMatch what to write to each match; null to leave it untouched
 */
public record Step(
        @Nullable Map<String, Value> match,
        Map<String, Value> onCreate,
        @Nullable OnMatch onMatch) {
    /**
     * The write to an entity that matched.
     *
     * @param set the update set, where a null value removes the property
     * @param keepOnly if present, every other property is removed
     * @param labels the labels that the node gets
     * @param dropOtherLabels whether it loses those it has beside them
     * @param combine whether {@code set} goes through the document's {@code Combiner} first
     */
    public record OnMatch(
            Map<String, Value> set,
            @Nullable Set<String> keepOnly,
            List<String> labels,
            boolean dropOtherLabels,
            boolean combine) {}

    /** The item must have passed {@link ItemCheck}. */
    public static Step of(Item item, Policy policy) {
        MergeRequest body = item.body();
        Map<String, Value> match = matchValues(item);
        Map<String, Value> created =
                body.update() == Update.Fixed.COMBINE ? Replacement.withoutClaims(body.props()) : body.props();
        if (body.match() instanceof Match.Values explicit) {
            created = new LinkedHashMap<>(explicit.values());
            created.putAll(policy.ignoreNulls() ? withoutNulls(body.props()) : body.props());
        }
        return new Step(match, withoutNulls(created), match == null ? null : onMatch(item, match, policy));
    }

    /** See {@link #match}. */
    public static @Nullable Map<String, Value> matchValues(Item item) {
        MergeRequest body = item.body();
        Match match = body.match();
        if (match == Match.Fixed.NEVER) {
            return null;
        }
        Map<String, Value> values = Map.of();
        if (match instanceof Match.Keys listed) {
            values = pick(body.props(), listed.keys());
        } else if (match instanceof Match.Values explicit) {
            values = explicit.values();
        } else if (matchesOnAllProps(item)) {
            values = withoutNulls(body.props());
        }
        return values.isEmpty() && item instanceof NodeItem && match != Match.Fixed.ANY ? null : values;
    }

    private static @Nullable OnMatch onMatch(Item item, Map<String, Value> match, Policy policy) {
        MergeRequest body = item.body();
        Update update = body.update();
        Map<String, Value> given = body.props();
        if (update instanceof Update.Keys listed) {
            given = pick(given, listed.keys());
        } else if (update instanceof Update.Values explicit) {
            given = explicit.values();
        }
        if (update == Update.Fixed.NONE || (given.isEmpty() && !(update instanceof Update.Fixed))) {
            return null;
        }
        boolean dropNulls = policy.ignoreNulls() || (matchesOnAllProps(item) && !(update instanceof Update.Values));
        Map<String, Value> set = dropNulls ? withoutNulls(given) : given;
        Set<String> keepOnly = null;
        if (body.replace()) {
            keepOnly = new LinkedHashSet<>(match.keySet());
            keepOnly.addAll((policy.ignoreNulls() ? given : set).keySet());
        }
        boolean combine = update == Update.Fixed.COMBINE;
        List<String> labels = item instanceof NodeItem node ? node.labels() : List.of();
        return new OnMatch(set, keepOnly, labels, !labels.isEmpty() && !policy.addLabels() && !combine, combine);
    }

    private static boolean matchesOnAllProps(Item item) {
        return item instanceof NodeItem && item.body().match() == Match.Fixed.ABSENT;
    }

    private static Map<String, Value> pick(Map<String, Value> props, List<String> keys) {
        if (keys.size() == 1) {
            return Map.of(keys.get(0), props.getOrDefault(keys.get(0), Value.NULL));
        }
        Map<String, Value> picked = new LinkedHashMap<>();
        keys.forEach(key -> picked.put(key, props.getOrDefault(key, Value.NULL)));
        return picked;
    }

    private static Map<String, Value> withoutNulls(Map<String, Value> values) {
        if (!values.containsValue(Value.NULL)) {
            return values;
        }
        Map<String, Value> present = new LinkedHashMap<>(values);
        present.values().removeIf(Value::isNull);
        return present;
    }
}
