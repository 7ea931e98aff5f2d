package org.graphspec.format.graph.result;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.graphspec.format.json.Json;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** The HTTP API's typed JSON, where an object's one key names the type of its value. */
final class Jolt {
    /** The members that an entity's list stands for. */
    static final Map<String, List<String>> ENTITIES = Map.of(
            "()", List.of("identity", "labels", "properties"),
            "->", List.of("identity", "start", "type", "end", "properties"),
            "<-", List.of("identity", "end", "type", "start", "properties"));

    private Jolt() {}

    /** A node or relationship as an object with named members; anything else as it is. */
    static Json.Obj spellOut(Json.Obj object) {
        List<String> members =
                object.keys().size() == 1 ? ENTITIES.get(object.keys().get(0)) : null;
        return members != null
                        && object.values().get(0) instanceof Json.Arr list
                        && list.elements().size() == members.size()
                ? new Json.Obj(members, list.elements(), object.line(), object.column())
                : object;
    }

    /** Null for a key that names no type. */
    static @Nullable Value value(String type, String text) {
        return switch (type) {
            case "?" -> Value.of(Boolean.parseBoolean(text));
            case "Z" -> TypedText.parse("Integer", text);
            // An integer past 32 bits is marked as a real.
            case "R" -> TypedText.parse(text.matches("-?\\d{1,19}") ? "Integer" : "Float", text);
            case "@" -> TypedText.parse("Point", text);
            case "T" -> TypedText.parse(temporalType(text), text);
            case "#" -> bytes(text);
            default -> null;
        };
    }

    private static String temporalType(String text) {
        int clock = text.indexOf(':');
        if (text.startsWith("P") || clock < 0) {
            return text.startsWith("P") ? "Duration" : "Date";
        }
        boolean zoned = text.substring(clock).chars().anyMatch(c -> c == 'Z' || c == '+' || c == '-');
        if (text.lastIndexOf('T', clock) < 0) {
            return zoned ? "Time" : "LocalTime";
        }
        return zoned ? "ZonedDateTime" : "LocalDateTime";
    }

    private static Value bytes(String text) {
        try {
            return new Value.Bytes(HexFormat.of().parseHex(text));
        } catch (IllegalArgumentException e) {
            throw new BadValue(Texts.quote(text) + " is not bytes. Write two hexadecimal digits for each.");
        }
    }
}
