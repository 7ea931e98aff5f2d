package org.graphspec.merge.bulk;

import com.carrotsearch.hppc.LongHashSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.graphspec.merge.batch.Workers;

/**
 * Cuts sorted links into batches, so that no two which run at once share a node. A link whose node is taken waits for a
 * later batch, and so do those after it between the same nodes. Around a hub, that leaves one batch at a time.
 */
public final class LinkScheduler {
    /** The encoded size of a batch. In a transaction it takes several times as much. */
    private static final long BATCH_BYTES = 1 << 20;

    private record Running(CompletableFuture<?> task, LongHashSet nodes) {
        boolean succeeded() {
            return task.isDone() && !task.isCompletedExceptionally();
        }
    }

    private final Iterator<DeferredLink> links;
    private final Workers workers;
    private final List<Running> running = new ArrayList<>();
    private List<DeferredLink> waiting = new ArrayList<>();
    private long waitingBytes;

    public LinkScheduler(Iterable<DeferredLink> links, Workers workers) {
        this.links = links.iterator();
        this.workers = workers;
    }

    /**
     * Has the workers run {@code merge} on every batch, and waits for them.
     *
     * @param progress called on this thread between batches
     */
    public void run(Consumer<List<DeferredLink>> merge, Runnable progress) {
        while (links.hasNext() || !waiting.isEmpty() || !running.isEmpty()) {
            // One more than can run stands ready, so that no worker waits for this thread.
            if (running.size() > workers.count() || !startBatch(merge)) {
                workers.awaitAny();
                running.removeIf(Running::succeeded);
            }
            progress.run();
        }
    }

    /** False if too few links are free to be worth a transaction. */
    private boolean startBatch(Consumer<List<DeferredLink>> merge) {
        long size = workers.batchItems();
        while (links.hasNext() && waiting.size() < 2 * size && waitingBytes < 2 * BATCH_BYTES) {
            DeferredLink link = links.next();
            waiting.add(link);
            waitingBytes += link.length();
        }
        List<DeferredLink> batch = new ArrayList<>();
        List<DeferredLink> rest = new ArrayList<>();
        long bytes = 0;
        for (DeferredLink link : waiting) {
            if (batch.size() < size && bytes < BATCH_BYTES && isFree(link)) {
                batch.add(link);
                bytes += link.length();
            } else {
                rest.add(link);
            }
        }
        if (!running.isEmpty() && 4L * batch.size() <= rest.size()) {
            return false;
        }
        waiting = rest;
        waitingBytes -= bytes;
        if (workers.count() == 1) {
            merge.accept(batch);
        } else {
            running.add(new Running(workers.start(() -> merge.accept(batch)), nodes(batch)));
        }
        return true;
    }

    private boolean isFree(DeferredLink link) {
        for (Running batch : running) {
            if (batch.nodes().contains(link.start()) || batch.nodes().contains(link.end())) {
                return false;
            }
        }
        return true;
    }

    private static LongHashSet nodes(List<DeferredLink> batch) {
        LongHashSet nodes = new LongHashSet(2 * batch.size());
        for (DeferredLink link : batch) {
            nodes.add(link.start());
            nodes.add(link.end());
        }
        return nodes;
    }
}
