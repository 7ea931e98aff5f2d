package org.graphspec.format.layout;

import java.util.List;
import org.graphspec.model.Options;

/** The label and the type for nodes and edges that have none, which Neo4j needs. */
record Defaults(List<String> labels, String type) {
    static Defaults of(Options options) {
        return new Defaults(
                List.of(options.get(GraphOptions.NODE_LABEL, "Node")),
                options.get(GraphOptions.RELATIONSHIP_TYPE, "LINK"));
    }
}
