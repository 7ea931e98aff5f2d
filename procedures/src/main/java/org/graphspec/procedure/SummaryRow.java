package org.graphspec.procedure;

import java.util.List;
import org.graphspec.merge.Counts;
import org.graphspec.merge.Kind;
import org.graphspec.merge.Summary;
import org.jspecify.annotations.Nullable;

/** The row of {@code graphspec.import} and {@code graphspec.load}. */
public final class SummaryRow {
    public final long nodesCreated;
    public final long nodesUpdated;
    public final long nodesUnchanged;
    public final long nodesDeleted;
    public final long relationshipsCreated;
    public final long relationshipsUpdated;
    public final long relationshipsUnchanged;
    public final long relationshipsDeleted;
    public final long propertiesSet;
    public final long propertiesRemoved;
    public final long labelsAdded;
    public final long labelsRemoved;
    public final long skipped;
    public final long batches;
    public final List<String> warnings;
    public final List<@Nullable String> nodeIds;
    public final long timeMillis;

    SummaryRow(Summary summary, long millis) {
        Counts counts = summary.counts();
        nodesCreated = counts.created(Kind.NODE);
        nodesUpdated = counts.updated(Kind.NODE);
        nodesUnchanged = counts.unchanged(Kind.NODE);
        nodesDeleted = counts.deleted(Kind.NODE);
        relationshipsCreated = counts.created(Kind.RELATIONSHIP);
        relationshipsUpdated = counts.updated(Kind.RELATIONSHIP);
        relationshipsUnchanged = counts.unchanged(Kind.RELATIONSHIP);
        relationshipsDeleted = counts.deleted(Kind.RELATIONSHIP);
        propertiesSet = counts.propertiesSet();
        propertiesRemoved = counts.propertiesRemoved();
        labelsAdded = counts.labelsAdded();
        labelsRemoved = counts.labelsRemoved();
        skipped = counts.skipped();
        batches = summary.batches();
        warnings = summary.warnings().lines();
        nodeIds = summary.nodeIds();
        timeMillis = millis;
    }
}
