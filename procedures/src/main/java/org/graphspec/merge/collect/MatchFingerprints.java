package org.graphspec.merge.collect;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphspec.item.EntityState;
import org.graphspec.item.rule.MatchShape;
import org.graphspec.model.Equality;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * The fingerprints under which the nodes of one label are filed, so that items of any shape find them.
 *
 * <p>The commonest shapes get one fingerprint over all their labels and keys. Doing so for every shape would cost
 * shapes times nodes, so the others share one per label, key and value, and an item takes the rarest of its own.
 */
public final class MatchFingerprints {
    private static final int WHOLE_SHAPES = 8;

    private final Map<MatchShape, Long> whole = new LinkedHashMap<>();
    private final Set<String> looseLabels = new HashSet<>();
    private final Set<String> looseKeys = new HashSet<>();
    private boolean looseWithoutKeys;

    /** The shapes come commonest first. */
    public MatchFingerprints(List<MatchShape> shapes) {
        for (MatchShape shape : shapes) {
            if (whole.size() < WHOLE_SHAPES) {
                whole.put(shape, Equality.mix(hash(shape.labels()), hash(shape.keys())));
            } else {
                looseLabels.addAll(labelsOrAny(shape.labels()));
                looseKeys.addAll(shape.keys());
                looseWithoutKeys |= shape.keys().isEmpty();
            }
        }
    }

    private static long hash(List<String> names) {
        return Equality.hash(String.join("\0", names));
    }

    /** Whether {@link #ofItem} gives one fingerprint that covers the whole match. */
    public boolean isWhole(MatchShape shape) {
        return whole.containsKey(shape);
    }

    /** Every node that matches is filed under each of these. */
    public LongArrayList ofItem(MatchShape shape, Map<String, Value> match) {
        LongArrayList fingerprints = new LongArrayList(1);
        Long seed = whole.get(shape);
        if (seed != null) {
            fingerprints.add(fingerprint(seed, shape.keys(), match));
        } else {
            labelsOrAny(shape.labels()).forEach(label -> addLoose(label, match, match.isEmpty(), fingerprints));
        }
        return fingerprints;
    }

    public LongArrayList ofNode(EntityState node) {
        LongArrayList fingerprints = new LongArrayList(1);
        whole.forEach((shape, seed) -> {
            if (node.labels().containsAll(shape.labels())
                    && node.props().keySet().containsAll(shape.keys())) {
                fingerprints.add(fingerprint(seed, shape.keys(), node.props()));
            }
        });
        if (looseLabels.contains("")) {
            addLoose("", node.props(), looseWithoutKeys, fingerprints);
        }
        for (String label : node.labels()) {
            if (looseLabels.contains(label)) {
                addLoose(label, node.props(), looseWithoutKeys, fingerprints);
            }
        }
        return fingerprints;
    }

    private void addLoose(String label, Map<String, Value> values, boolean labelAlone, LongArrayList fingerprints) {
        long seed = ~Equality.hash(label);
        if (labelAlone) {
            fingerprints.add(seed);
        }
        for (String key : values.keySet()) {
            if (looseKeys.contains(key)) {
                fingerprints.add(fingerprint(seed, List.of(key), values));
            }
        }
    }

    private static List<String> labelsOrAny(List<String> labels) {
        return labels.isEmpty() ? List.of("") : labels;
    }

    /** The same for equal values, whatever the order of the keys. */
    public static long fingerprint(long seed, Collection<String> keys, Map<String, Value> values) {
        long sum = 0;
        for (String key : keys) {
            sum += Equality.mix(key.hashCode(), Equality.hash(values.getOrDefault(key, Value.NULL)));
        }
        return Equality.mix(seed, sum);
    }

    /** The values of those keys; null if one is missing. */
    public static @Nullable Map<String, Value> pick(Map<String, Value> props, Collection<String> keys) {
        Map<String, Value> picked = new LinkedHashMap<>();
        for (String key : keys) {
            Value value = props.get(key);
            if (value == null || value.isNull()) {
                return null;
            }
            picked.put(key, value);
        }
        return picked;
    }
}
