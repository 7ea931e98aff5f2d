package org.graphspec.format.rdf.group;

import java.util.function.Consumer;
import org.graphspec.format.linked.Quad;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.problem.Place;

/** Gathers quads, in any order and with repeats, into the items that store them. A blank node keeps its label. */
public interface QuadGrouping extends AutoCloseable {
    void add(Quad quad, Place place);

    /** Gives all nodes, the last of them the prefix table, then all relationships. Indices start at 0. */
    void emit(Consumer<NodeItem> nodes, Consumer<RelItem> relationships);

    @Override
    void close();
}
