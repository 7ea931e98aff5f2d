package org.graphspec.format.table.field;

/**
 * Which elements of a row a relationship joins: every start, end and element of its own that lie in the same elements
 * as far as their paths agree.
 */
public final class Pairing {
    /** Takes the positions of a start, an end and the relationship's own element. */
    public interface Joined {
        void accept(int start, int end, int own);
    }

    private final Elements starts;
    private final Elements ends;
    private final Elements own;
    private final Elements sharedByEnds;
    private final boolean ownFollowsStart;
    private final Elements sharedWithOwn;

    public Pairing(Elements starts, Elements ends, Elements own) {
        this.starts = starts;
        this.ends = ends;
        this.own = own;
        this.sharedByEnds = starts.sharedWith(ends);
        this.ownFollowsStart = !own.sharedWith(ends).isDeeperThan(own.sharedWith(starts));
        this.sharedWithOwn = own.sharedWith(ownFollowsStart ? starts : ends);
    }

    /** How many there are in the current row, or some number above {@code limit}. A pair counts even if it gives none. */
    public long count(long limit) {
        long count = 0;
        for (int start = 0; start < starts.size() && count <= limit; start++) {
            int shared = starts.ownerIn(sharedByEnds, start);
            for (int end = ends.firstOf(sharedByEnds, shared); end < ends.firstOf(sharedByEnds, shared + 1); end++) {
                int owner = owner(start, end);
                count += Math.max(1, own.firstOf(sharedWithOwn, owner + 1) - own.firstOf(sharedWithOwn, owner));
            }
        }
        return count;
    }

    public void forEach(Joined action) {
        for (int start = 0; start < starts.size(); start++) {
            int shared = starts.ownerIn(sharedByEnds, start);
            for (int end = ends.firstOf(sharedByEnds, shared); end < ends.firstOf(sharedByEnds, shared + 1); end++) {
                int owner = owner(start, end);
                for (int i = own.firstOf(sharedWithOwn, owner); i < own.firstOf(sharedWithOwn, owner + 1); i++) {
                    action.accept(start, end, i);
                }
            }
        }
    }

    private int owner(int start, int end) {
        return ownFollowsStart ? starts.ownerIn(sharedWithOwn, start) : ends.ownerIn(sharedWithOwn, end);
    }
}
