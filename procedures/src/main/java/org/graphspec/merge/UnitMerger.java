package org.graphspec.merge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.graphspec.document.Section;
import org.graphspec.item.EntityState;
import org.graphspec.item.Exists;
import org.graphspec.item.Item;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Row;
import org.graphspec.item.rule.Policy;
import org.graphspec.item.rule.Step;
import org.graphspec.merge.batch.Repeatability;
import org.graphspec.merge.find.Found;
import org.graphspec.merge.find.NodeFinder;
import org.graphspec.merge.find.TransactionCache;
import org.graphspec.merge.report.Change;
import org.graphspec.merge.target.StoredLink;
import org.graphspec.merge.target.Violation;
import org.graphspec.model.Equality;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Merges items and rows in one transaction, each wholly or not at all. */
final class UnitMerger {
    /** Takes what became of each part. */
    interface Outcome {
        void changed(Change change);

        void warned(Problem warning);

        /** The part was left out for this error. */
        void failed(Problem error);

        /** A relationship was left out because one of its nodes was. */
        void lostEnd(Place place);
    }

    private static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        /** Null if it only follows from an earlier failure. */
        final transient @Nullable Problem problem;

        Failure(@Nullable Problem problem) {
            super(null, null, false, false);
            this.problem = problem;
        }
    }

    private static final int MOST_REFUSED = 100;

    private final TransactionCache session;
    private final NodeFinder nodes;
    private final KeyTypes keyTypes;
    private final Editor editor;
    private final Outcome outcome;
    private final Repeatability.InBatch repeatability;
    private final List<Problem> warnings = new ArrayList<>();
    /** Nodes that a constraint kept out. That a later item misses one is no fault of its own. */
    private final List<EntityState> refusedNodes = new ArrayList<>();

    private Policy policy = Policy.of(Options.NONE);
    private Place current = Place.NOWHERE;

    UnitMerger(
            TransactionCache session,
            NodeFinder nodes,
            KeyTypes keyTypes,
            Outcome outcome,
            Repeatability.InBatch repeatability) {
        this.session = session;
        this.nodes = nodes;
        this.keyTypes = keyTypes;
        this.editor = new Editor(session, nodes);
        this.outcome = outcome;
        this.repeatability = repeatability;
    }

    /** The units from now on are of this section. */
    void follow(Section section) {
        policy = section.policy();
        editor.combineWith(section.combiner());
    }

    /** The item that is being merged, or was last. */
    Place current() {
        return current;
    }

    /** The nodes that the item stands for; none if it failed. */
    long[] merge(NodeItem item) {
        return attempt(() -> node(item, false), NodeIds.NONE);
    }

    void merge(RelItem item, long[] starts, long[] ends) {
        if (starts.length == 0 || ends.length == 0) {
            outcome.lostEnd(item.place());
        } else {
            attempt(() -> relationships(item, starts, ends), false);
        }
    }

    /** The nodes that each node item of the row stands for. */
    List<long[]> merge(Row row) {
        return attempt(
                () -> {
                    List<long[]> ids = new ArrayList<>(row.nodes().size());
                    row.nodes().forEach(item -> ids.add(node(item, true)));
                    row.relationships()
                            .forEach(item -> relationships(item, ids.get(item.startIndex()), ids.get(item.endIndex())));
                    return ids;
                },
                Collections.nCopies(row.nodes().size(), NodeIds.NONE));
    }

    private <T> T attempt(Supplier<T> work, T ifFailed) {
        warnings.clear();
        try {
            T result = work.get();
            editor.keep(outcome::changed);
            warnings.forEach(outcome::warned);
            return result;
        } catch (Failure failure) {
            if (policy.skipErrors()) {
                editor.undo();
            } else {
                // The import will be refused as a whole. Until then, later items may need what this part wrote.
                editor.keep(change -> {});
            }
            if (failure.problem != null) {
                outcome.failed(failure.problem);
            }
            return ifFailed;
        }
    }

    private long[] node(NodeItem item, boolean inRow) {
        current = item.place();
        Step step = Step.of(item, policy);
        repeatability.sought(item, step);
        Map<String, Value> match = step.match();
        boolean isReference = step.onMatch() == null && item.body().exists() == Exists.REQUIRED;
        List<Found> found = match == null ? List.of() : nodes.find(session, item.matchLabels(), match, isReference);
        if (found.isEmpty()) {
            if (match != null && item.body().exists() != Exists.REQUIRED) {
                keyTypes.creating(session, item, match, inRow);
            }
            try {
                return new long[] {create(item, step, null, item.labels())};
            } catch (Violation violation) {
                found = match == null ? found : nodes.findWinners(session, item, match, step.onCreate());
                if (found.isEmpty()) {
                    if (!policy.skipErrors() && refusedNodes.size() < MOST_REFUSED) {
                        refusedNodes.add(new EntityState(item.labels(), step.onCreate()));
                    }
                    throw new Failure(MergeProblems.violation(item, violation));
                }
            }
        }
        LostLabels.check(item, step, policy, found, warnings);
        update(item, step, null, found);
        long[] ids = new long[found.size()];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = found.get(i).id();
        }
        return ids;
    }

    private boolean relationships(RelItem item, long[] starts, long[] ends) {
        current = item.place();
        Step step = Step.of(item, policy);
        repeatability.sought(item, step);
        for (long start : starts) {
            for (long end : ends) {
                session.checkTermination();
                relationship(item, step, new StoredLink(start, item.type(), end));
            }
        }
        return true;
    }

    private void relationship(RelItem item, Step step, StoredLink link) {
        Map<String, Value> match = step.match();

        List<Found> found = match == null ? List.of() : session.relationships().find(link, match);
        if (!found.isEmpty()) {
            update(item, step, link, found);
            return;
        }
        try {
            create(item, step, link, List.of());
        } catch (Violation violation) {
            throw new Failure(MergeProblems.violation(item, violation));
        }
    }

    private long create(Item item, Step step, @Nullable StoredLink link, List<String> labels) {
        if (item.body().exists() == Exists.REQUIRED) {
            String cause = item instanceof NodeItem node && step.match() != null
                    ? keyTypes.explain(session, node, step.match())
                    : null;
            throw new Failure(
                    wouldHaveMatched(item, step)
                            ? null
                            : MergeProblems.notFound(item, step, cause, policy.skipErrors()));
        }
        long id = editor.create(item.place(), link, new EntityState(labels, step.onCreate()));
        repeatability.created(item, step);
        return id;
    }

    private boolean wouldHaveMatched(Item item, Step step) {
        Map<String, Value> match = step.match();
        return item instanceof NodeItem node
                && match != null
                && refusedNodes.stream()
                        .anyMatch(refused -> refused.labels().containsAll(node.matchLabels())
                                && Equality.holds(refused.props(), match));
    }

    private void update(Item item, Step step, @Nullable StoredLink link, List<Found> found) {
        if (item.body().exists() == Exists.FORBIDDEN) {
            throw new Failure(MergeProblems.alreadyExists(item, step));
        }
        if (found.size() > 1) {
            Problem several = MergeProblems.several(item, step, found.size(), policy.refuseMultiple());
            if (several.isError()) {
                throw new Failure(several);
            }
            warnings.add(several);
        }
        try {
            for (Found each : found) {
                session.checkTermination();
                editor.update(item.place(), link, each, step.onMatch());
            }
        } catch (Violation violation) {
            throw new Failure(MergeProblems.violation(item, violation));
        }
    }
}
