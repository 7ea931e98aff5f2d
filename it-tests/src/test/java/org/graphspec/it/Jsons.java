package org.graphspec.it;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;

/** JSON for tests. */
public final class Jsons {
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .enable(JsonParser.Feature.ALLOW_SINGLE_QUOTES, JsonParser.Feature.ALLOW_UNQUOTED_FIELD_NAMES);

    private Jsons() {}

    /** Maps, lists and scalars from JSON, which may have single quotes and bare keys. */
    public static Object parse(String text) {
        try {
            return MAPPER.readerFor(Object.class).readValue(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @SuppressWarnings("unchecked")
    public static Map<String, Object> map(String text) {
        return (Map<String, Object>) parse(text);
    }

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Strict JSON from the relaxed form that {@link #parse} takes. */
    public static String json(String relaxed) {
        return write(parse(relaxed));
    }
}
