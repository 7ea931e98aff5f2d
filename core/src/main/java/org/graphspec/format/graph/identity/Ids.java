package org.graphspec.format.graph.identity;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonText;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** A file's ids as text. They are stored, so their spelling must never change. */
public final class Ids {
    private static final Pattern INTEGER = Pattern.compile("-?\\d{1,19}");
    private static final Pattern LOOKS_LIKE_ANOTHER_KIND = Pattern.compile("[-\\d\"#\\[{]|(?:true|false|null)\\z");

    private Ids() {}

    /** JavaScript drivers send 2 as 2.0. */
    public static @Nullable Long wholeNumber(Json json) {
        return json instanceof Json.Scalar scalar ? wholeNumber(scalar.value()) : null;
    }

    static @Nullable Long wholeNumber(Value value) {
        if (value instanceof Value.Real real
                && real.value() == Math.rint(real.value())
                && Math.abs(real.value()) < 0x1p63) {
            return (long) real.value();
        }
        return value instanceof Value.Int integer ? integer.value() : null;
    }

    /** A string as it is, or the digits of a whole number. */
    public static @Nullable String plain(Json json) {
        Long number = wholeNumber(json);
        return number != null ? number.toString() : json.asText();
    }

    public static boolean isIntegerOrItsText(Json json) {
        String plain = plain(json);
        return plain != null && INTEGER.matcher(plain).matches();
    }

    /** For Python, where any value names a node, and 1 and "1" name two. */
    public static String exact(Json json) {
        String text = json.asText();
        return text != null && !LOOKS_LIKE_ANOTHER_KIND.matcher(text).lookingAt() ? text : asJson(json);
    }

    private static String asJson(Json json) {
        if (json instanceof Json.Arr tuple) {
            return tuple.elements().stream().map(Ids::asJson).collect(Collectors.joining(",", "[", "]"));
        }
        Long number = wholeNumber(json);
        return number != null ? number.toString() : JsonText.of(json);
    }

    /** For a node that has no id. */
    public static String ofPosition(int position) {
        return "#" + position;
    }
}
