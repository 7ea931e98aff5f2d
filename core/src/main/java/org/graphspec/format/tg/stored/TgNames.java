package org.graphspec.format.tg.stored;

import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphspec.model.Value;

/** The names under which a model is stored. They are public: add to them, never rename. */
public final class TgNames {
    public static final String RESOURCE = "Resource";
    public static final String URI = "uri";
    public static final String NAME = "name";
    public static final String VALUE = "value";
    public static final String PLACEHOLDER = "placeholder";
    public static final String PREDICATE = "predicate";
    public static final String INVERSE = "inverse";

    /** On a node or relationship, the name of the model that owns it. */
    public static final String MODEL = "tgModel";

    /** {@link #ROOT} or {@link #INTERNAL}. */
    public static final String IDENTITY = "tgIdentity";

    public static final String ROOT = "root";
    public static final String INTERNAL = "internal";
    public static final String ROOT_TYPE = "tgRootType";

    /** The properties that the model gave a node, each as the id of its {@link LiteralForm}, a space and its key. */
    public static final String PROPS = "tgProps";

    /** In place of a form: the property repeats the identity's name, and is no literal. */
    public static final String NO_FORM = "-";

    /** On a node that holds the value which a model gives to a resource that it does not own: that one's URI. */
    public static final String VALUE_OF = "tgValueOf";

    /** The properties that are not literals. */
    public static final Set<String> BOOKKEEPING = Set.of(URI, PLACEHOLDER, MODEL, IDENTITY, ROOT_TYPE, PROPS, VALUE_OF);

    /** The type of a relationship whose predicate has no name. */
    private static final String UNNAMED_TYPE = "Statement";

    private TgNames() {}

    public static String relationshipType(String predicate) {
        String name = Uris.isAnonymous(predicate) ? "" : Uris.name(predicate);
        return name.isEmpty() || name.indexOf(0) >= 0 ? UNNAMED_TYPE : name;
    }

    /** The key that a literal gets unless another on its node has taken that. */
    public static String shortKey(String predicate) {
        String name = Uris.layer0Name(predicate).equals("HasName") ? NAME : Uris.name(predicate);
        boolean usable = !name.isEmpty() && name.indexOf(0) < 0 && name.indexOf('/') < 0;
        return usable && !name.equals(VALUE) && !BOOKKEEPING.contains(name) ? name : predicate;
    }

    /** Empty if the property is absent or no string. */
    public static String text(Map<String, Value> props, String key) {
        return props.get(key) instanceof Value.Text text ? text.value() : "";
    }

    /** The strings of a list, or one string as a list of one. */
    public static List<String> texts(Map<String, Value> props, String key) {
        Value value = props.getOrDefault(key, Value.NULL);
        return (value instanceof Value.ListOf list ? list.elements() : List.of(value))
                .stream()
                        .filter(Value.Text.class::isInstance)
                        .map(element -> ((Value.Text) element).value())
                        .toList();
    }

    public static boolean isPlaceholder(Map<String, Value> props) {
        return Value.of(true).equals(props.get(PLACEHOLDER));
    }

    /** {@link #PROPS} as the form id of each key. */
    public static Map<String, String> formIds(Map<String, Value> props) {
        Map<String, String> ids = new HashMap<>();
        for (String entry : texts(props, PROPS)) {
            int space = entry.indexOf(' ');
            if (space > 0) {
                ids.put(entry.substring(space + 1), entry.substring(0, space));
            }
        }
        return ids;
    }
}
