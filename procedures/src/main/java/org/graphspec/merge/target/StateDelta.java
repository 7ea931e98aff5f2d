package org.graphspec.merge.target;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graphspec.item.Combiner;
import org.graphspec.item.EntityState;
import org.graphspec.item.Replacement;
import org.graphspec.item.rule.Step;
import org.graphspec.model.Value;

/**
 * How two states differ.
 *
 * @param set the keys that are new, or have another value or type
 */
public record StateDelta(Set<String> set, List<String> removed, List<String> labelsAdded, List<String> labelsRemoved) {
    public static StateDelta between(EntityState before, EntityState after) {
        Set<String> set = new LinkedHashSet<>();
        after.props().forEach((key, value) -> {
            if (!value.equals(before.props().get(key))) {
                set.add(key);
            }
        });
        return new StateDelta(
                set,
                without(before.props().keySet(), after.props().keySet()),
                without(after.labels(), before.labels()),
                without(before.labels(), after.labels()));
    }

    private static List<String> without(Collection<String> names, Collection<String> others) {
        return others.containsAll(names)
                ? List.of()
                : names.stream().filter(name -> !others.contains(name)).toList();
    }

    /** The state of a match after the write; empty if the write changes nothing. */
    public static Optional<EntityState> apply(Step.OnMatch write, EntityState before, Combiner combiner) {
        Map<String, Value> set =
                write.combine() ? combiner.combine(before, new EntityState(write.labels(), write.set())) : write.set();
        Set<String> keepOnly = write.keepOnly();
        List<String> lost = write.combine() && combiner instanceof Replacement replacement
                ? replacement.lostLabels(before, new EntityState(write.labels(), write.set()))
                : List.of();
        boolean sameLabels = lost.isEmpty()
                && before.labels().containsAll(write.labels())
                && (!write.dropOtherLabels()
                        || before.labels().size() == write.labels().size());
        if (sameLabels
                && isThere(set, before.props())
                && (keepOnly == null || keepOnly.containsAll(before.props().keySet()))) {
            return Optional.empty();
        }
        Map<String, Value> props = new LinkedHashMap<>(before.props());
        if (keepOnly != null) {
            props.keySet().retainAll(keepOnly);
        }
        set.forEach((key, value) -> props.compute(key, (same, old) -> value.isNull() ? null : value));
        List<String> labels = write.dropOtherLabels()
                ? write.labels()
                : Stream.concat(before.labels().stream(), write.labels().stream())
                        .distinct()
                        .filter(label -> !lost.contains(label))
                        .toList();
        return Optional.of(new EntityState(labels, props));
    }

    private static boolean isThere(Map<String, Value> set, Map<String, Value> stored) {
        for (Map.Entry<String, Value> entry : set.entrySet()) {
            Value old = stored.get(entry.getKey());
            if (entry.getValue().isNull() ? old != null : !entry.getValue().equals(old)) {
                return false;
            }
        }
        return true;
    }
}
