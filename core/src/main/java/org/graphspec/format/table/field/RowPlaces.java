package org.graphspec.format.table.field;

import static java.util.Objects.requireNonNull;

import org.graphspec.format.json.Json;
import org.graphspec.problem.Place;

/** Tells where the values and items of the current row stand in the input. */
public final class RowPlaces {
    private Place rowPlace = Place.NOWHERE;

    RowPlaces() {}

    void startRow(Place place) {
        rowPlace = place;
    }

    /** Where the value at {@code target} stands, or would. */
    public Place of(Frame element, Member target) {
        Frame frame = element.holding(target);
        Place place = path(frame, target);
        Json json = frame.json;
        for (int from = frame.member.depth; json instanceof Json.Obj object && from < target.depth; ) {
            FieldPath rest = target.path.after(from);
            int steps = object.keys().contains(rest.text()) ? rest.size() : 1;
            int key = object.keys().indexOf(rest.first(steps).text());
            json = key < 0 ? null : object.values().get(key);
            place = json == null ? place : at(json, place);
            from += steps;
        }
        return place;
    }

    /** The same, where it is known to be {@code json}. */
    Place of(Frame element, Member target, Json json) {
        return at(json, path(element, target));
    }

    private Place path(Frame element, Member target) {
        Frame frame = element.holding(target);
        String path = frame.pathTo(target);
        boolean dot =
                !path.isEmpty() && !path.startsWith("[") && !rowPlace.path().isEmpty();
        Place place = new Place(
                rowPlace.stem(), rowPlace.index(), rowPlace.member() + (dot ? "." : "") + path, 0, 0, rowPlace.file());
        return positioned(place, frame);
    }

    /** Where the element's instance of a template item is. Without lines, as in a Cypher list, the row is named too. */
    public Place ofItem(Frame frame, Place item, String dottedItem) {
        if (rowPlace.line() == 0) {
            String element = frame.isRow() ? dottedItem : "." + frame.path() + dottedItem;
            return new Place(rowPlace.stem(), rowPlace.index(), rowPlace.member() + element, 0, 0, rowPlace.file());
        }
        Place place = positioned(frame.isRow() ? item : new Place(frame.path(), -1, dottedItem, 0, 0), frame);
        return rowPlace.file().isEmpty() ? place : place.in(rowPlace.file());
    }

    private Place positioned(Place place, Frame element) {
        Frame frame = element;
        while (!frame.isRow() && (frame.json == null || frame.json.line() == 0)) {
            frame = frame.outer;
        }
        return frame.isRow()
                ? place.at(rowPlace.line(), rowPlace.column())
                : requireNonNull(frame.json).at(place);
    }

    private static Place at(Json json, Place place) {
        return json.line() == 0 ? place : json.at(place);
    }
}
