package org.graphspec.format.table.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.format.ItemSink;
import org.graphspec.format.table.field.Elements;
import org.graphspec.format.table.field.Frame;
import org.graphspec.format.table.field.Member;
import org.graphspec.format.table.field.Pairing;
import org.graphspec.format.table.field.RowValues;
import org.graphspec.item.End;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Row;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Applies a template to rows, and hands the sink each row's items or all that is wrong with it. */
final class RowMapper {
    /** A row is held whole, and two lists can multiply. */
    private static final int MAX_ITEMS = 1_000_000;

    private static final int ITEM_BYTES = 250;
    private static final int PROBLEMS_LISTED = 100;

    final RowValues values;

    private final Columns columns;
    private final Meter meter;
    private final ItemSink sink;
    private final Elements row;

    /** Each after the one above it. */
    private final Map<Member, Elements> lists = new LinkedHashMap<>();

    private final List<BoundItem> nodes = new ArrayList<>();
    private final List<BoundItem> relationships = new ArrayList<>();
    private final List<Pairing> pairings = new ArrayList<>();

    /** Each element of each node has a slot in the row: here is each node's first, and then their number. */
    private final int[] firstSlots;

    /** For each slot, its node as an end, or null if that is left out. */
    private @Nullable End[] slots = new End[0];

    private final List<End> ends = new ArrayList<>();
    private final IntPredicate isFilled = this::isFilled;
    private int width;
    private long largestRow;

    RowMapper(Template template, Columns columns, Meter meter, ItemSink sink) {
        this.columns = columns;
        this.meter = meter;
        this.sink = sink;
        this.values = columns.newValues(sink::report);
        this.row = new Elements(columns.root);
        template.nodes().forEach(item -> nodes.add(bind(item)));
        for (TemplateItem item : template.relationships()) {
            RelItem link = (RelItem) item.item();
            BoundItem bound = bind(item);
            relationships.add(bound);
            pairings.add(new Pairing(
                    nodes.get(link.startIndex()).elements, nodes.get(link.endIndex()).elements, bound.elements));
        }
        this.firstSlots = new int[nodes.size() + 1];
        indexAs(nodes.size());
    }

    private BoundItem bind(TemplateItem item) {
        Elements elements = elementsAt(columns.member(item.each()));
        elements.name();
        return new BoundItem(item, elements, columns, sink::report);
    }

    private Elements elementsAt(Member member) {
        Elements elements = member.depth == 0 ? row : lists.get(member);
        if (elements == null) {
            elements = new Elements(member, elementsAt(columns.holder(member)));
            lists.put(member, elements);
        }
        return elements;
    }

    Stream<BoundItem> items() {
        return Stream.concat(nodes.stream(), relationships.stream());
    }

    /** @param remark see {@code RowCells} */
    void map(Frame frame, Supplier<String> remark) {
        row.startRow(frame);
        long size = lists.isEmpty() ? 0 : expand();
        if (size > MAX_ITEMS) {
            reject(List.of(tooLarge(frame)));
            return;
        }
        if (size > largestRow) {
            meter.reserve(ITEM_BYTES * (size - largestRow));
            largestRow = size;
        }
        List<NodeItem> rowNodes = nodes();
        List<RelItem> rowRelationships = relationships(rowNodes.size());
        int used = firstSlots[nodes.size()];
        if (!values.problems.isEmpty()) {
            indexAs(used);
            sink.rejectRow(values.problems.stream()
                    .distinct()
                    .map(problem -> new Problem(
                            problem.severity(), problem.code(), problem.place(), problem.message() + remark.get()))
                    .toList());
        } else if (used > 0 && !values.isInDoubt()) {
            indexAs(used);
            sink.row(new Row(rowNodes, rowRelationships), isFilled);
        }
    }

    /** A row that is not even looked into. */
    void reject(List<Problem> problems) {
        indexAs(nodes.size());
        sink.rejectRow(problems);
    }

    private void indexAs(int slotCount) {
        if (width != Math.max(1, slotCount)) {
            width = Math.max(1, slotCount);
            sink.indexRows(width);
        }
    }

    private boolean isFilled(int slot) {
        return slots[slot] != null;
    }

    /** Finds the row's elements, and gives the number of its items, or some number past the limit. */
    private long expand() {
        for (Elements list : lists.values()) {
            list.fill(values, MAX_ITEMS);
            if (list.size() > MAX_ITEMS) {
                return list.size();
            }
        }
        long size = 0;
        for (BoundItem node : nodes) {
            size += node.elements.size();
        }
        for (Pairing pairing : pairings) {
            size += pairing.count(MAX_ITEMS - size);
        }
        return size;
    }

    private Problem tooLarge(Frame frame) {
        String sizes = lists.values().stream()
                .filter(list -> list.size() > 1)
                .map(list -> Texts.quote(list.member.path.text()) + " has "
                        + (list.size() > MAX_ITEMS ? "more than " + MAX_ITEMS : list.size()))
                .collect(Collectors.joining(", "));
        return Problem.error(
                Code.LIMIT,
                values.places.of(frame, columns.root),
                "the row would give more than the limit of " + MAX_ITEMS + " nodes and relationships: of elements, "
                        + sizes + ". A relationship between unrelated lists joins every pair, so join each to the"
                        + " row's node instead; or make a long list the rows, with the option rows.");
    }

    private List<NodeItem> nodes() {
        for (int i = 0; i < nodes.size(); i++) {
            firstSlots[i + 1] = firstSlots[i] + nodes.get(i).elements.size();
        }
        int used = firstSlots[nodes.size()];
        if (slots.length < used) {
            slots = Arrays.copyOf(slots, used);
        }
        List<NodeItem> made = new ArrayList<>(used);
        int slot = 0;
        for (BoundItem bound : nodes) {
            for (int i = 0; i < bound.elements.size(); i++) {
                NodeItem node = goesOn() ? bound.node(values, bound.elements.frame(i)) : null;
                slots[slot++] = node == null ? null : end(made.size());
                if (node != null) {
                    made.add(node);
                }
            }
        }
        return made;
    }

    private End end(int index) {
        if (index == ends.size()) {
            ends.add(new End.Index(index, Place.NOWHERE));
        }
        return ends.get(index);
    }

    private List<RelItem> relationships(int expected) {
        List<RelItem> made = new ArrayList<>(relationships.isEmpty() ? 0 : expected);
        for (int i = 0; i < relationships.size(); i++) {
            BoundItem bound = relationships.get(i);
            RelItem link = (RelItem) bound.template.item();
            int starts = firstSlots[link.startIndex()];
            int finishes = firstSlots[link.endIndex()];
            if (lists.isEmpty()) {
                addRelationship(bound, 0, starts, finishes, made);
            } else {
                pairings.get(i)
                        .forEach(
                                (start, end, own) -> addRelationship(bound, own, starts + start, finishes + end, made));
            }
        }
        return made;
    }

    private void addRelationship(BoundItem bound, int element, int start, int end, List<RelItem> made) {
        RelItem relationship =
                goesOn() ? bound.relationship(values, bound.elements.frame(element), slots[start], slots[end]) : null;
        if (relationship != null) {
            made.add(relationship);
        }
    }

    private boolean goesOn() {
        meter.checkTermination();
        return values.problems.size() < PROBLEMS_LISTED;
    }
}
