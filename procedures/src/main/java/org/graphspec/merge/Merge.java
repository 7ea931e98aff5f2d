package org.graphspec.merge;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.graphspec.document.Document;
import org.graphspec.item.MergeUnit;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Row;
import org.graphspec.item.Scope;
import org.graphspec.item.rule.Prune;
import org.graphspec.merge.batch.CallContext;
import org.graphspec.merge.batch.FailureAdvice;
import org.graphspec.merge.batch.OwnTransactions;
import org.graphspec.merge.batch.Progress;
import org.graphspec.merge.batch.Repeatability;
import org.graphspec.merge.batch.Transactions;
import org.graphspec.merge.collect.EntityIds;
import org.graphspec.merge.find.NodeFinder;
import org.graphspec.merge.find.TransactionCache;
import org.graphspec.merge.report.Change;
import org.graphspec.merge.report.Counts;
import org.graphspec.merge.report.Difference;
import org.graphspec.merge.report.Summary;
import org.graphspec.merge.target.StoredGraph;
import org.graphspec.problem.Code;
import org.graphspec.problem.Errors;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.problem.Warnings;
import org.jspecify.annotations.Nullable;

/** One import of a checked document: its parts batch by batch, then the pruning. */
public final class Merge {
    private static final int ELEMENT_ID_BYTES = 200;

    private final Document document;
    private final MergeOptions options;
    private final CallContext server;
    private final Consumer<Problem> problems;
    private final BiConsumer<Change, StoredGraph> changes;
    private final boolean commitsItself;
    private final Counts counts = new Counts();
    private final Warnings warnings = new Warnings();
    private final Errors errors = new Errors();
    private final NodeFinder nodes;
    private final KeyTypes keyTypes;
    private final NodeIds nodeIds;
    private final Progress progress;
    private final Repeatability repeatability;
    private final @Nullable Pruner pruner;
    private Document.Walk walk;
    private long itemsDone;
    private long batches;
    private Place lastDone = Place.NOWHERE;
    private @Nullable UnitMerger running;

    private Merge(
            Document document,
            MergeOptions options,
            CallContext server,
            Consumer<Problem> problems,
            BiConsumer<Change, StoredGraph> changes) {
        this.document = document;
        this.options = options;
        this.server = server;
        this.problems = problems;
        this.changes = changes;
        this.commitsItself = options.commitsItself();
        this.repeatability = new Repeatability(commitsItself);
        Consumer<Problem> advice = warning -> {
            warnings.add(warning);
            problems.accept(warning);
        };
        this.nodes = new NodeFinder(document, server.meter(), advice);
        this.keyTypes = new KeyTypes(advice);
        this.nodeIds = new NodeIds(server.meter());
        this.progress = new Progress(server, document.size());
        this.pruner = options.prune() == null && document.superseded().isEmpty() ? null : new Pruner(server.meter());
        this.walk = document.walk();
    }

    /** Imports the document. If this throws, the caller's transaction must not commit, and Neo4j sees to that. */
    public static Summary run(Document document, MergeOptions options, CallContext server) {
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
            if (merge.errors.isEmpty()) {
                refusal.problems().forEach(listener);
            }
        }
    }

    private Summary run() {
        counts.addSkipped(document.skipped());
        warnings.addAll(document.warnings());
        requireSafePrune();
        long batchItems = options.batchSize() > 0 ? options.batchSize() : Long.MAX_VALUE;
        try (Transactions transactions = commitsItself
                ? new OwnTransactions(server, Math.min(batchItems, document.size()))
                : Transactions.inCallers(server, document.size(), options.dryRun())) {
            while (itemsDone < document.size()) {
                mergeBatch(transactions, batchItems);
            }
            running = null;
            errors.refuseIfAny();
            if (pruner != null) {
                prune(pruner, transactions, batchItems);
            }
            progress.finished(commitsItself);
            List<@Nullable String> ids = options.ids() ? transactions.run(this::elementIds, () -> {}) : List.of();
            return new Summary(counts, options.batchSize() > 0 ? batches : 1, warnings, ids);
        } catch (RuntimeException e) {
            String committed = commitsItself ? describeCommitted() : "";
            if (commitsItself) {
                server.log().warn("graphspec: an import stopped. " + committed);
            }
            Place place = running == null ? Place.NOWHERE : running.current();
            RuntimeException explained = FailureAdvice.explain(e, place, committed, options.dryRun());
            throw repeatability.holds() ? explained : FailureAdvice.withoutRetry(explained);
        }
    }

    private void mergeBatch(Transactions transactions, long batchItems) {
        int nodesBefore = nodeIds.size();
        Batch batch = transactions.run(session -> new Batch(session).merge(transactions, batchItems), () -> {
            nodeIds.truncate(nodesBefore);
            nodes.forget();
        });
        walk = batch.rest;
        itemsDone += batch.items;
        lastDone = requireNonNull(running).current();
        batch.finish();
    }

    private void requireSafePrune() {
        Prune prune = options.prune();
        if (pruner != null && document.mayBeCutOff() && (prune == null || !prune.force())) {
            throw Prune.uncertainEnd();
        }
        if (prune != null) {
            prune.requireSafe(document.size(), counts.skipped());
            if (!prune.force()) {
                document.requireNoEmptySource(prune.scope());
            }
        }
    }

    private void prune(Pruner stale, Transactions transactions, long batchItems) {
        requireSafePrune();
        List<Scope> scopes = new ArrayList<>(counts.skipped() == 0 ? document.superseded() : List.of());
        if (scopes.size() < document.superseded().size()) {
            warnings.add(
                    Code.SKIPPED,
                    Place.NOWHERE,
                    "items were skipped, so what an earlier version of the document left was not removed.");
        }
        Optional.ofNullable(options.prune()).ifPresent(prune -> scopes.add(prune.scope()));
        int planned = transactions.run(session -> stale.plan(session.target(), scopes), () -> {});
        for (long done = 0; done < planned; done += Math.min(batchItems, planned)) {
            int first = (int) done;
            int last = (int) Math.min(planned, first + Math.min(batchItems, planned));
            transactions
                    .run(session -> new Batch(session).delete(stale, transactions, first, last), () -> {})
                    .finish();
        }
    }

    private List<@Nullable String> elementIds(TransactionCache session) {
        List<@Nullable String> ids = new ArrayList<>();
        document.nodeNumbers().forEach(number -> {
            server.meter().reserve(ELEMENT_ID_BYTES);
            long[] matches = number < 0 ? NodeIds.NONE : nodeIds.get(number);
            boolean stored = matches.length > 0 && !EntityIds.isPlanned(matches[0]);
            ids.add(stored ? session.target().store().node(matches[0]).getElementId() : null);
        });
        return ids;
    }

    private String describeCommitted() {
        if (batches == 0) {
            return "No batch was committed.";
        }
        return batches + (batches == 1 ? " batch was" : " batches were") + " committed: " + itemsDone + " of "
                + document.size()
                + " items, up to " + lastDone + ". "
                + (repeatability.holds()
                        ? "Run the import again to finish it."
                        : "Some of them cannot be repeated, such as items with match: false, which a second run creates"
                                + " again. Import only the rest, or remove what they wrote and start anew.");
    }

    /** One attempt at a batch. What it did counts only once it is final. */
    private final class Batch implements UnitMerger.Outcome {
        private final TransactionCache session;
        private final Counts done = new Counts();
        private final Warnings noted = new Warnings();
        private final Document.Walk rest = walk.fork();
        private long items;

        Batch(TransactionCache session) {
            this.session = session;
        }

        Batch merge(Transactions transactions, long batchItems) {
            UnitMerger merger = new UnitMerger(session, nodes, keyTypes, this, repeatability);
            repeatability.batchStarted();
            running = merger;
            while (items < batchItems && itemsDone + items < document.size()) {
                server.meter().checkTermination();
                transactions.advance();
                MergeUnit part = requireNonNull(rest.next());
                merger.follow(rest.section());
                if (part instanceof NodeItem node) {
                    nodeIds.add(merger.merge(node));
                } else if (part instanceof RelItem relationship) {
                    merger.merge(
                            relationship, nodeIds.get(relationship.startIndex()), nodeIds.get(relationship.endIndex()));
                } else {
                    List<long[]> ids = merger.merge((Row) part);
                    if (options.ids() || document.hasFreeRelationships()) {
                        ids.forEach(nodeIds::add);
                    }
                }
                items += part.size();
                progress.reached(itemsDone + items);
            }
            return this;
        }

        Batch delete(Pruner stale, Transactions transactions, int first, int last) {
            for (int position = first; position < last; position++) {
                server.meter().checkTermination();
                transactions.advance();
                stale.delete(session.target(), position, this::changed);
            }
            return this;
        }

        void finish() {
            counts.add(done);
            warnings.addAll(noted);
            repeatability.batchCommitted();
            batches++;
        }

        @Override
        public void changed(Change change) {
            done.add(change);
            repeatability.changed(change);
            changes.accept(change, session.target().store());
            if (pruner != null) {
                pruner.touched(change);
            }
        }

        @Override
        public void warned(Problem warning) {
            noted.add(warning);
            problems.accept(warning);
        }

        /** In one transaction the import goes on, to list the other errors too, and is refused at its end. */
        @Override
        public void failed(Problem error) {
            if (rest.section().policy().skipErrors()) {
                done.addSkipped(1);
                warned(error.skipped());
                return;
            }
            errors.add(error);
            problems.accept(error);
            if (commitsItself) {
                errors.refuseIfAny();
            }
        }

        @Override
        public void lostEnd(Place place) {
            if (rest.section().policy().skipErrors()) {
                done.addSkipped(1);
                warned(Problem.endSkipped(place));
            }
        }
    }
}
