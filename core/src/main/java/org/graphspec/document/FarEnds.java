package org.graphspec.document;

import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import org.graphspec.item.RelItem;
import org.graphspec.item.Scope;
import org.graphspec.item.rule.Step;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;

/**
 * Which node items a prune with {@code from} or {@code to} takes at their word, by their numbers. A user whom another
 * follows is named too, but that says nothing of whom that user follows.
 */
public final class FarEnds {
    /** What an item says of its node's relationships in one direction. */
    public enum Claim {
        /** Nothing: it is only the other end, and leaves its node untouched. */
        NONE,
        /** That it has no others, though perhaps by mistake: it is only the other end, and has just its key. */
        DOUBTFUL,
        /** That it has no others. */
        FIRM
    }

    private final BitSet starts = new BitSet();
    private final BitSet ends = new BitSet();
    private final BitSet untouched = new BitSet();
    private final BitSet bare = new BitSet();

    public FarEnds(Document document, Scope scope, Meter meter) {
        Iterator<SectionItem> items = document.items().iterator();
        // With a label at both ends, no end is the far one.
        boolean hasFarEnds = Collections.disjoint(scope.from(), scope.to());
        for (int number = 0; hasFarEnds && items.hasNext(); ) {
            meter.checkTermination();
            SectionItem next = items.next();
            if (!(next.item() instanceof RelItem relationship)) {
                note(number++, Step.of(next.item(), next.policy()));
            } else if (scope.types().contains(relationship.type())) {
                starts.set(relationship.startIndex());
                ends.set(relationship.endIndex());
            }
        }
    }

    private void note(int number, Step step) {
        Map<String, Value> match = step.match();
        Step.OnMatch write = step.onMatch();
        if (write == null) {
            untouched.set(number);
        } else if (match != null && match.keySet().containsAll(write.set().keySet())) {
            bare.set(number);
        }
    }

    public Claim claim(int number, boolean outgoing) {
        boolean isFar = (outgoing ? ends : starts).get(number) && !(outgoing ? starts : ends).get(number);
        return isFar && untouched.get(number) ? Claim.NONE : isFar && bare.get(number) ? Claim.DOUBTFUL : Claim.FIRM;
    }
}
