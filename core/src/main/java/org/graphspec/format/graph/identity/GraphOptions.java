package org.graphspec.format.graph.identity;

import java.util.ArrayList;
import java.util.List;
import org.graphspec.format.NameLimit;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.item.rule.KeysOption;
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
    public static final Option<String> LABELS_FROM = new Option<>("labelsFrom", GraphOptions::name);
    public static final Option<String> TYPE_FROM = new Option<>("typeFrom", GraphOptions::name);

    private GraphOptions() {}

    /** The options of every graph file, and a format's own. */
    public static List<Option<?>> with(Option<?>... own) {
        List<Option<?>> all = new ArrayList<>(
                List.of(PropertyReader.NESTED, KeysOption.OPTION, ID_SCOPE, LABELS_FROM, TYPE_FROM, NameLimit.OPTION));
        all.addAll(List.of(own));
        return List.copyOf(all);
    }

    private static String name(Object given) {
        String name = Option.as(String.class, given, "a string");
        if (name.isEmpty()) {
            throw new BadValue("the name is empty. Give one, or leave the option out.");
        }
        return name;
    }
}
