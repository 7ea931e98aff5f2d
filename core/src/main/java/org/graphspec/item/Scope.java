package org.graphspec.item;

import java.util.List;
import java.util.Map;
import org.graphspec.model.Value;

/**
 * A part of the database that a document stands for, so that what the document lacks there is deleted: nodes with one
 * of the labels and relationships of one of the types, if they have the {@code where} values.
 *
 * @param attached whether to add relationships of any type that touch a node in scope and have the values too
 * @param from if it or {@code to} has labels, the types cover only relationships that start at a touched node with a
 *     label of {@code from}, or end at one with a label of {@code to}
 */
public record Scope(
        List<String> labels,
        List<String> types,
        Map<String, Value> where,
        boolean attached,
        List<String> from,
        List<String> to) {
    public Scope(List<String> labels, List<String> types, Map<String, Value> where, boolean attached) {
        this(labels, types, where, attached, List.of(), List.of());
    }

    /** Whether its relationships are only those of nodes that the document touched. */
    public boolean isAnchored() {
        return !from.isEmpty() || !to.isEmpty();
    }
}
