package org.graphspec.merge;

import org.graphspec.document.FarEnds;
import org.graphspec.merge.collect.IdSet;
import org.graphspec.model.Meter;

/** The nodes whose relationships in one direction the document stands for, if they have the prune's label. */
final class Owners {
    private final IdSet firm;
    private final IdSet doubtful;

    Owners(FarEnds items, NodeIds nodeIds, boolean outgoing, Meter meter) {
        firm = new IdSet(meter);
        doubtful = new IdSet(meter);
        for (int number = 0; number < nodeIds.size(); number++) {
            FarEnds.Claim claim = items.claim(number, outgoing);
            if (claim != FarEnds.Claim.NONE) {
                for (long id : nodeIds.get(number)) {
                    (claim == FarEnds.Claim.FIRM ? firm : doubtful).add(id);
                }
            }
        }
    }

    boolean contains(long node) {
        return firm.contains(node) || doubtful.contains(node);
    }

    boolean isFirm(long node) {
        return firm.contains(node);
    }
}
