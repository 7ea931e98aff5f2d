package org.graphspec.document;

import org.graphspec.document.index.NodeIndex;
import org.graphspec.item.Combiner;
import org.graphspec.item.Replacement;
import org.graphspec.item.rule.Policy;
import org.graphspec.model.Meter;

/** The items that one source gave a document: rows, or nodes and then relationships. Only a job has several. */
public final class Section {
    final NodeIndex index;
    /** How many nodes the earlier sections have. */
    final int firstNode;

    Combiner combiner = (stored, props) -> props;
    boolean combines;
    int rowWidth;
    int nodes;
    /** How many records it has in the document's spool of nodes and rows. */
    long nodeRecords;

    long relationshipRecords;

    private final int number;
    private final Policy policy;

    Section(int number, int firstNode, Policy policy, Meter meter) {
        this.number = number;
        this.firstNode = firstNode;
        this.policy = policy;
        this.index = new NodeIndex(meter);
    }

    /** Its position in {@link Document#sections}. */
    public int number() {
        return number;
    }

    public Policy policy() {
        return policy;
    }

    public Combiner combiner() {
        return combiner;
    }

    /** Whether its combiner is a {@link Replacement}. */
    public boolean replaces() {
        return combiner instanceof Replacement;
    }

    /** Whether its items are rows. */
    public boolean isTable() {
        return rowWidth > 0;
    }
}
