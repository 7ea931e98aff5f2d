package org.graphspec.document.index;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.graphspec.item.End;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;

/** Turns a document's indices and ids into node numbers, which count the kept nodes alone. Three bits per index. */
public final class NodeIndex {
    private final BitSet relationships = new BitSet();
    private final IdTable ids;
    private long[] kept = new long[1];
    /** For each word of {@code kept}, how many bits the earlier words have. */
    private int[] keptBefore = new int[1];

    private int size;
    private int nodes;

    public NodeIndex(Meter meter) {
        ids = new IdTable(meter);
    }

    public int size() {
        return size;
    }

    /** Gives the next index an id; false if it is taken. */
    public boolean name(String id) {
        return ids.add(id, size);
    }

    public void addNode() {
        int index = next();
        kept[index >>> 6] |= 1L << index;
        nodes++;
    }

    public void addRejectedNode() {
        next();
    }

    public void addRelationship() {
        relationships.set(next());
    }

    private int next() {
        if (size == Integer.MAX_VALUE) {
            throw new Refusal(Code.LIMIT, Place.NOWHERE, "the document has more than " + size + " items. Split it.");
        }
        int word = size >>> 6;
        if (word == kept.length) {
            kept = Arrays.copyOf(kept, 2 * word);
            keptBefore = Arrays.copyOf(keptBefore, 2 * word);
        }
        if ((size & 63) == 0) {
            keptBefore[word] = nodes;
        }
        return size++;
    }

    /** The end in its smallest form if it names a kept node: it will never be reported, so it needs no place. */
    public End settle(End end) {
        int index = indexOf(end);
        return numberAt(index) < 0 ? end : new End.Index(index, Place.NOWHERE);
    }

    /** -1 unless the end names a kept node. */
    public int numberOf(End end) {
        return numberAt(indexOf(end));
    }

    public int numberAt(int index) {
        if (index < 0 || index >= size || (kept[index >>> 6] & 1L << index) == 0) {
            return -1;
        }
        return keptBefore[index >>> 6] + Long.bitCount(kept[index >>> 6] & ((1L << index) - 1));
    }

    private int indexOf(End end) {
        return end instanceof End.Id named ? ids.get(named.id()) : ((End.Index) end).index();
    }

    /** What is wrong with an end. To name a rejected node is no fault of its own. */
    public Optional<Problem> fault(End end) {
        int index = indexOf(end);
        String message = null;
        if (end instanceof End.Id named && index < 0) {
            message = "no node has the id " + Texts.quote(named.id()) + ". Add that node, or correct the id.";
        } else if (index < 0 || index >= size) {
            message = "there is no node " + index + ". "
                    + (size == 0 ? "Add the nodes to the document." : "Give an index from 0 to " + (size - 1) + ".");
        } else if (relationships.get(index)) {
            message =
                    "item " + index + " is a relationship. Give a node's index; in this form relationships count too.";
        }
        return Optional.ofNullable(message).map(text -> Problem.error(Code.BAD_REFERENCE, end.place(), text));
    }
}
