package org.graphspec.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.graphspec.document.Document;
import org.graphspec.merge.batch.Repeatability;
import org.graphspec.merge.report.Counts;
import org.graphspec.merge.report.Summary;
import org.graphspec.problem.Errors;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Warnings;
import org.jspecify.annotations.Nullable;

/** What an import has done for good. Workers add to it from their threads. */
final class Tally {
    private final long total;
    private final Consumer<Problem> listener;
    private final Repeatability repeatability;
    private final Counts counts = new Counts();
    private final Warnings warnings = new Warnings();
    private final Errors errors = new Errors();
    private long items;
    private long batches;
    private Place last = Place.NOWHERE;
    /** Several workers may fail at once, and only one of them is reported. */
    private final Map<RuntimeException, Place> failures = new HashMap<>();

    Tally(Document document, boolean batched, Consumer<Problem> listener) {
        this.total = document.size();
        this.listener = listener;
        this.repeatability = new Repeatability(batched);
        counts.addSkipped(document.skipped());
        warnings.addAll(document.warnings());
    }

    Repeatability repeatability() {
        return repeatability;
    }

    /** Passes on a warning that counts only if its batch is committed. */
    void tell(Problem warning) {
        listener.accept(warning);
    }

    synchronized void warn(Problem warning) {
        warnings.add(warning);
        listener.accept(warning);
    }

    /** An error that does not stop the import at once. */
    synchronized void fail(Problem error) {
        errors.add(error);
        listener.accept(error);
    }

    synchronized boolean hasErrors() {
        return !errors.isEmpty();
    }

    synchronized void refuseIfAnyError() {
        errors.refuseIfAny();
    }

    synchronized void committed(Counts done, Warnings noted, long batchItems, Place lastItem) {
        counts.add(done);
        warnings.addAll(noted);
        items += batchItems;
        last = batchItems > 0 ? lastItem : last;
        batches++;
    }

    /** A relationship was left out, outside any batch, because one of its nodes was. */
    synchronized void lostEnd(Place place) {
        counts.addSkipped(1);
        items++;
        warn(Problem.endSkipped(place));
    }

    synchronized long items() {
        return items;
    }

    synchronized long skipped() {
        return counts.skipped();
    }

    synchronized void stoppedAt(RuntimeException failure, Place place) {
        failures.put(failure, place);
    }

    synchronized Place placeOf(RuntimeException failure) {
        return failures.getOrDefault(failure, Place.NOWHERE);
    }

    synchronized Summary summary(boolean batched, List<@Nullable String> ids) {
        return new Summary(counts, batched ? batches : 1, warnings, ids);
    }

    synchronized String describeCommitted(boolean inOrder) {
        if (batches == 0) {
            return "No batch was committed.";
        }
        String remedy = inOrder ? "Import only the rest, or remove" : "Remove";
        return batches + (batches == 1 ? " batch was" : " batches were") + " committed: " + items + " of " + total
                + " items, " + (inOrder ? "up to " + last : "nodes before relationships") + ". "
                + (repeatability.holds()
                        ? "Run the import again to finish it."
                        : "Some of them cannot be repeated, such as items with match: false, which a second run creates"
                                + " again. " + remedy + " what they wrote and start anew.");
    }
}
