package org.graphspec.suggest;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonText;
import org.graphspec.model.Value;

/** Lays out JSON for a person: what fits on a line stays on one, and plain values fill their lines. */
final class JobText {
    private static final int WIDTH = 120;

    /** JSON text that is taken as it is. */
    record Verbatim(String json) {}

    private record Part(String lead, Object value) {}

    private final StringBuilder text = new StringBuilder();
    private int lineStart;

    private JobText() {}

    static String of(Map<String, Object> job) {
        JobText layout = new JobText();
        layout.write(job, 0);
        return layout.text.append('\n').toString();
    }

    private void write(Object value, int depth) {
        String flat = flat(value);
        List<Part> parts = parts(value);
        if (parts.isEmpty() || (depth > 2 && fits(flat) && !isListOfItems(value))) {
            text.append(flat);
            return;
        }
        if (depth == 1 && !isListOfItems(value) && fits(flat)) {
            text.append(flat);
            return;
        }
        boolean fills = parts.stream().allMatch(part -> parts(part.value).isEmpty()) && depth != 2;
        text.append(value instanceof Map ? '{' : '[');
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            text.append(i == 0 ? "" : ",");
            if (i > 0 && fills && fits(" " + part.lead + flat(part.value))) {
                text.append(' ');
            } else {
                newLine(depth + 1);
            }
            text.append(part.lead);
            write(part.value, depth + 1);
        }
        newLine(depth);
        text.append(value instanceof Map ? '}' : ']');
    }

    private static boolean isListOfItems(Object value) {
        return value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Map;
    }

    private boolean fits(String more) {
        return text.length() - lineStart + more.length() < WIDTH;
    }

    private void newLine(int depth) {
        lineStart = text.append('\n').length();
        text.append("  ".repeat(depth));
    }

    private static List<Part> parts(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> new Part(quote(entry.getKey().toString()) + ": ", entry.getValue()))
                    .toList();
        }
        return value instanceof List<?> list
                ? list.stream().map(element -> new Part("", element)).toList()
                : List.of();
    }

    private static String flat(Object value) {
        if (value instanceof Map || value instanceof List) {
            String inside = parts(value).stream()
                    .map(part -> part.lead + flat(part.value))
                    .collect(Collectors.joining(", "));
            return value instanceof Map ? "{" + inside + "}" : "[" + inside + "]";
        }
        return value instanceof Verbatim given
                ? given.json
                : value instanceof String string ? quote(string) : value.toString();
    }

    private static String quote(String string) {
        return JsonText.of(new Json.Scalar(Value.of(string), 0, 0));
    }
}
