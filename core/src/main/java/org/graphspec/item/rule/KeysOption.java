package org.graphspec.item.rule;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;

/** The {@code keys} option: for each label, the properties that identify a node. */
public record KeysOption(Map<String, List<String>> byLabel) {
    public static final KeysOption NONE = new KeysOption(Map.of());
    public static final Option<KeysOption> OPTION = new Option<>("keys", KeysOption::parse);

    private static KeysOption parse(Object given) {
        Map<String, List<String>> byLabel = new TreeMap<>();
        Option.asMap(given, "a map such as {Part: ['sku']}").forEach((label, names) -> {
            List<String> keys = Option.asTexts(names);
            if (keys.isEmpty()) {
                throw new BadValue("the label " + Texts.quote(label) + " has no keys. Name at least one property.");
            }
            byLabel.put(label, keys);
        });
        return new KeysOption(byLabel);
    }
}
