package org.graphspec.format.table.template;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** A template item that knows where in a row its cells are. */
final class BoundItem {
    final TemplateItem template;

    private final MergeRequest constant;
    private final String[] keys;
    private final List<String> columns;
    private final int[] positions;

    /** Which of the keys {@code match} lists. */
    private final int[] matched;

    /** The three lists are parallel: a property, its column's name, and that column's position. */
    BoundItem(TemplateItem template, List<String> keys, List<String> columns, int[] positions) {
        this.template = template;
        this.constant = template.item().body();
        this.keys = keys.toArray(new String[0]);
        this.columns = columns;
        this.positions = positions;
        this.matched = constant.match() instanceof Match.Keys listed
                ? listed.keys().stream()
                        .mapToInt(keys::indexOf)
                        .filter(index -> index >= 0)
                        .toArray()
                : new int[0];
    }

    /** The column of the first match cell that has this value, if any does. */
    @Nullable
    String matchCellWith(Value value, Value[] cells) {
        for (int key : matched) {
            if (value.equals(cell(key, cells))) {
                return columns.get(key);
            }
        }
        return null;
    }

    /** Whether it draws on the row, but matches on no listed cell and has only null ones. */
    boolean isBlank(Value[] cells) {
        if (matched.length > 0 || (keys.length == 0 && !template.allColumns())) {
            return false;
        }
        for (int key = 0; key < keys.length; key++) {
            if (!cell(key, cells).isNull()) {
                return false;
            }
        }
        return true;
    }

    MergeRequest body(Value[] cells) {
        if (keys.length == 0) {
            return constant;
        }
        if (keys.length == 1 && constant.props().isEmpty()) {
            return constant.withProps(Map.of(keys[0], cell(0, cells)));
        }
        Map<String, Value> props =
                new LinkedHashMap<>(2 * (keys.length + constant.props().size()));
        for (int key = 0; key < keys.length; key++) {
            props.put(keys[key], cell(key, cells));
        }
        props.putAll(constant.props());
        return constant.withProps(props);
    }

    private Value cell(int key, Value[] cells) {
        return positions[key] == Binding.ABSENT ? Value.NULL : cells[positions[key]];
    }
}
