package org.graphspec.merge;

import java.util.List;
import org.graphspec.item.rule.Prune;
import org.graphspec.option.BatchOptions;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * How to run an import.
 *
 * @param batchSize 0 for one transaction, the caller's
 * @param automatic whether the size, and the order of the writes, are ours to choose
 */
public record MergeOptions(
        boolean ids,
        boolean dryRun,
        int batchSize,
        boolean automatic,
        int concurrency,
        @Nullable Prune prune) {
    /** Larger transactions outlive young collections and leave the processor's caches; smaller ones wait for the disk. */
    private static final int AUTOMATIC_ITEMS = 2_000;

    private static final int MOST_WORKERS = 32;
    private static final Option<Boolean> IDS = Option.flag("ids");
    private static final Option<Boolean> DRY_RUN = Option.flag("dryRun");

    public static final List<Option<?>> OPTIONS =
            List.of(IDS, DRY_RUN, BatchOptions.SIZE, BatchOptions.CONCURRENCY, Prune.OPTION);

    public static MergeOptions of(Options options) {
        int size = options.get(BatchOptions.SIZE, 0);
        boolean automatic = size == BatchOptions.AUTOMATIC;
        return new MergeOptions(
                options.get(IDS, false),
                options.get(DRY_RUN, false),
                automatic ? AUTOMATIC_ITEMS : size,
                automatic,
                Math.min(MOST_WORKERS, options.get(BatchOptions.CONCURRENCY, 1)),
                options.find(Prune.OPTION).orElse(null));
    }

    /** Whether the import runs in transactions of its own. */
    public boolean commitsItself() {
        return batchSize > 0 && !dryRun;
    }

    /** Whether it may leave the document's order, too. */
    boolean isBulk() {
        return commitsItself() && (automatic || concurrency > 1);
    }

    /** Whether something after the merge asks which nodes each item stood for. */
    boolean needsNodeIds() {
        return ids || (prune != null && prune.scope().isAnchored());
    }

    long batchItems() {
        return batchSize > 0 ? batchSize : Long.MAX_VALUE;
    }

    /** Only for the options of the whole import, since a job may give one of the two and its call the other. */
    void requireBatchesForWorkers() {
        if (concurrency > 1 && batchSize == 0) {
            throw new Refusal(
                    Code.BAD_OPTION,
                    Options.place(BatchOptions.CONCURRENCY.name()),
                    "workers need transactions of their own. Add batchSize: 'auto', or leave concurrency out.");
        }
    }

    MergeOptions preview() {
        requireBatchesForWorkers();
        return new MergeOptions(false, true, 0, false, 1, prune);
    }
}
