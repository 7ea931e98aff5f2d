package org.graphspec.model;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The {@code keys} option: for each label, the properties that identify a node. */
public record Keys(Map<String, List<String>> byLabel) {
    public static final Keys NONE = new Keys(Map.of());
    public static final Option<Keys> OPTION = new Option<>("keys", Keys::parse);

    private static Keys parse(Object given) {
        Map<String, List<String>> byLabel = new TreeMap<>();
        Option.asMap(given, "a map such as {Part: ['sku']}").forEach((label, names) -> {
            List<String> keys = Option.asTexts(names);
            if (keys.isEmpty()) {
                throw new BadValue("the label " + Texts.quote(label) + " has no keys. Name at least one property.");
            }
            byLabel.put(label, keys);
        });
        return new Keys(byLabel);
    }
}
