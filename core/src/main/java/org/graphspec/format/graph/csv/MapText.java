package org.graphspec.format.graph.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;

/** A flat map as neo4j-admin spells a header's settings and a point: <code>{crs: 'WGS-84', x: 1}</code>. */
final class MapText {
    private static final Map<String, Integer> SRIDS =
            Map.of("wgs-84", 4326, "wgs-84-3d", 4979, "cartesian", 7203, "cartesian-3d", 9157);
    private static final List<String> POINT_KEYS =
            List.of("crs", "srid", "longitude", "latitude", "height", "x", "y", "z");

    private MapText() {}

    /** Its keys are in lower case, and those of nulls are left out. */
    static Map<String, String> parse(String text) {
        Map<String, String> map = new HashMap<>();
        String inside = text.substring(1, text.length() - 1);
        for (String entry : inside.isBlank() ? new String[0] : inside.split(",", -1)) {
            int colon = entry.indexOf(':');
            String key = unquoted(entry.substring(0, Math.max(colon, 0))).toLowerCase(Locale.ROOT);
            String value = unquoted(entry.substring(colon + 1));
            if (key.isEmpty() || (!value.equals("null") && map.put(key, value) != null)) {
                throw new BadValue(Texts.quote(text) + " is not a map. Write each key once, like {crs: WGS-84}.");
            }
        }
        return map;
    }

    /** A point whose system is its own, or else the header's, or else that of its keys. */
    static Value point(String text, Map<String, String> header) {
        Map<String, String> map = parse(text);
        for (String key : map.keySet()) {
            if (!POINT_KEYS.contains(key)) {
                throw new BadValue("a point has no " + Texts.quote(key) + ". " + Texts.suggest(key, POINT_KEYS));
            }
        }
        boolean geographic = map.containsKey("latitude") || map.containsKey("longitude");
        List<Double> coordinates = new ArrayList<>(3);
        for (String axis : geographic ? List.of("longitude", "latitude") : List.of("x", "y")) {
            if (!map.containsKey(axis)) {
                throw new BadValue("the point lacks " + axis + ". Give x and y, or latitude and longitude.");
            }
            coordinates.add(number(map.get(axis)));
        }
        String third = map.getOrDefault("height", map.get("z"));
        if (third != null) {
            coordinates.add(number(third));
        }
        int implied = third == null ? (geographic ? 4326 : 7203) : (geographic ? 4979 : 9157);
        return TypedText.point(srid(map, srid(header, implied)), coordinates);
    }

    private static int srid(Map<String, String> map, int otherwise) {
        String crs = map.get("crs");
        if (crs == null) {
            return map.containsKey("srid") ? (int) number(map.get("srid")) : otherwise;
        }
        Integer srid = SRIDS.get(crs.toLowerCase(Locale.ROOT));
        if (srid == null) {
            throw new BadValue(
                    "unknown crs " + Texts.quote(crs) + ". " + Texts.suggest(crs, new TreeSet<>(SRIDS.keySet())));
        }
        return srid;
    }

    private static double number(String text) {
        return ((Value.Real) TypedText.parse("Float", text)).value();
    }

    static String unquoted(String padded) {
        String text = padded.strip();
        boolean quoted = text.length() > 1
                && (text.startsWith("'") || text.startsWith("\""))
                && text.endsWith(text.substring(0, 1));
        return quoted ? text.substring(1, text.length() - 1) : text;
    }
}
