package org.graphspec.merge.replace;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.graphspec.item.EntityState;
import org.graphspec.item.Replacement;
import org.graphspec.merge.collect.IdSet;
import org.graphspec.merge.target.EntityKind;
import org.graphspec.merge.target.StoredLink;
import org.graphspec.merge.target.Target;
import org.graphspec.model.Meter;

/** Finds the anonymous nodes to which only lost relationships lead, directly or through other such nodes. */
final class Orphans {
    private static final int ID_BYTES = 24;

    private final Target target;
    private final Replacement rules;
    private final LongPredicate isLost;
    private final LongPredicate isInDocument;
    private final Meter meter;
    private final IdSet reached;
    private final LongArrayList order = new LongArrayList();

    Orphans(Target target, Replacement rules, LongPredicate isLost, LongPredicate isInDocument, Meter meter) {
        this.target = target;
        this.rules = rules;
        this.isLost = isLost;
        this.isInDocument = isInDocument;
        this.meter = meter;
        this.reached = new IdSet(meter);
    }

    /** Notes a node that a lost relationship led to. */
    void suspect(long node) {
        if (!reached.contains(node) && !isInDocument.test(node)) {
            EntityState state = target.read(EntityKind.NODE, node);
            if (state != null && rules.isAnonymous(state)) {
                meter.reserve(ID_BYTES);
                reached.add(node);
                order.add(node);
            }
        }
    }

    /** The farthest come first, so that after an interruption a second run still finds the way to the rest. */
    LongArrayList find() {
        for (int i = 0; i < order.size(); i++) {
            links(order.get(i)).filter(link -> reached.contains(link.start())).forEach(link -> suspect(link.end()));
        }
        IdSet held = new IdSet(meter);
        LongArrayList pending = new LongArrayList();
        for (long node : order.toArray()) {
            if (links(node).anyMatch(link -> !reached.contains(link.start()))) {
                held.add(node);
                pending.add(node);
            }
        }
        for (int i = 0; i < pending.size(); i++) {
            long node = pending.get(i);
            links(node)
                    .filter(link -> link.start() == node && reached.contains(link.end()) && held.add(link.end()))
                    .forEach(link -> pending.add(link.end()));
        }
        LongArrayList orphans = new LongArrayList();
        for (int i = order.size() - 1; i >= 0; i--) {
            if (!held.contains(order.get(i))) {
                orphans.add(order.get(i));
            }
        }
        return orphans;
    }

    private Stream<StoredLink> links(long node) {
        meter.checkTermination();
        return Arrays.stream(target.store().attached(node).toArray())
                .filter(isLost.negate())
                .mapToObj(target.store()::link);
    }
}
