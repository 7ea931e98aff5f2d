package org.graphspec.format.table.template;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphspec.format.ItemSink;
import org.graphspec.format.table.cell.Ambiguous;
import org.graphspec.format.table.cell.CellReader;
import org.graphspec.item.End;
import org.graphspec.item.Match;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Row;
import org.graphspec.model.BadValue;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;

/** Applies a template to rows, and hands the sink each row's items or all that is wrong with it. */
public final class RowMapper {
    private static final Value EMPTY = Value.of("");
    private static final int LEFT_OUT = -1;

    private final ItemSink sink;
    private final List<Problem> problems = new ArrayList<>();

    /** What is said once, however many rows it is true of. */
    private final Set<CellReader> ambiguous = new HashSet<>();

    private final Set<Place> warned = new HashSet<>();

    /** For each node of the template, its index in the current row. */
    private final int[] indices;

    private final End[] ends;
    private Value[] cells = new Value[0];

    public RowMapper(Template template, ItemSink sink) {
        this.sink = sink;
        this.indices = new int[template.nodes().size()];
        this.ends = IntStream.range(0, indices.length)
                .mapToObj(index -> new End.Index(index, Place.NOWHERE))
                .toArray(End[]::new);
        sink.indexRows(indices.length);
    }

    public void map(Binding binding, RowCells row) {
        problems.clear();
        if (readCells(binding, row)) {
            List<NodeItem> nodes = nodes(binding, row);
            List<RelItem> relationships = relationships(binding, row);
            if (problems.isEmpty()) {
                sink.row(new Row(nodes, relationships), node -> indices[node] != LEFT_OUT);
            }
        }
        if (!problems.isEmpty()) {
            sink.rejectRow(problems.stream().distinct().toList());
        }
    }

    private boolean readCells(Binding binding, RowCells row) {
        if (cells.length < binding.width) {
            cells = new Value[binding.width];
        }
        boolean settled = true;
        for (int i = 0; i < binding.used.length; i++) {
            int column = binding.used[i];
            CellReader reader = binding.readers[i];
            try {
                cells[column] = row.value(column, reader);
                reader.note(row::place, column);
            } catch (BadValue e) {
                problems.add(Problem.error(Code.BAD_VALUE, row.place(column), e.reason()));
            } catch (Ambiguous e) {
                settled = false;
                if (ambiguous.add(reader)) {
                    sink.report(Problem.error(Code.AMBIGUOUS, row.place(column), e.reason()));
                }
            }
        }
        return settled && problems.isEmpty();
    }

    private List<NodeItem> nodes(Binding binding, RowCells row) {
        List<NodeItem> nodes = new ArrayList<>(indices.length);
        for (int i = 0; i < indices.length; i++) {
            BoundItem bound = binding.nodes.get(i);
            indices[i] = isWanted(bound, row) ? nodes.size() : LEFT_OUT;
            if (indices[i] != LEFT_OUT) {
                NodeItem node = (NodeItem) bound.template.item();
                nodes.add(new NodeItem(
                        row.place(bound.template), node.labels(), node.matchLabels(), bound.body(cells), null));
            }
        }
        return nodes;
    }

    private List<RelItem> relationships(Binding binding, RowCells row) {
        List<RelItem> relationships = new ArrayList<>(binding.relationships.size());
        for (BoundItem bound : binding.relationships) {
            RelItem item = (RelItem) bound.template.item();
            int start = indices[item.startIndex()];
            int end = indices[item.endIndex()];
            if (start != LEFT_OUT && end != LEFT_OUT && isWanted(bound, row)) {
                relationships.add(
                        new RelItem(row.place(bound.template), ends[start], item.type(), ends[end], bound.body(cells)));
            }
        }
        return relationships;
    }

    private boolean isWanted(BoundItem bound, RowCells row) {
        TemplateItem item = bound.template;
        String nullCell = bound.matchCellWith(Value.NULL, cells);
        if (nullCell != null) {
            if (!item.optional()) {
                problems.add(Problem.error(
                        Code.NULL_MATCH,
                        row.place(nullCell),
                        "the match key is null. Give it a value, or set optional: true on " + item.path()
                                + " to leave that out of such rows."));
            }
            return false;
        }
        if (bound.isBlank(cells)) {
            if (item.optional()) {
                return false;
            }
            if (item.item() instanceof NodeItem
                    && item.item().body().match() == Match.Fixed.ABSENT
                    && warned.add(item.path())) {
                sink.report(Problem.warning(
                        Code.NO_KEY,
                        row.place(item),
                        "all of this node's cells are null, so the row does not identify it. Set optional: true to"
                                + " leave it out of such rows."));
            }
        }
        String emptyCell = bound.matchCellWith(EMPTY, cells);
        if (emptyCell != null && warned.add(item.path())) {
            sink.report(Problem.warning(
                    Code.AMBIGUOUS,
                    row.place(emptyCell),
                    "the match key is an empty string, which was matched like any other. Set nullValues: [''] if it"
                            + " stands for no value."));
        }
        return true;
    }
}
