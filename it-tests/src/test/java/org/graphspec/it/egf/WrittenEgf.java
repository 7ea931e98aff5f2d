package org.graphspec.it.egf;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphspec.it.Jsons;

/**
 * A second, naive reader for what the writer gives with {@code prefixes: false}. Its result has the shape in which the
 * public cases record the reference's graph.
 */
final class WrittenEgf {
    private static final Pattern FOUR = Pattern.compile("\\\\u(\\p{XDigit}{4})");
    private static final Pattern EIGHT = Pattern.compile("\\\\U(\\p{XDigit}{8})");
    private static final Pattern NAMED = Pattern.compile("\\\\([n\\\\])");

    private WrittenEgf() {}

    static Map<String, Object> parse(String text) {
        Map<String, Object> graph = new HashMap<>();
        String[] blocks = text.replaceAll("#gpg >>>\n(.*)\n<<<", "$1").split("\n\n", -1);
        for (String block : List.of(blocks).subList(1, blocks.length)) {
            List<String> lines = block.lines().toList();
            Map<String, List<Object>> values = new HashMap<>();
            for (String line : lines.subList(1, lines.size())) {
                String[] parts = line.substring(1).split(" ", 2);
                values.computeIfAbsent(unescape(parts[0]), key -> new ArrayList<>())
                        .add(value(parts[1]));
            }
            Map<String, Object> node = new HashMap<>();
            values.forEach((key, all) -> node.put(key, all.size() == 1 ? all.get(0) : all));
            graph.put(unescape(lines.get(0)), node);
        }
        return graph;
    }

    private static Object value(String text) {
        String[] parts = text.split(" ", 2);
        return switch (parts[0]) {
            case "->" -> Map.of("$ref", unescape(parts[1]));
            case "#num" -> Double.valueOf(parts[1]);
            case "#date" -> Map.of("$date", parts[1]);
            case "#base64" -> Map.of("$base64", parts[1]);
            case "#json" -> Jsons.parse(unescape(parts[1]));
            case "#list" ->
                Stream.of(parts[1].split(" ")).map(WrittenEgf::unescape).toList();
            case ">>><<<" -> "";
            default -> unescape(text);
        };
    }

    private static String unescape(String text) {
        for (Pattern numeric : List.of(FOUR, EIGHT)) {
            text = numeric.matcher(text)
                    .replaceAll(
                            hit -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(hit.group(1), 16))));
        }
        return NAMED.matcher(text).replaceAll(hit -> hit.group(1).equals("n") ? "\n" : "\\\\");
    }

    /** As JavaScript sees it, where a number is a float and a date an instant. Every target is a node. */
    static Object normal(Map<String, Object> graph) {
        Map<Object, Object> normal = new HashMap<>();
        Set<Object> targets = new HashSet<>();
        graph.forEach((id, node) -> normal.put(id, normal(node, targets)));
        targets.forEach(id -> normal.putIfAbsent(id, Map.of()));
        return normal;
    }

    private static Object normal(Object value, Set<Object> targets) {
        if (value instanceof Map<?, ?> map) {
            if (map.get("$date") instanceof String date) {
                return OffsetDateTime.parse(date.contains("T") ? date : date + "T00:00Z")
                        .toInstant();
            }
            if (map.containsKey("$ref")) {
                targets.add(map.get("$ref"));
            }
            Map<Object, Object> normal = new HashMap<>();
            map.forEach((key, member) -> normal.put(key, normal(member, targets)));
            return normal;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(each -> normal(each, targets)).toList();
        }
        return value instanceof Number number ? (Object) number.doubleValue() : value;
    }
}
