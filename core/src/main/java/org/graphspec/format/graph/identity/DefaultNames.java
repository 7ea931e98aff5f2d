package org.graphspec.format.graph.identity;

import java.util.List;
import org.graphspec.option.Options;
import org.jspecify.annotations.Nullable;

/** The label and the type for nodes and edges that have none, which Neo4j needs. */
public record DefaultNames(List<String> labels, String type) {
    public static DefaultNames of(Options options) {
        return new DefaultNames(
                List.of(options.get(GraphOptions.NODE_LABEL, "Node")),
                options.get(GraphOptions.RELATIONSHIP_TYPE, "LINK"));
    }

    public String typeOr(@Nullable String given) {
        return given == null || given.isEmpty() ? type : given;
    }
}
