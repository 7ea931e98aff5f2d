package org.graphspec.merge;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.graphspec.document.Document;
import org.graphspec.item.Scope;
import org.graphspec.item.rule.Prune;
import org.graphspec.merge.batch.CallContext;
import org.graphspec.merge.batch.FailureAdvice;
import org.graphspec.merge.batch.OwnTransactions;
import org.graphspec.merge.batch.Progress;
import org.graphspec.merge.batch.SharedMeter;
import org.graphspec.merge.batch.Transactions;
import org.graphspec.merge.batch.Workers;
import org.graphspec.merge.collect.EntityIds;
import org.graphspec.merge.find.TransactionCache;
import org.graphspec.merge.replace.Replacer;
import org.graphspec.merge.report.Change;
import org.graphspec.merge.report.Difference;
import org.graphspec.merge.report.Summary;
import org.graphspec.merge.target.StoredGraph;
import org.graphspec.merge.target.Target;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** One import of a checked document: its parts batch by batch, then the pruning. */
public final class Merge {
    private static final int ELEMENT_ID_BYTES = 200;

    private final Document document;
    private final MergeOptions options;
    private final CallContext server;
    private final BiConsumer<Change, StoredGraph> changes;
    private final Tally tally;
    private final Progress progress;
    private final @Nullable Pruner pruner;
    private final @Nullable Replacer replacer;

    private Merge(
            Document document,
            MergeOptions options,
            CallContext call,
            Consumer<Problem> problems,
            BiConsumer<Change, StoredGraph> changes) {
        this.document = document;
        this.options = options;
        this.server = options.concurrency() > 1 ? call.with(new SharedMeter(call.meter())) : call;
        this.changes = changes;
        this.tally = new Tally(document, options.commitsItself(), problems);
        this.progress = new Progress(server, document.size());
        this.pruner = options.prune() == null && document.superseded().isEmpty() ? null : new Pruner(server.meter());
        this.replacer = document.replaces() ? new Replacer(document, server.meter()) : null;
    }

    /** Imports the document. If this throws, the caller's transaction must not commit, and Neo4j sees to that. */
    public static Summary run(Document document, MergeOptions options, CallContext server) {
        options.requireBatchesForWorkers();
        return new Merge(document, options, server, problem -> {}, (change, store) -> {}).run();
    }

    /** The changes that an import would make, in order. */
    public static List<Difference> diff(Document document, MergeOptions options, CallContext server) {
        List<Difference> differences = new ArrayList<>();
        BiConsumer<Change, StoredGraph> collect = (change, store) -> {
            if (change.action() != Change.Action.KEEP) {
                differences.add(Difference.of(change, store, server.meter()));
            }
        };
        new Merge(document, options.preview(), server, problem -> {}, collect).run();
        return differences;
    }

    /** Tells {@code listener} of all that an import would refuse or warn about in this database. */
    public static void check(Document document, MergeOptions options, CallContext server, Consumer<Problem> listener) {
        Merge merge = new Merge(document, options.preview(), server, listener, (change, store) -> {});
        try {
            merge.run();
        } catch (Refusal refusal) {
            if (!merge.tally.hasErrors()) {
                refusal.problems().forEach(listener);
            }
        }
    }

    private Summary run() {
        requireSafePrune();
        try (Transactions transactions = transactions()) {
            Batches batches = new Batches(document, options, transactions, server.meter(), tally, this::changed);
            if (transactions instanceof Workers workers) {
                new BulkMerge(document, workers, batches, tally, progress, server.meter()).run();
            } else {
                mergeInOrder(batches);
            }
            tally.refuseIfAnyError();
            clearUp(transactions, batches);
            progress.finished(options.commitsItself());
            List<@Nullable String> ids = options.ids()
                    ? transactions.run(session -> elementIds(session, batches.nodeIds()), () -> {})
                    : List.of();
            return tally.summary(options.batchSize() > 0, ids);
        } catch (RuntimeException e) {
            String committed = options.commitsItself() ? tally.describeCommitted(!options.isBulk()) : "";
            if (options.commitsItself()) {
                server.log().warn("graphspec: an import stopped. " + committed);
            }
            RuntimeException explained = FailureAdvice.explain(e, tally.placeOf(e), committed, memoryAdvice());
            throw tally.repeatability().holds() ? explained : FailureAdvice.withoutRetry(explained);
        }
    }

    private Transactions transactions() {
        if (options.isBulk()) {
            return new Workers(server, options.concurrency(), options.batchSize());
        }
        return options.commitsItself()
                ? new OwnTransactions(server, Math.min(options.batchItems(), document.size()))
                : Transactions.inCallers(server, document.size(), options.dryRun());
    }

    private String memoryAdvice() {
        if (options.dryRun()) {
            return "A preview holds all its changes in memory, whatever batchSize says. Preview a part of the document.";
        }
        if (options.isBulk()) {
            return "Smaller batches do not help. Raise the limit, or split the document.";
        }
        return options.commitsItself()
                ? "Set batchSize: 'auto', or a smaller batchSize."
                : "Nothing was written. The document is too large for one transaction: set batchSize: 'auto'.";
    }

    private void changed(Change change, StoredGraph store) {
        changes.accept(change, store);
        if (pruner != null) {
            pruner.touched(change);
        }
        if (replacer != null) {
            replacer.touched(change);
        }
    }

    private void mergeInOrder(Batches batches) {
        Document.Walk walk = document.walk();
        while (tally.items() < document.size()) {
            Document.Walk from = walk;
            walk = batches.runNext(batch -> fill(batch, from.fork()));
        }
    }

    private Document.Walk fill(Batches.Batch batch, Document.Walk walk) {
        long before = tally.items();
        long most = Math.min(options.batchItems(), document.size() - before);
        while (batch.items() < most) {
            batch.merge(requireNonNull(walk.next()), walk.section());
            progress.reached(before + batch.items());
        }
        return walk;
    }

    private void requireSafePrune() {
        Prune prune = options.prune();
        if (pruner != null && document.mayBeCutOff() && (prune == null || !prune.force())) {
            throw Prune.uncertainEnd();
        }
        if (prune != null) {
            prune.requireSafe(document.size(), tally.skipped());
            if (!prune.force()) {
                document.requireNoEmptySource(prune.scope());
            }
        }
    }

    /** Replacing is planned before the pruning, which may delete the relationships that show it its orphans. */
    private void clearUp(Transactions transactions, Batches batches) {
        Replacer stale = replacer;
        int planned = stale == null
                ? 0
                : transactions.run(
                        session -> stale.plan(session.target(), batches.keepsIdsOfRows(), batches.nodeIds()::get),
                        () -> {});
        if (pruner != null) {
            prune(pruner, transactions, batches);
        }
        if (stale != null) {
            carryOut(stale::apply, planned, transactions, batches);
        }
    }

    private void prune(Pruner stale, Transactions transactions, Batches batches) {
        requireSafePrune();
        List<Scope> scopes = new ArrayList<>(tally.skipped() == 0 ? document.superseded() : List.of());
        if (scopes.size() < document.superseded().size()) {
            tally.warn(Problem.warning(
                    Code.SKIPPED,
                    Place.NOWHERE,
                    "items were skipped, so what an earlier version of the document left was not removed."));
        }
        Optional.ofNullable(options.prune()).ifPresent(prune -> scopes.add(prune.scope()));
        scopes.stream()
                .filter(Scope::isAnchored)
                .forEach(scope -> stale.findOwners(document, batches.nodeIds(), scope));
        int planned = transactions.run(session -> stale.plan(session.target(), scopes), () -> {});
        stale.doubt().ifPresent(tally::warn);
        carryOut(stale::delete, planned, transactions, batches);
    }

    private interface Plan {
        void carryOut(Target target, int position, Consumer<Change> listener);
    }

    private void carryOut(Plan plan, int planned, Transactions transactions, Batches batches) {
        transactions.inBatches(
                planned,
                options.batchItems(),
                (first, end) -> batches.runAside(batch -> {
                    for (int position = first; position < end; position++) {
                        int next = position;
                        batch.clearUp((target, listener) -> plan.carryOut(target, next, listener));
                    }
                }));
    }

    private List<@Nullable String> elementIds(TransactionCache session, NodeIds nodeIds) {
        List<@Nullable String> ids = new ArrayList<>();
        document.nodeNumbers().forEach(number -> {
            server.meter().reserve(ELEMENT_ID_BYTES);
            long[] matches = number < 0 ? NodeIds.NONE : nodeIds.get(number);
            boolean stored = matches.length > 0 && !EntityIds.isPlanned(matches[0]);
            ids.add(stored ? session.target().store().node(matches[0]).getElementId() : null);
        });
        return ids;
    }
}
