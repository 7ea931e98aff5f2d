package org.graphspec.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.graphspec.document.Document;
import org.graphspec.document.Section;
import org.graphspec.item.MergeUnit;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Row;
import org.graphspec.merge.batch.Repeatability;
import org.graphspec.merge.batch.Transactions;
import org.graphspec.merge.bulk.DeferredLink;
import org.graphspec.merge.find.NodeFinder;
import org.graphspec.merge.find.TransactionCache;
import org.graphspec.merge.report.Change;
import org.graphspec.merge.report.Counts;
import org.graphspec.merge.target.StoredGraph;
import org.graphspec.merge.target.Target;
import org.graphspec.model.Meter;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.problem.Warnings;

/** Runs an import's batches, and holds what one of them leaves for the next. */
final class Batches {
    private final Transactions transactions;
    private final Tally tally;
    private final BiConsumer<Change, StoredGraph> changes;
    private final boolean commitsItself;
    private final boolean keepsIdsOfRows;
    private final NodeFinder nodes;
    private final KeyTypes keyTypes;
    private final NodeIds nodeIds;

    Batches(
            Document document,
            MergeOptions options,
            Transactions transactions,
            Meter meter,
            Tally tally,
            BiConsumer<Change, StoredGraph> changes) {
        this.transactions = transactions;
        this.tally = tally;
        this.changes = changes;
        this.commitsItself = options.commitsItself();
        this.keepsIdsOfRows = options.needsNodeIds() || document.hasFreeRelationships();
        this.nodes = new NodeFinder(document, meter, tally::warn);
        this.keyTypes = new KeyTypes(tally::warn);
        this.nodeIds = new NodeIds(meter);
    }

    boolean keepsIdsOfRows() {
        return keepsIdsOfRows;
    }

    NodeIds nodeIds() {
        return nodeIds;
    }

    /** Gives back the memory that finding nodes takes. */
    void nodesAreDone() {
        nodes.forget();
    }

    /** Runs the next batch in the document's order, and makes it final. The work may be run more than once. */
    <T> T runNext(Function<Batch, T> work) {
        int nodesBefore = nodeIds.size();
        return run(work, () -> {
            nodeIds.truncate(nodesBefore);
            nodes.forget();
        });
    }

    /** The same for a batch that merges no nodes. Several threads may do this at once. */
    void runAside(Consumer<Batch> work) {
        run(
                batch -> {
                    work.accept(batch);
                    return batch;
                },
                () -> {});
    }

    private <T> T run(Function<Batch, T> work, Runnable undo) {
        List<Batch> latest = new ArrayList<>(1);
        try {
            T result = transactions.run(
                    session -> {
                        latest.clear();
                        latest.add(new Batch(session));
                        return work.apply(latest.get(0));
                    },
                    undo);
            latest.get(0).finish();
            return result;
        } catch (RuntimeException e) {
            latest.forEach(batch -> tally.stoppedAt(e, batch.merger.current()));
            undo.run();
            throw e;
        }
    }

    /** One attempt at a batch. What it did counts only once it is final. */
    final class Batch implements UnitMerger.Outcome {
        private final TransactionCache session;
        private final Repeatability.InBatch repeatability =
                tally.repeatability().inBatch();
        private final UnitMerger merger;
        private final Counts done = new Counts();
        private final Warnings noted = new Warnings();
        private boolean skipErrors;
        private long items;

        private Batch(TransactionCache session) {
            this.session = session;
            this.merger = new UnitMerger(session, nodes, keyTypes, this, repeatability);
        }

        long items() {
            return items;
        }

        /** For a row, gives the nodes that each of its node items stands for. */
        List<long[]> merge(MergeUnit unit, Section section) {
            begin(section, unit.size());
            if (unit instanceof NodeItem node) {
                nodeIds.add(merger.merge(node));
            } else if (unit instanceof RelItem item) {
                merger.merge(item, nodeIds.get(item.startIndex()), nodeIds.get(item.endIndex()));
            } else {
                List<long[]> ids = merger.merge((Row) unit);
                if (keepsIdsOfRows) {
                    ids.forEach(nodeIds::add);
                }
                return ids;
            }
            return List.of();
        }

        void merge(DeferredLink link, Section section) {
            begin(section, link.items());
            merger.merge(link.item(), new long[] {link.start()}, new long[] {link.end()});
        }

        /** Counts items that went with their skipped row. */
        void passOver(int skippedItems) {
            items += skippedItems;
        }

        /** A write that follows the merge, such as a deletion. */
        void clearUp(BiConsumer<Target, Consumer<Change>> write) {
            advance();
            write.accept(session.target(), this::changed);
        }

        private void begin(Section section, int size) {
            advance();
            merger.follow(section);
            skipErrors = section.policy().skipErrors();
            items += size;
        }

        private void advance() {
            session.checkTermination();
            transactions.advance();
        }

        private void finish() {
            repeatability.committed();
            tally.committed(done, noted, items, merger.current());
        }

        @Override
        public void changed(Change change) {
            done.add(change);
            repeatability.changed(change);
            changes.accept(change, session.target().store());
        }

        @Override
        public void warned(Problem warning) {
            noted.add(warning);
            tally.tell(warning);
        }

        /** In one transaction the import goes on, to list the other errors too, and is refused at its end. */
        @Override
        public void failed(Problem error) {
            if (skipErrors) {
                done.addSkipped(1);
                warned(error.skipped());
            } else if (commitsItself) {
                throw new Refusal(List.of(error), 1);
            } else {
                tally.fail(error);
            }
        }

        @Override
        public void lostEnd(Place place) {
            if (skipErrors) {
                done.addSkipped(1);
                warned(Problem.endSkipped(place));
            }
        }
    }
}
