package org.graphspec.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.graphspec.item.Combiner;
import org.graphspec.item.EntityState;
import org.graphspec.item.rule.Step;
import org.graphspec.merge.find.Found;
import org.graphspec.merge.find.NodeFinder;
import org.graphspec.merge.find.TransactionCache;
import org.graphspec.merge.report.Change;
import org.graphspec.merge.target.EntityKind;
import org.graphspec.merge.target.StateDelta;
import org.graphspec.merge.target.StoredLink;
import org.graphspec.merge.target.Target;
import org.graphspec.problem.Place;
import org.jspecify.annotations.Nullable;

/** Makes the writes of one item or row, keeps the lookups true, and can take the writes back. */
final class Editor {
    private final TransactionCache session;
    private final Target target;
    private final NodeFinder nodes;
    private final List<Change> journal = new ArrayList<>();
    private Combiner combiner = (stored, props) -> props;

    Editor(TransactionCache session, NodeFinder nodes) {
        this.session = session;
        this.target = session.target();
        this.nodes = nodes;
    }

    void combineWith(Combiner newCombiner) {
        combiner = newCombiner;
    }

    /** Creates a node or, given a link, a relationship. */
    long create(Place place, @Nullable StoredLink link, EntityState state) {
        long id;
        if (link == null) {
            id = target.createNode(state);
            session.createdNode(id);
            wrote(id, null, null, state);
        } else {
            id = target.createRelationship(link, state);
            session.relationships().created(link, id, state);
        }
        journal.add(new Change(place, id, link, null, state));
        return id;
    }

    void update(Place place, @Nullable StoredLink link, Found found, Step.@Nullable OnMatch write) {
        EntityKind kind = link == null ? EntityKind.NODE : EntityKind.RELATIONSHIP;
        long id = found.id();
        EntityState before = found.state() != null || write == null || isPlainlyThere(id, write)
                ? found.state()
                : target.read(kind, id);
        EntityState after = apply(write, before);
        if (after != null && !(link == null && session.isOwnNode(id))) {
            // Only what differs is written, so the comparison must hold until the commit.
            target.lock(kind, id);
            EntityState current = target.read(kind, id);
            if (current != null && !current.equals(before)) {
                wrote(id, link, before, current);
                before = current;
                after = apply(write, current);
            }
        }
        if (before == null || after == null) {
            journal.add(new Change(place, id, link, null, null));
        } else {
            target.change(kind, id, before, after);
            wrote(id, link, before, after);
            journal.add(new Change(place, id, link, before, after));
        }
    }

    /** A relationship's one or two properties are quicker to ask for than all of them. */
    private boolean isPlainlyThere(long relationship, Step.OnMatch write) {
        return write.keepOnly() == null
                && !write.combine()
                && write.set().size() <= 2
                && (write.set().isEmpty() || target.surelyHas(relationship, write.set()));
    }

    private @Nullable EntityState apply(Step.@Nullable OnMatch write, @Nullable EntityState before) {
        return write == null || before == null
                ? null
                : StateDelta.apply(write, before, combiner).orElse(null);
    }

    private void wrote(long id, @Nullable StoredLink link, @Nullable EntityState before, EntityState after) {
        if (link == null) {
            session.changedNode(id, after);
            nodes.file(id, before, after);
        } else {
            session.relationships().changed(link, id, after);
        }
    }

    /** The writes since the last {@link #keep} or {@link #undo} are final. */
    void keep(Consumer<Change> listener) {
        journal.forEach(listener);
        journal.clear();
    }

    void undo() {
        for (int i = journal.size() - 1; i >= 0; i--) {
            Change change = journal.get(i);
            EntityState before = change.before();
            EntityState after = change.after();
            StoredLink link = change.link();
            if (before != null && after != null) {
                target.change(change.kind(), change.id(), after, before);
                wrote(change.id(), link, after, before);
            } else if (after != null) {
                target.delete(change.kind(), change.id());
                if (link == null) {
                    session.changedNode(change.id(), null);
                    nodes.doubt(change.id());
                } else {
                    session.relationships().deleted(link, change.id());
                }
            }
        }
        journal.clear();
    }
}
