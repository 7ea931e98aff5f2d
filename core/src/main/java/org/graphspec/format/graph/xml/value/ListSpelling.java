package org.graphspec.format.graph.xml.value;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.graphspec.problem.Refusal;

/** Lists as text: APOC's JSON, Gephi's {@code [a, "b, c"]}, and the {@code a|b} of GEXF before 1.3. */
final class ListSpelling {
    private static final String ESCAPED = "\"'\\/bfnrt";
    private static final String UNESCAPED = "\"'\\/\b\f\n\r\t";

    private ListSpelling() {}

    /** As JSON, which Gephi reads too. */
    static String print(Value.ListOf list) {
        return list.elements().stream()
                .map(each -> each instanceof Value.Int || each instanceof Value.Real || each instanceof Value.Bool
                        ? TypedText.print(each)
                        : quote(TypedText.print(each)))
                .collect(Collectors.joining(",", "[", "]"));
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c >= 0xFFFE) {
                quoted.append(Texts.unicodeEscape(c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }

    /** Present if the text is a JSON list that Neo4j can store. */
    static Optional<Value> ofJson(String text) {
        if (!text.startsWith("[") || !text.endsWith("]")) {
            return Optional.empty();
        }
        try (JsonCursor cursor = JsonCursor.of(new StringReader(text))) {
            Value list = PropertyReader.value(cursor.read());
            return cursor.hasNext() ? Optional.empty() : Optional.of(list);
        } catch (Refusal | BadValue notSuchAList) {
            return Optional.empty();
        }
    }

    static List<String> split(String text) {
        if (text.equals("<empty>")) {
            return List.of();
        }
        if (text.startsWith("[") && text.endsWith("]")) {
            return bracketed(text.substring(1, text.length() - 1).strip());
        }
        return Stream.of(text.split(text.contains("|") ? "\\|" : "[,;]"))
                .map(String::strip)
                .filter(each -> !each.isEmpty())
                .toList();
    }

    private static List<String> bracketed(String text) {
        List<String> elements = new ArrayList<>();
        for (int at = 0; at < text.length(); ) {
            at = afterSpace(text, at);
            StringBuilder quoted = new StringBuilder();
            int end = afterQuoted(text, at, quoted);
            if (end < 0) {
                int comma = text.indexOf(',', at);
                end = comma < 0 ? text.length() : comma;
                elements.add(text.substring(at, end).strip());
            } else {
                elements.add(quoted.toString());
            }
            at = end + 1;
        }
        return elements;
    }

    /** Where the element ends, if all of it is in quotes; else -1. */
    private static int afterQuoted(String text, int start, StringBuilder content) {
        char quote = start < text.length() ? text.charAt(start) : ' ';
        if (quote != '"' && quote != '\'') {
            return -1;
        }
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != quote) {
            at = appendOne(text, at, content);
        }
        int end = afterSpace(text, at + 1);
        return end == text.length() || (end < text.length() && text.charAt(end) == ',') ? end : -1;
    }

    /** A backslash that starts no escape stands for itself. */
    private static int appendOne(String text, int at, StringBuilder content) {
        if (text.charAt(at) == '\\' && at + 1 < text.length()) {
            int escape = ESCAPED.indexOf(text.charAt(at + 1));
            if (escape >= 0) {
                content.append(UNESCAPED.charAt(escape));
                return at + 2;
            }
            if (text.charAt(at + 1) == 'u'
                    && at + 6 <= text.length()
                    && text.substring(at + 2, at + 6).chars().allMatch(HexFormat::isHexDigit)) {
                content.append((char) HexFormat.fromHexDigits(text, at + 2, at + 6));
                return at + 6;
            }
        }
        content.append(text.charAt(at));
        return at + 1;
    }

    private static int afterSpace(String text, int start) {
        int at = start;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }
}
