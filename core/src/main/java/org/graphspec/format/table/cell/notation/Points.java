package org.graphspec.format.table.cell.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonText;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;

/**
 * The columns that a point is made of, and points as cells spell them.
 *
 * @param columns in the order of Neo4j's coordinates, so longitude before latitude
 */
public record Points(boolean geographic, List<String> columns) {
    private static final List<String> GEOGRAPHIC = List.of("longitude", "latitude", "height");
    private static final List<String> CARTESIAN = List.of("x", "y", "z");
    private static final Pattern PLAIN =
            Pattern.compile("POINT\\s*+Z?\\s*+(?:\\(([^()]*+)\\)|EMPTY)", Pattern.CASE_INSENSITIVE);
    private static final Pattern WGS_84 = Pattern.compile("CRS84|\\b4326\\b|\\b4979\\b");

    public static boolean isAxis(String key) {
        return GEOGRAPHIC.contains(key) || CARTESIAN.contains(key);
    }

    /** Takes a map from the name of each axis to its column. */
    public static Points ofColumns(Map<String, String> axes) {
        for (List<String> system : List.of(GEOGRAPHIC, CARTESIAN)) {
            List<String> names = system.subList(0, axes.size() > 2 ? 3 : 2);
            if (axes.keySet().equals(Set.copyOf(names))) {
                return new Points(
                        system.equals(GEOGRAPHIC), names.stream().map(axes::get).toList());
            }
        }
        throw new BadValue("these columns make no point. Give latitude and longitude, and perhaps height; or x and y,"
                + " and perhaps z.");
    }

    /** The point of one float or null for each column. */
    public Value of(List<Value> coordinates) {
        if (coordinates.stream().allMatch(Value::isNull)) {
            return Value.NULL;
        }
        List<Double> numbers = new ArrayList<>(3);
        for (int i = 0; i < columns.size(); i++) {
            String column = Texts.quote(columns.get(i));
            if (!(coordinates.get(i) instanceof Value.Real real) || !Double.isFinite(real.value())) {
                throw new BadValue(
                        coordinates.get(i).isNull()
                                ? "the point has some of its coordinates, but " + column
                                        + " is null. Give all of them or none."
                                : column + " is not a finite number. Correct it, or list it in nullValues.");
            }
            int limit = i == 0 ? 180 : 90;
            if (geographic && i < 2 && Math.abs(real.value()) > limit) {
                throw new BadValue("the " + GEOGRAPHIC.get(i) + " " + real.value() + " in " + column + " is not from -"
                        + limit + " to " + limit + ". Check that the columns are not swapped, and the option decimal;"
                        + " use x and y for other coordinates than degrees.");
            }
            numbers.add(real.value());
        }
        return TypedText.point(srid(geographic, numbers.size()), numbers);
    }

    /** Well-known text, with an SRID or else in WGS-84; or GeoJSON. */
    public static Value parse(String text) {
        if (text.startsWith("{")) {
            return ofGeoJson(JsonCells.parse(text));
        }
        Matcher plain = PLAIN.matcher(text);
        if (plain.matches() && plain.group(1) == null) {
            return Value.NULL;
        }
        String[] parts = plain.matches() ? plain.group(1).strip().split("\\s+", 4) : new String[0];
        if (parts.length == 2 || parts.length == 3) {
            return TypedText.parse("Point", "SRID=" + srid(true, parts.length) + ";" + text);
        }
        if (text.regionMatches(true, 0, "SRID=", 0, 5)) {
            return TypedText.parse("Point", text);
        }
        throw new BadValue(Texts.quote(text) + " is not a valid Point. Write it like POINT (4.9 52.4), with the"
                + " longitude first, or make the point from columns with latitude and longitude in types.");
    }

    public static Value ofGeoJson(Json json) {
        Json.Obj object = json instanceof Json.Obj given ? given : new Json.Obj(List.of(), List.of(), 0, 0);
        Json type = object.get("type");
        if (type == null || !"Point".equals(type.asText()) || !(object.get("coordinates") instanceof Json.Arr list)) {
            throw new BadValue("this is not a GeoJSON Point" + (type == null ? "" : "; its type is " + type.describe())
                    + ". Write it like {\"type\": \"Point\", \"coordinates\": [4.9, 52.4]}. To keep other shapes as"
                    + " text, leave the type out and set nested: 'json'.");
        }
        Json crs = object.get("crs");
        if (crs != null && !WGS_84.matcher(JsonText.of(crs)).find()) {
            throw new BadValue("the point's crs is not WGS-84. Convert it, or make the point from x and y in types.");
        }
        List<Double> coordinates =
                list.elements().stream().map(Points::coordinate).toList();
        return coordinates.isEmpty() ? Value.NULL : TypedText.point(srid(true, coordinates.size()), coordinates);
    }

    private static double coordinate(Json json) {
        Value value = json instanceof Json.Scalar scalar ? scalar.value() : Value.NULL;
        if (value instanceof Value.Int integer) {
            return (double) integer.value();
        }
        if (value instanceof Value.Real real) {
            return real.value();
        }
        throw new BadValue("a coordinate is " + json.describe() + ". Give a number.");
    }

    private static int srid(boolean geographic, int dimensions) {
        return dimensions > 2 ? (geographic ? 4979 : 9157) : (geographic ? 4326 : 7203);
    }
}
