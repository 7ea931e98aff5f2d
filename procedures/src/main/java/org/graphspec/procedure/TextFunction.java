package org.graphspec.procedure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.format.linked.Languages;
import org.graphspec.format.linked.Resources;
import org.graphspec.model.Value;
import org.graphspec.store.StoreValues;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserFunction;

/** {@code graphspec.text}. */
public class TextFunction {
    @UserFunction("graphspec.text")
    @Description("Gives the text that a resource's property has in a language, by BCP 47 lookup, or null.")
    public @Nullable String text(
            @Name("node") @Nullable Node node,
            @Name("key") @Nullable String key,
            @Name("language") @Nullable String language) {
        if (node == null || key == null || language == null) {
            return null;
        }
        Map<String, Value> props = new HashMap<>();
        for (String name : List.of(key, Resources.EXACT)) {
            props.put(name, StoreValues.read(node.getProperty(name, null)));
        }
        return Languages.lookUp(props, key, language).orElse(null);
    }
}
