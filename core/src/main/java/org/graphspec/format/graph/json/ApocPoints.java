package org.graphspec.format.graph.json;

import java.util.ArrayList;
import java.util.List;
import org.graphspec.format.json.Json;
import org.graphspec.model.BadValue;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** APOC writes a point as an object of coordinates, with or without its crs. */
public final class ApocPoints {
    private static final List<Crs> SYSTEMS = List.of(
            new Crs("wgs-84", 4326, List.of("longitude", "latitude")),
            new Crs("wgs-84-3d", 4979, List.of("longitude", "latitude", "height")),
            new Crs("cartesian", 7203, List.of("x", "y")),
            new Crs("cartesian-3d", 9157, List.of("x", "y", "z")));

    private record Crs(String name, int srid, List<String> axes) {}

    private ApocPoints() {}

    /** The value with its points as points. */
    public static Json restore(Json json) {
        if (json instanceof Json.Arr list
                && !list.elements().isEmpty()
                && list.elements().get(0) instanceof Json.Obj) {
            List<Json> points =
                    list.elements().stream().map(ApocPoints::restore).toList();
            return points.stream().anyMatch(Json.Obj.class::isInstance)
                    ? list
                    : new Json.Arr(points, list.line(), list.column());
        }
        if (json instanceof Json.Obj object) {
            for (Crs crs : SYSTEMS) {
                List<Double> coordinates = coordinates(object, crs);
                if (coordinates != null) {
                    return point(crs, coordinates, object);
                }
            }
        }
        return json;
    }

    /** Null unless the object says nothing else than a point in this system. */
    private static @Nullable List<Double> coordinates(Json.Obj object, Crs crs) {
        Json name = object.get("crs");
        long members = object.values().stream().filter(value -> !value.isNull()).count();
        if (members != crs.axes().size() + (name == null ? 0L : 1L)
                || (name != null && !crs.name().equalsIgnoreCase(name.asText()))) {
            return null;
        }
        List<Double> coordinates = new ArrayList<>(3);
        for (String axis : crs.axes()) {
            Value value = object.get(axis) instanceof Json.Scalar scalar ? scalar.value() : Value.NULL;
            if (value instanceof Value.Int integer) {
                coordinates.add((double) integer.value());
            } else if (value instanceof Value.Real real) {
                coordinates.add(real.value());
            } else {
                return null;
            }
        }
        return coordinates;
    }

    private static Json point(Crs crs, List<Double> coordinates, Json at) {
        try {
            return new Json.Scalar(TypedText.point(crs.srid(), coordinates), at.line(), at.column());
        } catch (BadValue e) {
            return new Json.Unstorable(e.reason(), null, at.line(), at.column());
        }
    }
}
