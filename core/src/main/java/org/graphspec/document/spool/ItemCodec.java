package org.graphspec.document.spool;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.graphspec.item.End;
import org.graphspec.item.Exists;
import org.graphspec.item.Item;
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

/** An item in a spool. Forms, names and lists of names are kept once, and written as numbers. A node's id is dropped. */
public final class ItemCodec {
    private static final int NODE = 0;
    private static final int RELATIONSHIP = 1;
    private static final int ROW = 2;
    private static final int KEYS = -1;
    private static final int VALUES = -2;
    private static final int IN_FULL = -1;
    private static final End NO_END = new End.Index(-1, Place.NOWHERE);
    private static final List<Match> FIXED_MATCHES = List.of(Match.Fixed.values());
    private static final List<Update> FIXED_UPDATES = List.of(Update.Fixed.values());
    private static final List<Exists> EXISTS = List.of(Exists.values());

    private final Numbering<String> names;
    private final Numbering<List<String>> nameLists;
    private final ItemForms forms;
    final PlaceCodec places;

    private UnaryOperator<Place> locator = UnaryOperator.identity();

    public ItemCodec(Meter meter) {
        names = new Numbering<>(meter);
        nameLists = new Numbering<>(meter);
        forms = new ItemForms(meter);
        places = new PlaceCodec(meter);
    }

    /** From now on an item's place is written as this gives it. */
    public void locateWith(UnaryOperator<Place> newLocator) {
        locator = newLocator;
    }

    public Place locate(Place place) {
        return locator.apply(place);
    }

    /** Whether an item has this label, type or key. */
    public boolean mentions(String name) {
        return forms.mention(name) || names.has(name) || nameLists.entries().anyMatch(list -> list.contains(name));
    }

    public void write(MergeUnit part, Spool out) {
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

    public MergeUnit read(Spool.Cursor in) {
        return switch (in.small()) {
            case NODE -> readNode(in);
            case RELATIONSHIP -> readRelationship(in);
            default -> readRow(in);
        };
    }

    private Row readRow(Spool.Cursor in) {
        int size = in.small();
        List<NodeItem> nodes = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            nodes.add(readNode(in));
        }
        size = in.small();
        List<RelItem> relationships = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            relationships.add(readRelationship(in));
        }
        return new Row(nodes, relationships);
    }

    private void writeNode(NodeItem node, Spool out) {
        places.write(locator.apply(node.place()), out);
        if (!writeByForm(node, out)) {
            nameLists.write(node.labels(), out);
            nameLists.write(node.matchLabels(), out);
            writeBody(node.body(), out);
            out.number(node.statesMatchLabels() ? 1 : 0);
        }
    }

    private NodeItem readNode(Spool.Cursor in) {
        Place place = places.read(in);
        int number = in.small();
        if (number == IN_FULL) {
            return new NodeItem(place, nameLists.read(in), nameLists.read(in), readBody(in), null, in.small() == 1);
        }
        ItemForms.Form form = forms.get(number);
        ItemForms.Outline outline = form.outline;
        return new NodeItem(
                place, outline.names(), outline.matchLabels(), readBody(form, in), null, outline.statesMatchLabels());
    }

    private void writeRelationship(RelItem relationship, Spool out) {
        writeEnd(relationship.start(), out);
        writeEnd(relationship.end(), out);
        writeWithoutEnds(relationship, locator.apply(relationship.place()), out);
    }

    private RelItem readRelationship(Spool.Cursor in) {
        return readBetween(readEnd(in), readEnd(in), in);
    }

    public void writeWithoutEnds(RelItem relationship, Spool out) {
        writeWithoutEnds(relationship, relationship.place(), out);
    }

    private void writeWithoutEnds(RelItem relationship, Place place, Spool out) {
        places.write(place, out);
        if (!writeByForm(relationship, out)) {
            names.write(relationship.type(), out);
            writeBody(relationship.body(), out);
        }
    }

    public RelItem readWithoutEnds(Spool.Cursor in) {
        return readBetween(NO_END, NO_END, in);
    }

    private RelItem readBetween(End start, End end, Spool.Cursor in) {
        Place place = places.read(in);
        int number = in.small();
        if (number == IN_FULL) {
            return new RelItem(place, start, names.read(in), end, readBody(in));
        }
        ItemForms.Form form = forms.get(number);
        return new RelItem(place, start, form.outline.names().get(0), end, readBody(form, in));
    }

    /** False if the item has no form, so that all of it must follow. */
    private boolean writeByForm(Item item, Spool out) {
        ItemForms.Form form = forms.of(item);
        out.number(form == null ? IN_FULL : form.number);
        if (form != null) {
            item.body().props().forEach((key, value) -> ValueCodec.write(value, out));
        }
        return form != null;
    }

    private static MergeRequest readBody(ItemForms.Form form, Spool.Cursor in) {
        Value[] values = new Value[form.keys.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = ValueCodec.read(in);
        }
        MergeRequest request = form.outline.request();
        return values.length == 0 ? request : request.withProps(form.keys.with(values));
    }

    private void writeEnd(End end, Spool out) {
        out.number(end instanceof End.Id ? 1 : 0);
        if (end instanceof End.Id named) {
            out.text(named.id());
        } else {
            out.number(((End.Index) end).index());
        }
        places.write(end.place(), out);
    }

    private End readEnd(Spool.Cursor in) {
        return in.small() == 1 ? new End.Id(in.text(), places.read(in)) : new End.Index(in.small(), places.read(in));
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
}
