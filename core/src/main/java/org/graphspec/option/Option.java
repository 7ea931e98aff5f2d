package org.graphspec.option;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A named setting and how to read it from a Cypher value.
 *
 * @param parser throws {@link BadValue} to refuse what was given
 */
public record Option<T>(String name, Function<Object, T> parser) {
    public static Option<Boolean> flag(String name) {
        return new Option<>(name, given -> as(Boolean.class, given, "true or false"));
    }

    public static Option<String> text(String name) {
        return new Option<>(name, given -> as(String.class, given, "a string"));
    }

    public static Option<String> choice(String name, String... choices) {
        List<String> valid = List.of(choices);
        return new Option<>(name, given -> {
            String choice = as(String.class, given, "one of " + Texts.quoteAll(valid));
            if (!valid.contains(choice)) {
                throw new BadValue(
                        Texts.quote(choice) + " is not a value of this option. " + Texts.suggest(choice, valid));
            }
            return choice;
        });
    }

    /** A whole number, which may come as a float from a JavaScript driver. */
    public static Option<Integer> number(String name, int least) {
        String wanted = "a whole number from " + least + " to " + Integer.MAX_VALUE;
        return new Option<>(name, given -> {
            double number = as(Number.class, given, wanted).doubleValue();
            if (number != Math.rint(number) || number < least || number > Integer.MAX_VALUE) {
                throw new BadValue(given + " is out of range. Give " + wanted + ".");
            }
            return (int) number;
        });
    }

    public static Option<List<String>> texts(String name) {
        return new Option<>(name, Option::asTexts);
    }

    /** A list of strings, or one string as a list of one. */
    public static List<String> asTexts(Object given) {
        String wanted = "a list of strings";
        List<?> elements = given instanceof String ? List.of(given) : asList(given, wanted);
        return elements.stream()
                .map(element -> as(String.class, element, wanted))
                .toList();
    }

    /** A list. A procedure gets a stored list as an array. */
    public static List<?> asList(Object given, String wanted) {
        return given instanceof Object[] array ? Arrays.asList(array) : as(List.class, given, wanted);
    }

    /** A map without its null values, which count as absent. */
    public static Map<String, Object> asMap(Object given, String wanted) {
        Map<?, ?> map = as(Map.class, given, wanted);
        Map<String, Object> present = new LinkedHashMap<>();
        map.forEach((key, value) -> {
            if (value != null) {
                present.put(key.toString(), value);
            }
        });
        return present;
    }

    public static <T> T as(Class<T> type, @Nullable Object given, String wanted) {
        if (given == null || !type.isInstance(given)) {
            throw new BadValue(Texts.quote(String.valueOf(given)) + " has the wrong type. Give " + wanted + ".");
        }
        return type.cast(given);
    }
}
