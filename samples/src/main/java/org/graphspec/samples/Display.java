package org.graphspec.samples;

import java.lang.reflect.Array;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Names and values as short text that is safe on a terminal. */
final class Display {
    private static final int TEXT_LENGTH = 60;
    private static final int LIST_LENGTH = 5;

    private Display() {}

    /** With control characters spelt out. */
    static String plain(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                shown.append(String.format("\\u%04X", c));
            } else {
                shown.appendCodePoint(c);
            }
        });
        return shown.toString();
    }

    static String text(String text) {
        return "'" + plain(cut(text).replace("\\", "\\\\").replace("'", "\\'")) + "'";
    }

    /** A label, type or key. */
    static String name(String name) {
        return name.matches("[\\p{L}_][\\p{L}\\p{N}_]*") ? cut(name) : "`" + plain(cut(name)) + "`";
    }

    static String value(Object value) {
        if (value.getClass().isArray()) {
            int length = Array.getLength(value);
            return IntStream.range(0, Math.min(length, LIST_LENGTH))
                    .mapToObj(i -> value(Array.get(value, i)))
                    .collect(Collectors.joining(", ", "[", length > LIST_LENGTH ? ", ...]" : "]"));
        }
        return value instanceof String text ? text(text) : value.toString();
    }

    private static String cut(String text) {
        return text.codePointCount(0, text.length()) <= TEXT_LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, TEXT_LENGTH)) + "...";
    }
}
