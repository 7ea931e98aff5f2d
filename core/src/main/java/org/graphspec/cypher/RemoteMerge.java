package org.graphspec.cypher;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.graphspec.cypher.remote.MatchedNodes;
import org.graphspec.cypher.remote.RemotePruner;
import org.graphspec.cypher.remote.RemoteTransaction;
import org.graphspec.document.Document;
import org.graphspec.document.FarEnds;
import org.graphspec.document.Section;
import org.graphspec.item.Item;
import org.graphspec.item.MergeUnit;
import org.graphspec.item.Scope;
import org.graphspec.item.rule.Prune;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Meter;
import org.graphspec.option.BatchOptions;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.problem.Warnings;
import org.jspecify.annotations.Nullable;

/** One import into a server without the plugin: its units batch by batch, in order, then the pruning. */
public final class RemoteMerge {
    public static final Option<Boolean> DRY_RUN = Option.flag("dryRun");
    private static final Option<Boolean> IDS = Option.flag("ids");

    public static final List<Option<?>> OPTIONS =
            List.of(IDS, DRY_RUN, BatchOptions.SIZE, BatchOptions.CONCURRENCY, Prune.OPTION);

    private static final int AUTOMATIC_ITEMS = 5_000;
    private static final long BATCH_BYTES = 16 << 20;

    private final Document document;
    private final RemoteTransaction.Runner transactions;
    private final LongConsumer progress;
    private final int batchSize;
    private final @Nullable Prune prune;
    private final RemotePruner pruner;
    private final MatchedNodes nodes = new MatchedNodes();
    private final Warnings warnings = new Warnings();
    private long items;
    private long skipped;
    private Place last = Place.NOWHERE;

    /** It tells {@code progress} how many items are done. */
    public RemoteMerge(Document document, RemoteTransaction.Runner transactions, LongConsumer progress) {
        this.document = document;
        this.transactions = transactions;
        this.progress = progress;
        int size = document.options().get(BatchOptions.SIZE, 0);
        batchSize = size > 0 ? size : AUTOMATIC_ITEMS;
        prune = document.options().find(Prune.OPTION).orElse(null);
        pruner = new RemotePruner(
                transactions,
                Math.min(batchSize, AUTOMATIC_ITEMS),
                prune != null && prune.scope().isAnchored() ? new FarEnds(document, prune.scope(), Meter.NONE) : null);
        skipped = document.skipped();
    }

    public void run() {
        if (document.replaces()) {
            throw new Refusal(
                    Code.UNSUPPORTED,
                    Options.place("statements"),
                    "only the plugin can replace stored statements. Use --via plugin, or leave the option out.");
        }
        requireSafePrune();
        warnOfDifferences();
        Document.Walk walk = document.walk();
        for (MergeUnit next = walk.next(); next != null; ) {
            Section section = walk.section();
            List<MergeUnit> units = new ArrayList<>();
            long size = 0;
            long bytes = 0;
            for (;
                    next != null
                            && size < batchSize
                            && bytes < BATCH_BYTES
                            && walk.section().equals(section);
                    next = walk.next()) {
                units.add(next);
                size += next.size();
                bytes += bytes(next);
            }
            keep(transactions.run(tx -> new RemoteBatch(tx, section, nodes).merge(units)));
            items += size;
            last = RemoteBatch.itemsOf(units.get(units.size() - 1)).stream()
                    .map(Item::place)
                    .findFirst()
                    .orElse(last);
            progress.accept(items);
        }
        if (prunes()) {
            prune();
        }
    }

    private static long bytes(MergeUnit unit) {
        long bytes = 0;
        for (Item item : RemoteBatch.itemsOf(unit)) {
            bytes += HeapBytes.of(item.body().props());
        }
        return bytes;
    }

    private void keep(RemoteBatch batch) {
        if (document.hasFreeRelationships() || document.options().get(IDS, false)) {
            batch.nodes.forEach(nodes::add);
        }
        if (prunes()) {
            pruner.touched(batch.nodes, batch.relationships);
        }
        skipped += batch.skipped;
        warnings.addAll(batch.warnings);
    }

    private boolean prunes() {
        return prune != null || !document.superseded().isEmpty();
    }

    private void requireSafePrune() {
        if (prune != null) {
            prune.requireSafe(document.size(), skipped);
            if (!prune.force()) {
                document.requireNoEmptySource(prune.scope());
            }
        }
    }

    private void warnOfDifferences() {
        if (document.options().get(BatchOptions.CONCURRENCY, 1) > 1) {
            warnings.add(
                    Code.IGNORED,
                    Options.place(BatchOptions.CONCURRENCY.name()),
                    "without the plugin, batches run one at a time.");
        }
    }

    private void prune() {
        requireSafePrune();
        List<Scope> scopes = new ArrayList<>(skipped == 0 ? document.superseded() : List.of());
        if (scopes.size() < document.superseded().size()) {
            warnings.add(
                    Code.SKIPPED,
                    Place.NOWHERE,
                    "items were skipped, so what an earlier version of the document left was not removed.");
        }
        if (prune != null) {
            scopes.add(prune.scope());
        }
        pruner.prune(scopes);
    }

    /** How far it came, as in "40 of 90 items, up to line 21". */
    public String extent() {
        return items + " of " + document.size() + " items" + (last.equals(Place.NOWHERE) ? "" : ", up to " + last);
    }

    public long skipped() {
        return skipped;
    }

    public Warnings warnings() {
        return warnings;
    }

    /** As the procedures' column: empty unless {@code ids} is set. */
    public List<@Nullable String> nodeIds() {
        List<@Nullable String> ids = new ArrayList<>();
        if (document.options().get(IDS, false)) {
            document.nodeNumbers().forEach(number -> {
                List<String> matches = number < 0 ? List.of() : nodes.get(number);
                ids.add(matches.isEmpty() ? null : matches.get(0));
            });
        }
        return ids;
    }
}
