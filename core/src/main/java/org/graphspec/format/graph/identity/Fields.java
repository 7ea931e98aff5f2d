package org.graphspec.format.graph.identity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import org.graphspec.format.json.Json;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** One node or edge as the file has it. Members are taken one by one; a bad one is noted and read as absent. */
public final class Fields {
    public static final Json.Obj EMPTY = new Json.Obj(List.of(), List.of(), 0, 0);

    private final Json.Obj object;
    private final Place place;
    private final boolean isObject;
    private final List<String> taken = new ArrayList<>(6);
    private final List<Problem> problems;

    public Fields(Json json, Place path) {
        this(json, path, new ArrayList<>(0));
    }

    private Fields(Json json, Place path, List<Problem> problems) {
        this.problems = problems;
        place = json.at(path);
        isObject = json instanceof Json.Obj;
        object = isObject ? (Json.Obj) json : EMPTY;
        if (!isObject) {
            problems.add(Problem.error(Code.WRONG_TYPE, place, "this is " + json.describe() + ". Give an object."));
        }
    }

    public static Json.Obj newObject(int line, int column) {
        return new Json.Obj(new ArrayList<>(), new ArrayList<>(), line, column);
    }

    /** Adds a member to an object whose lists may grow. */
    public static void put(Json.Obj object, String key, Json value) {
        object.keys().add(key);
        object.values().add(value);
    }

    /** A copy without these members, in lists that the caller may add to. */
    public static Json.Obj without(Json.Obj object, String... keys) {
        return without(object, Arrays.asList(keys));
    }

    private static Json.Obj without(Json.Obj object, List<String> keys) {
        Json.Obj rest = newObject(object.line(), object.column());
        for (int i = 0; i < object.keys().size(); i++) {
            if (!keys.contains(object.keys().get(i))) {
                put(rest, object.keys().get(i), object.values().get(i));
            }
        }
        return rest;
    }

    /** Where its properties are: some formats have them in an object of their own. */
    Place propertiesPlace() {
        return taken.contains("properties") ? place("properties") : place;
    }

    Place propertyPlace(String key, Json value) {
        Place path = propertiesPlace().key(key);
        return value.line() == 0 ? path : value.at(path);
    }

    public Json.Obj whole() {
        return object;
    }

    public Place place() {
        return place;
    }

    public List<Problem> problems() {
        return problems;
    }

    /** The place of a member, which may be absent. */
    public Place place(String key) {
        int index = object.keys().indexOf(key);
        return index < 0 ? place.key(key) : object.values().get(index).at(place.key(key));
    }

    public void report(Code code, String key, String message) {
        if (isObject) {
            problems.add(Problem.error(code, place(key), message));
        }
    }

    @Nullable
    public Json take(String key) {
        taken.add(key);
        if (object.keys().indexOf(key) != object.keys().lastIndexOf(key)) {
            report(Code.DUPLICATE_KEY, key, "the key is given twice. Keep one.");
        }
        return object.get(key);
    }

    @Nullable
    public Json require(String key) {
        Json json = take(key);
        if (json == null) {
            report(Code.MISSING_KEY, key, "the key is missing. Add it.");
        }
        return json;
    }

    @Nullable
    public String text(String key, @Nullable Json json) {
        if (json != null && json.asText() == null) {
            wrongType(key, json, "a string");
        }
        return json == null ? null : json.asText();
    }

    /** An id that is a string or a whole number, which mean the same. */
    @Nullable
    public String id(String key, @Nullable Json json) {
        String id = json == null ? null : Ids.plain(json);
        if (json != null && id == null) {
            wrongType(key, json, "a string or a whole number");
        }
        return id;
    }

    public Json.Obj takeObject(String key) {
        Json json = take(key);
        if (json != null && !(json instanceof Json.Obj)) {
            wrongType(key, json, "an object");
        }
        return json instanceof Json.Obj found ? found : EMPTY;
    }

    /** The object under a key, whose problems are this item's. */
    public Fields inside(String key) {
        Json json = take(key);
        return new Fields(
                json != null ? json : new Json.Obj(List.of(), List.of(), place.line(), place.column()),
                place.key(key),
                problems);
    }

    public List<String> takeLabels() {
        return takeLabels("labels");
    }

    public List<String> takeLabels(String key) {
        Json json = take(key);
        List<String> labels = asLabels(json);
        if (json != null && labels == null) {
            wrongType(key, json, "a list of strings");
        }
        return labels == null ? List.of() : labels;
    }

    /** Null unless it is a list of strings. */
    public static @Nullable List<String> asLabels(@Nullable Json json) {
        if (!(json instanceof Json.Arr array)) {
            return null;
        }
        LinkedHashSet<String> labels = new LinkedHashSet<>();
        for (Json element : array.elements()) {
            String label = element.asText();
            if (label == null) {
                return null;
            }
            labels.add(label);
        }
        return List.copyOf(labels);
    }

    /** The members that were not taken, in lists that the caller may add to. */
    public Json.Obj rest() {
        return without(object, taken);
    }

    void wrongType(String key, Json json, String wanted) {
        report(Code.WRONG_TYPE, key, "found " + json.describe() + ". Give " + wanted + ".");
    }
}
