package org.graphspec.procedure;

import org.graphspec.model.Meter;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.memory.ProcedureMemory;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/** Counts our heap against the calling transaction's limit, in steps, until it is closed. */
final class TransactionMeter implements Meter, AutoCloseable {
    private static final long STEP_BYTES = 64 << 10;

    private final TerminationGuard guard;
    private final ProcedureMemory memory;
    private @Nullable ProcedureMemoryTracker tracker;
    private long unreported;

    TransactionMeter(TerminationGuard guard, ProcedureMemory memory) {
        this.guard = guard;
        this.memory = memory;
    }

    @Override
    public void checkTermination() {
        guard.check();
    }

    @Override
    public void reserve(long bytes) {
        unreported += bytes;
        // Giving memory back never fails, even while bytes that the limit refused are still unreported.
        if (bytes > 0 ? unreported < STEP_BYTES : unreported > -STEP_BYTES) {
            return;
        }
        if (tracker == null) {
            tracker = memory.newTracker();
        }
        if (unreported > 0) {
            tracker.allocateHeap(unreported);
        } else {
            tracker.releaseHeap(-unreported);
        }
        unreported = 0;
    }

    @Override
    public void close() {
        if (tracker != null) {
            tracker.close();
            tracker = null;
        }
    }
}
