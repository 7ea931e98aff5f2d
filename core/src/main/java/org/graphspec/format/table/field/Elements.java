package org.graphspec.format.table.field;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * The elements that the current row has at one path, in order, and which belong to which of the path above. Those of
 * one owner stand together, so joining two paths takes no search.
 */
public final class Elements {
    public final Member member;

    /** This itself for the row. */
    private final Elements above;

    private final int depth;
    private final List<Frame> frames = new ArrayList<>();
    private final IntArrayList owners = new IntArrayList();

    /** For each element above, the first of its own here; then their number. */
    private final IntArrayList firsts = new IntArrayList();

    /** Whether an {@code each} ends here. A path that only passes through repeats for lists alone. */
    private boolean named;

    /** The row. */
    public Elements(Member row) {
        this.member = row;
        this.above = this;
        this.depth = 0;
    }

    public Elements(Member member, Elements above) {
        this.member = member;
        this.above = above;
        this.depth = above.depth + 1;
    }

    public void name() {
        named = true;
    }

    public int size() {
        return frames.size();
    }

    public Frame frame(int index) {
        return frames.get(index);
    }

    public void startRow(Frame row) {
        frames.clear();
        frames.add(row);
    }

    /** Finds the elements, once the path above has, but stops soon after {@code limit}. */
    public void fill(RowValues values, int limit) {
        frames.clear();
        ElementFinder finder = new ElementFinder(values, member, frames);
        owners.elementsCount = 0;
        firsts.elementsCount = 0;
        for (int owner = 0; owner < above.size(); owner++) {
            firsts.add(frames.size());
            if (frames.size() <= limit) {
                finder.addFrom(above.frame(owner), named);
            }
            while (owners.size() < frames.size()) {
                owners.add(owner);
            }
        }
        firsts.add(frames.size());
    }

    /** The deepest path that both this one and the other continue, or are. */
    Elements sharedWith(Elements other) {
        return this == other ? this : depth > other.depth ? above.sharedWith(other) : sharedWith(other.above);
    }

    boolean isDeeperThan(Elements other) {
        return depth > other.depth;
    }

    /** Which element of {@code outer} holds this one's element at {@code index}. */
    int ownerIn(Elements outer, int index) {
        return this == outer ? index : above.ownerIn(outer, owners.get(index));
    }

    /** The first element here that {@code owner} of {@code outer} holds; its last is before the next owner's first. */
    int firstOf(Elements outer, int owner) {
        return this == outer ? owner : firsts.get(above.firstOf(outer, owner));
    }
}
