package org.graphspec.format.graph.identity;

import java.util.List;
import org.graphspec.format.json.Json;
import org.graphspec.item.End;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** A document as nodes and edges that are not yet told how to match. Every walk gives the same. */
public interface Layout {
    void walk(Visitor visitor);

    default boolean endsAreIndices() {
        return false;
    }

    /** Whether fingerprints are SHA-256 of items as the file has them, which is slower, and fixed for some formats. */
    default boolean digestsWholeItems() {
        return false;
    }

    /** What to say about an end whose id no node has. */
    default String unknownEndRemedy() {
        return "Add that node, or correct the id.";
    }

    interface Visitor {
        void node(Node node);

        void edge(Edge edge);

        /** About the document, not one of its nodes or edges. */
        void report(Problem problem);
    }

    /**
     * A node.
     *
     * @param graph sets its id apart from those of the document's other graphs; empty if there is one graph
     * @param labelsMayChange whether the labels are the file's, so that a later file may give it others
     * @param key the property that identifies it among the nodes of its first label, in every document
     */
    record Node(
            Fields fields,
            String graph,
            String id,
            List<String> labels,
            boolean labelsMayChange,
            Json.Obj properties,
            @Nullable String key) {
        public Node(
                Fields fields,
                String graph,
                String id,
                List<String> labels,
                boolean labelsMayChange,
                Json.Obj properties) {
            this(fields, graph, id, labels, labelsMayChange, properties, null);
        }

        /** What an edge's end calls it. */
        public String uniqueId() {
            return graph.isEmpty() ? id : graph + id;
        }
    }

    /**
     * An edge.
     *
     * @param id names it in the whole document, and is no property
     * @param key the property that tells it from others between the same nodes, if it has that property
     * @param describedEnds nodes that count only if the document does not list them
     */
    record Edge(
            Fields fields,
            End start,
            String type,
            End end,
            Json.Obj properties,
            @Nullable String id,
            @Nullable String key,
            List<Node> describedEnds) {
        Edge with(String newType, Json.Obj newProperties) {
            return new Edge(fields, start, newType, end, newProperties, id, key, describedEnds);
        }

        @Nullable
        Json keyValue() {
            return key != null && properties.get(key) instanceof Json.Scalar value ? value : null;
        }
    }
}
