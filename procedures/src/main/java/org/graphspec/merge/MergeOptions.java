package org.graphspec.merge;

import java.util.List;
import org.graphspec.item.rule.Prune;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.jspecify.annotations.Nullable;

/**
 * How to run an import.
 *
 * @param batchSize 0 for one transaction, the caller's
 */
public record MergeOptions(
        boolean ids,
        boolean dryRun,
        int batchSize,
        @Nullable Prune prune) {
    private static final Option<Boolean> IDS = Option.flag("ids");
    private static final Option<Boolean> DRY_RUN = Option.flag("dryRun");
    private static final Option<Integer> BATCH_SIZE = Option.number("batchSize", 1);

    public static final List<Option<?>> OPTIONS = List.of(IDS, DRY_RUN, BATCH_SIZE, Prune.OPTION);

    public static MergeOptions of(Options options) {
        return new MergeOptions(
                options.get(IDS, false),
                options.get(DRY_RUN, false),
                options.get(BATCH_SIZE, 0),
                options.find(Prune.OPTION).orElse(null));
    }

    /** Whether the import runs in transactions of its own. */
    public boolean commitsItself() {
        return batchSize > 0 && !dryRun;
    }

    MergeOptions preview() {
        return new MergeOptions(false, true, 0, prune);
    }
}
