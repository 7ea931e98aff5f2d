package org.graphspec.samples.spark;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.IntStream;

/** JSON as Cypher text, because the connector's query takes no parameter but the rows. */
final class CypherLiteral {
    private CypherLiteral() {}

    static String of(JsonNode json) {
        if (json.isObject()) {
            return json.properties().stream()
                    .map(member -> name(member.getKey()) + ": " + of(member.getValue()))
                    .collect(joining(", ", "{", "}"));
        }
        if (json.isArray()) {
            return IntStream.range(0, json.size())
                    .mapToObj(index -> of(json.get(index)))
                    .collect(joining(", ", "[", "]"));
        }
        return json.isTextual() ? text(json.asText()) : json.asText();
    }

    /** Cypher expands Unicode escapes before it parses, so a backslash must not stand as it is. */
    static String name(String name) {
        return "`" + name.replace("\\", "\\u005C").replace("`", "``") + "`";
    }

    static String text(String text) {
        String escaped = text.replace("\\", "\\\\").replace("'", "\\'");
        return "'" + escaped.replace("\n", "\\n").replace("\r", "\\r") + "'";
    }
}
