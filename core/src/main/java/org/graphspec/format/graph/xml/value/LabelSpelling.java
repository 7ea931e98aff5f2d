package org.graphspec.format.graph.xml.value;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;

/** A node's labels as one text: APOC's {@code :A:B}, or a JSON list where that would change a label. */
public final class LabelSpelling {
    private LabelSpelling() {}

    public static String print(List<String> labels) {
        String joined = labels.stream().map(label -> ":" + label).collect(Collectors.joining());
        return split(joined, ":").equals(labels) ? joined : DeclaredType.print(Value.ofTexts(labels));
    }

    /** The labels in a text or a list. */
    public static List<String> parse(Value value, String separator) {
        Value given = value instanceof Value.Text text
                ? ListSpelling.ofJson(text.value()).orElse(value)
                : value;
        return given instanceof Value.ListOf list
                ? list.elements().stream().map(TypedText::print).distinct().toList()
                : split(TypedText.print(given), separator);
    }

    private static List<String> split(String text, String separator) {
        return Stream.of(text.split(separator))
                .map(String::strip)
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList();
    }
}
