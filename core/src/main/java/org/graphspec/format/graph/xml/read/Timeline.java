package org.graphspec.format.graph.xml.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphspec.format.graph.xml.value.DeclaredType;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.xml.sax.Attributes;

/** When an item of GEXF exists, or when a property of it has which value. It is stored as lists of equal length. */
final class Timeline {
    static final List<String> BOUNDS = List.of("start", "end", "timestamp");

    private static final int SPELL_BYTES = 200;
    private static final Pattern TIME = Pattern.compile("[^<>\\[\\],;\\s\"']++");
    private static final Pattern INTERVAL = Pattern.compile("[\\[(]([^,\\[(]*+),([^,\\[(\\])]*+)");

    private record Spell(Value start, Value end, Value timestamp, Value value) {
        double rank() {
            return GexfTimes.rank(timestamp.isNull() ? start : timestamp);
        }
    }

    private final OpenItem item;
    private final GexfTimes times;
    private final XmlWalk walk;
    private final List<Spell> spells = new ArrayList<>();

    Timeline(OpenItem item, GexfTimes times, XmlWalk walk) {
        this.item = item;
        this.times = times;
        this.walk = walk;
    }

    static boolean isTimed(Attributes attributes) {
        for (int i = 0; i < attributes.getLength(); i++) {
            String name = attributes.getLocalName(i);
            if (BOUNDS.contains(name) || name.equals("startopen") || name.equals("endopen")) {
                return true;
            }
        }
        return false;
    }

    /** Version 1.2 has {@code startopen} and {@code endopen} for a bound that is not part of the interval. */
    static Value bound(Attributes attributes, String name, GexfTimes times, XmlWalk walk) {
        String text = attributes.getValue(name);
        if (text == null && !name.equals("timestamp")) {
            text = attributes.getValue(name.equals("start") ? "startopen" : "endopen");
            if (text != null) {
                walk.drop("whether an interval includes its " + name);
            }
        }
        return text == null ? Value.NULL : times.parse(text);
    }

    void add(Attributes attributes, Value value) {
        add(new Spell(
                bound(attributes, "start", times, walk),
                bound(attributes, "end", times, walk),
                bound(attributes, "timestamp", times, walk),
                value));
    }

    /** As in {@code <[2019, 2020]>}. */
    void addTimestamps(String text) {
        for (Matcher time = TIME.matcher(text.replace("<empty>", "")); time.find(); ) {
            add(new Spell(Value.NULL, Value.NULL, times.parse(time.group()), Value.NULL));
        }
    }

    /** As in {@code <[2001, 2002]; [2004, 2005]>}. */
    void addIntervals(String text) {
        for (Matcher interval = INTERVAL.matcher(text); interval.find(); ) {
            add(new Spell(times.parse(interval.group(1)), times.parse(interval.group(2)), Value.NULL, Value.NULL));
        }
        if (spells.isEmpty() && !text.isBlank() && !text.equals("<empty>")) {
            item.refuse(Code.BAD_VALUE, "intervals", Texts.quote(text) + " has none. Write <[1, 2]; [4, 5]>.");
        }
    }

    private void add(Spell spell) {
        item.hold(SPELL_BYTES);
        spells.add(spell);
    }

    /** The property itself gets the latest value, so that it has its declared type. */
    void storeAsHistoryOf(String name) {
        Spell latest = spells.get(0);
        for (Spell spell : spells) {
            latest = spell.rank() >= latest.rank() ? spell : latest;
        }
        item.offer(name, latest.value);
        item.offer(name + ".values", list(spells.stream().map(Spell::value).toList()));
        storeTimes(name + ".");
    }

    void storeTimes(String prefix) {
        store(prefix + "starts", Spell::start, true);
        store(prefix + "ends", Spell::end, false);
        store(prefix + "timestamps", Spell::timestamp, true);
    }

    private void store(String name, Function<Spell, Value> bound, boolean isStart) {
        List<Value> given = spells.stream().map(bound).toList();
        given.stream().filter(time -> !time.isNull()).findFirst().ifPresent(known -> {
            Value open = GexfTimes.open(known, isStart);
            item.offer(
                    name,
                    list(given.stream().map(time -> time.isNull() ? open : time).toList()));
        });
    }

    /** Values that cannot share a stored list, such as lists, are stored as their texts. */
    private static Value list(List<Value> values) {
        try {
            return Value.list(values);
        } catch (BadValue e) {
            return Value.ofTexts(values.stream().map(DeclaredType::print).toList());
        }
    }
}
