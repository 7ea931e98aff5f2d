package org.graphspec.format.spec;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.item.End;
import org.graphspec.item.Item;
import org.graphspec.item.rule.ItemCheck;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The members of one item by their types. A bad member is reported and read as if it were absent. */
final class ItemMembers {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,10}");
    private static final Map<String, String> OTHER_FORMATS_WORDS = Map.of(
            "properties",
            "props",
            "attributes",
            "props",
            "data",
            "props",
            "source",
            "start",
            "from",
            "start",
            "target",
            "end",
            "to",
            "end",
            "label",
            "type",
            "labels",
            "type");

    private final Json.Obj item;
    private final Place place;
    private final PropertyReader properties;
    private final List<Problem> problems;
    /** A problem after which the item's other checks would be noise, such as props under a wrong name. */
    private boolean misshapen;

    /** A bit for the hash of each key, since most of those that are asked for are absent. */
    private long keyBits;

    ItemMembers(Json json, Place path, List<String> valid, PropertyReader properties, List<Problem> problems) {
        this.place = json.at(path);
        this.properties = properties;
        this.problems = problems;
        this.item = json instanceof Json.Obj object ? object : new Json.Obj(List.of(), List.of(), 0, 0);
        if (!(json instanceof Json.Obj)) {
            problems.add(Problem.error(Code.WRONG_TYPE, place, "the item is " + json.describe() + ". Give an object."));
            misshapen = true;
        }
        int seen = 0;
        for (int i = 0; i < item.keys().size(); i++) {
            String key = item.keys().get(i);
            Json value = item.values().get(i);
            keyBits |= 1L << key.hashCode();
            int known = valid.indexOf(key);
            if (known >= 0) {
                if ((seen & 1 << known) != 0) {
                    report(Code.DUPLICATE_KEY, key, value, "the key is given twice. Keep one.");
                }
                seen |= 1 << known;
            } else if (!(value.isNull() && ItemReader.KEYS.contains(key))) {
                report(Code.UNKNOWN_KEY, key, value, "unknown key. " + remedy(key, valid));
                misshapen = true;
            }
        }
    }

    private static String remedy(String key, List<String> valid) {
        String meant = OTHER_FORMATS_WORDS.get(key);
        return Texts.nearest(meant != null && valid.contains(meant) ? meant : key, valid)
                .map(name -> "Did you mean " + Texts.quote(name) + "?")
                .orElse("Put data under props; this item takes " + Texts.quoteAll(valid)
                        + ". A table needs a template.");
    }

    private @Nullable Json member(String key) {
        return (keyBits & 1L << key.hashCode()) == 0 ? null : item.get(key);
    }

    Place place() {
        return place;
    }

    List<Problem> problems() {
        return problems;
    }

    /** Whether nothing is wrong with the item that was read from these members. */
    boolean check(Item read) {
        if (!misshapen) {
            ItemCheck.check(read, this::locate, problems);
        }
        return problems.isEmpty();
    }

    private Place locate(String member, @Nullable String key) {
        Json json = item.get(member);
        Place path = key == null ? place.key(member) : place.key(member).key(key);
        if (json instanceof Json.Obj object && object.keys().contains(key)) {
            json = object.values().get(object.keys().indexOf(key));
        }
        return json == null ? path : json.at(path);
    }

    void require(String... keys) {
        for (String key : keys) {
            if (!misshapen && member(key) == null) {
                problems.add(Problem.error(
                        Code.MISSING_KEY,
                        place.key(key),
                        "a relationship needs start, end and type. Add " + key + "; a node's data goes under props."));
            }
        }
    }

    @Nullable
    String text(String key) {
        Json json = member(key);
        if (json != null && json.asText() == null) {
            wrongType(key, json, "a string");
        }
        return json == null ? null : json.asText();
    }

    <T> T flag(String key, T absent, T yes, T no) {
        Json json = member(key);
        if (json instanceof Json.Scalar scalar && scalar.value() instanceof Value.Bool flag) {
            return flag.value() ? yes : no;
        }
        if (json != null) {
            wrongType(key, json, "true or false");
        }
        return absent;
    }

    /** A list of strings without its repeats, or one string. */
    List<String> names(String key, List<String> absent) {
        Json json = member(key);
        if (json == null) {
            return absent;
        }
        List<Json> elements = json instanceof Json.Arr array ? array.elements() : List.of(json);
        List<String> names = new ArrayList<>(elements.size());
        for (Json element : elements) {
            String name = element.asText();
            if (name == null) {
                wrongType(key, element, "a list of strings");
                misshapen |= key.equals("labels");
            } else {
                names.add(name);
            }
        }
        return names.size() > 1 ? List.copyOf(new LinkedHashSet<>(names)) : names;
    }

    Map<String, Value> values(String key) {
        Json json = member(key);
        if (json instanceof Json.Obj object) {
            return properties.readAll(object, () -> place.key(key), problems);
        }
        if (json != null) {
            wrongType(key, json, "an object");
            misshapen = true;
        }
        return Map.of();
    }

    /** {@code match} and {@code update} take the same forms. */
    <T> T selection(
            String key, T absent, T yes, T no, Function<List<String>, T> keys, Function<Map<String, Value>, T> values) {
        Json json = member(key);
        if (json == null) {
            return absent;
        } else if (json instanceof Json.Obj) {
            return values.apply(values(key));
        } else if (json instanceof Json.Arr || json.asText() != null) {
            return keys.apply(names(key, List.of()));
        } else if (json instanceof Json.Scalar scalar && scalar.value() instanceof Value.Bool flag) {
            return flag.value() ? yes : no;
        }
        wrongType(key, json, "a list of keys, an object, true or false");
        return no;
    }

    End end(String key) {
        Json json = member(key);
        if (json == null) {
            return new End.Index(0, place);
        }
        Place at = new Place(
                place.stem(), place.index(), key.equals("start") ? ".start" : ".end", json.line(), json.column());
        if (json instanceof Json.Obj object && object.keys().size() == 1) {
            Json id = object.get("id");
            String text = id == null ? null : id.asText();
            if (text != null) {
                return new End.Id(text, at);
            }
        }
        double index = json instanceof Json.Scalar scalar ? number(scalar.value()) : -1;
        if (index < 0 || index != Math.rint(index) || index > Integer.MAX_VALUE) {
            report(
                    Code.BAD_REFERENCE,
                    key,
                    json,
                    "this is " + json.describe() + ". Give a node's index, from 0, or {\"id\": \"...\"}.");
        }
        return new End.Index((int) index, at);
    }

    private static double number(Value value) {
        if (value instanceof Value.Int integer) {
            return (double) integer.value();
        }
        if (value instanceof Value.Text text && DIGITS.matcher(text.value()).matches()) {
            return Double.parseDouble(text.value());
        }
        return value instanceof Value.Real real ? real.value() : -1;
    }

    private void wrongType(String key, Json json, String wanted) {
        report(Code.WRONG_TYPE, key, json, "found " + json.describe() + ". Give " + wanted + ".");
    }

    private void report(Code code, String key, Json json, String message) {
        problems.add(Problem.error(code, json.at(place.key(key)), message));
    }

    boolean has(String key) {
        return member(key) != null;
    }
}
