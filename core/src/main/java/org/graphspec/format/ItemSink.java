package org.graphspec.format;

import java.util.List;
import java.util.function.IntPredicate;
import org.graphspec.item.Combiner;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Row;
import org.graphspec.item.Scope;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Takes a reader's items in document order. Each node, rejected or not, takes the next index from 0, and a relationship
 * may name a node that comes later. The sink runs {@link ItemCheck} and checks references and ids. A document has
 * either rows or free items.
 */
public interface ItemSink {
    void node(NodeItem node);

    void relationship(RelItem relationship);

    /** From now on each row takes this many indices: one for each node of its template. */
    void indexRows(int nodes);

    /**
     * A row, which may be empty.
     *
     * @param has which of the template's nodes it has
     */
    void row(Row row, IntPredicate has);

    /** A node that could not be read. Under {@code onError: 'skip'} it is left out, with its relationships. */
    void rejectNode(@Nullable String id, List<Problem> problems);

    void rejectRelationship(List<Problem> problems);

    void rejectRow(List<Problem> problems);

    /** A warning, or an error that no skipping mends. */
    void report(Problem problem);

    /** For a reader that can finish its items only at the end of its input. The reader closes it. */
    Tape newTape();

    /** From now on relationships take an index too, as in the array form. */
    void indexRelationships();

    /** Sets what {@link Update.Fixed#COMBINE} does. */
    void combineWith(Combiner combiner);

    /** The document is a new version of this scope: what it does not touch there is deleted after the merge. */
    void supersede(Scope scope);

    /** The document marks its own end, as with a closing bracket, so one that was cut off would be refused. */
    void endIsMarked();

    /** One page of a reply has no list of rows, not even an empty one, so it may be the report of an error. */
    void pageLacksRows(Place place);
}
