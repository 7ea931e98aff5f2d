package org.graphspec.format.linked;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.graphspec.model.Value;

/** Picks a property's text by its language. */
public final class Languages {
    private Languages() {}

    /**
     * The lookup of RFC 4647: each range in turn, and each without its last subtags. Of several texts, the first in order.
     *
     * @param props the property and {@link Resources#EXACT}
     * @param ranges parted by commas; an empty one stands for a string without a language
     */
    public static Optional<String> lookUp(Map<String, Value> props, String key, String ranges) {
        Map<String, String> texts = new HashMap<>();
        for (Fact fact : ExactTerms.of(props)
                .values(key, props.getOrDefault(key, Value.NULL))
                .facts()) {
            Term.Literal literal = fact.literal();
            if (!literal.language().isEmpty() || literal.datatype().equals(Iris.STRING)) {
                texts.putIfAbsent(literal.language().toLowerCase(Locale.ROOT), literal.lexical());
            }
        }
        for (String range : ranges.toLowerCase(Locale.ROOT).split(",", -1)) {
            String tag = range.strip();
            while (!texts.containsKey(tag) && tag.lastIndexOf('-') > 0) {
                tag = tag.substring(0, tag.lastIndexOf('-'));
            }
            if (texts.containsKey(tag)) {
                return Optional.ofNullable(texts.get(tag));
            }
        }
        return Optional.empty();
    }
}
