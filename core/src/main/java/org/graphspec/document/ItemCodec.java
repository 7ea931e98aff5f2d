package org.graphspec.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.graphspec.item.End;
import org.graphspec.item.Exists;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.MergeUnit;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Row;
import org.graphspec.item.Update;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.problem.Place;

/** An item's form in a spool. Names and lists of names are kept once, and written as numbers. A node's id is dropped. */
final class ItemCodec {
    private static final int NODE = 0;
    private static final int RELATIONSHIP = 1;
    private static final int ROW = 2;
    private static final int KEYS = -1;
    private static final int VALUES = -2;
    private static final int NO_PLACE = -2;
    private static final int IN_FILE = -3;
    private static final End NO_END = new End.Index(-1, Place.NOWHERE);
    private static final List<Match> FIXED_MATCHES = List.of(Match.Fixed.values());
    private static final List<Update> FIXED_UPDATES = List.of(Update.Fixed.values());
    private static final List<Exists> EXISTS = List.of(Exists.values());

    private final Dictionary<String> names;
    private final Dictionary<List<String>> nameLists;

    private UnaryOperator<Place> locator = UnaryOperator.identity();

    ItemCodec(Meter meter) {
        names = new Dictionary<>(meter);
        nameLists = new Dictionary<>(meter);
    }

    /** From now on an item's place is written as this gives it. */
    void locateWith(UnaryOperator<Place> newLocator) {
        locator = newLocator;
    }

    Place locate(Place place) {
        return locator.apply(place);
    }

    /** Whether an item has this label, type or key. */
    boolean mentions(String name) {
        return names.numbers.containsKey(name) || nameLists.entries.stream().anyMatch(list -> list.contains(name));
    }

    void write(MergeUnit part, Spool out) {
        if (part instanceof Row row) {
            out.number(ROW);
            out.number(row.nodes().size());
            row.nodes().forEach(node -> writeNode(node, out));
            out.number(row.relationships().size());
            row.relationships().forEach(relationship -> writeRelationship(relationship, out));
        } else if (part instanceof NodeItem node) {
            out.number(NODE);
            writeNode(node, out);
        } else {
            out.number(RELATIONSHIP);
            writeRelationship((RelItem) part, out);
        }
        out.endRecord();
    }

    MergeUnit read(Spool.Cursor in) {
        return switch (in.small()) {
            case NODE -> readNode(in);
            case RELATIONSHIP -> readRelationship(in);
            default -> new Row(readList(in, this::readNode), readList(in, this::readRelationship));
        };
    }

    private static <T> List<T> readList(Spool.Cursor in, Function<Spool.Cursor, T> element) {
        int size = in.small();
        List<T> list = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            list.add(element.apply(in));
        }
        return list;
    }

    private void writeNode(NodeItem node, Spool out) {
        writePlace(locator.apply(node.place()), out);
        nameLists.write(node.labels(), out);
        nameLists.write(node.matchLabels(), out);
        writeBody(node.body(), out);
        out.number(node.statesMatchLabels() ? 1 : 0);
    }

    private NodeItem readNode(Spool.Cursor in) {
        return new NodeItem(readPlace(in), nameLists.read(in), nameLists.read(in), readBody(in), null, in.small() == 1);
    }

    private void writeRelationship(RelItem relationship, Spool out) {
        writePlace(locator.apply(relationship.place()), out);
        writeEnd(relationship.start(), out);
        names.write(relationship.type(), out);
        writeEnd(relationship.end(), out);
        writeBody(relationship.body(), out);
    }

    private RelItem readRelationship(Spool.Cursor in) {
        return new RelItem(readPlace(in), readEnd(in), names.read(in), readEnd(in), readBody(in));
    }

    void writeWithoutEnds(RelItem relationship, Spool out) {
        writePlace(relationship.place(), out);
        names.write(relationship.type(), out);
        writeBody(relationship.body(), out);
    }

    RelItem readWithoutEnds(Spool.Cursor in) {
        return new RelItem(readPlace(in), NO_END, names.read(in), NO_END, readBody(in));
    }

    private void writeEnd(End end, Spool out) {
        out.number(end instanceof End.Id ? 1 : 0);
        if (end instanceof End.Id named) {
            out.text(named.id());
        } else {
            out.number(((End.Index) end).index());
        }
        writePlace(end.place(), out);
    }

    private End readEnd(Spool.Cursor in) {
        return in.small() == 1 ? new End.Id(in.text(), readPlace(in)) : new End.Index(in.small(), readPlace(in));
    }

    void writePlace(Place place, Spool out) {
        if (place.equals(Place.NOWHERE)) {
            out.number(NO_PLACE);
            return;
        }
        if (!place.file().isEmpty()) {
            out.number(IN_FILE);
            names.write(place.file(), out);
        }
        out.number(place.index());
        // Only the name of an array is sure to repeat.
        if (place.index() >= 0) {
            names.write(place.stem(), out);
        } else {
            out.text(place.stem());
        }
        out.text(place.member());
        out.number(place.line());
        out.number(place.column());
    }

    Place readPlace(Spool.Cursor in) {
        int index = in.small();
        if (index == NO_PLACE) {
            return Place.NOWHERE;
        }
        String file = "";
        if (index == IN_FILE) {
            file = names.read(in);
            index = in.small();
        }
        return new Place(index >= 0 ? names.read(in) : in.text(), index, in.text(), in.small(), in.small(), file);
    }

    private void writeBody(MergeRequest body, Spool out) {
        writeValues(body.props(), out);
        if (body.match() instanceof Match.Keys listed) {
            out.number(KEYS);
            nameLists.write(listed.keys(), out);
        } else if (body.match() instanceof Match.Values explicit) {
            out.number(VALUES);
            writeValues(explicit.values(), out);
        } else {
            out.number(FIXED_MATCHES.indexOf(body.match()));
        }
        if (body.update() instanceof Update.Keys listed) {
            out.number(KEYS);
            nameLists.write(listed.keys(), out);
        } else if (body.update() instanceof Update.Values explicit) {
            out.number(VALUES);
            writeValues(explicit.values(), out);
        } else {
            out.number(FIXED_UPDATES.indexOf(body.update()));
        }
        out.number(body.replace() ? 1 : 0);
        out.number(EXISTS.indexOf(body.exists()));
    }

    private MergeRequest readBody(Spool.Cursor in) {
        Map<String, Value> props = readValues(in);
        int tag = in.small();
        Match match = tag == KEYS
                ? new Match.Keys(nameLists.read(in))
                : tag == VALUES ? new Match.Values(readValues(in)) : FIXED_MATCHES.get(tag);
        tag = in.small();
        Update update = tag == KEYS
                ? new Update.Keys(nameLists.read(in))
                : tag == VALUES ? new Update.Values(readValues(in)) : FIXED_UPDATES.get(tag);
        return new MergeRequest(props, match, update, in.small() == 1, EXISTS.get(in.small()));
    }

    private void writeValues(Map<String, Value> values, Spool out) {
        out.number(values.size());
        values.forEach((key, value) -> {
            names.write(key, out);
            ValueCodec.write(value, out);
        });
    }

    private Map<String, Value> readValues(Spool.Cursor in) {
        int size = in.small();
        if (size <= 1) {
            return size == 0 ? Map.of() : Map.of(names.read(in), ValueCodec.read(in));
        }
        Map<String, Value> values = new LinkedHashMap<>(size + size / 2);
        for (int i = 0; i < size; i++) {
            values.put(names.read(in), ValueCodec.read(in));
        }
        return values;
    }

    private static final class Dictionary<T> {
        private static final int ENTRY_BYTES = 160;

        private final Meter meter;
        private final Map<T, Integer> numbers = new HashMap<>();
        private final List<T> entries = new ArrayList<>();

        Dictionary(Meter meter) {
            this.meter = meter;
        }

        void write(T entry, Spool out) {
            Integer number = numbers.get(entry);
            if (number == null) {
                meter.reserve(ENTRY_BYTES);
                number = entries.size();
                numbers.put(entry, number);
                entries.add(entry);
            }
            out.number(number);
        }

        T read(Spool.Cursor in) {
            return entries.get(in.small());
        }
    }
}
