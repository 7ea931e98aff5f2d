package org.graphspec.format.graph.identity;

import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;

/** The options of reading a graph file. */
public final class GraphOptions {
    public static final Option<String> ID_SCOPE = new Option<>("idScope", given -> {
        String scope = name(given);
        if (scope.contains(":")) {
            throw new BadValue(Texts.quote(scope) + " has a colon, which parts the scope from the id. Leave it out.");
        }
        return scope;
    });
    public static final Option<String> NODE_LABEL = new Option<>("nodeLabel", GraphOptions::name);
    public static final Option<String> RELATIONSHIP_TYPE = new Option<>("relationshipType", GraphOptions::name);
    public static final Option<String> LINK_BY = new Option<>("linkBy", GraphOptions::name);

    private GraphOptions() {}

    private static String name(Object given) {
        String name = Option.as(String.class, given, "a string");
        if (name.isEmpty()) {
            throw new BadValue("the name is empty. Give one, or leave the option out.");
        }
        return name;
    }
}
