package org.graphspec.procedure;

import java.util.List;
import org.graphspec.merge.report.Counts;
import org.graphspec.merge.report.Summary;
import org.graphspec.merge.target.EntityKind;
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
        nodesCreated = counts.created(EntityKind.NODE);
        nodesUpdated = counts.updated(EntityKind.NODE);
        nodesUnchanged = counts.unchanged(EntityKind.NODE);
        nodesDeleted = counts.deleted(EntityKind.NODE);
        relationshipsCreated = counts.created(EntityKind.RELATIONSHIP);
        relationshipsUpdated = counts.updated(EntityKind.RELATIONSHIP);
        relationshipsUnchanged = counts.unchanged(EntityKind.RELATIONSHIP);
        relationshipsDeleted = counts.deleted(EntityKind.RELATIONSHIP);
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
