package org.graphspec.problem;

import java.util.ArrayList;
import java.util.List;

/** Gathers errors for one refusal: the first few, and the total. */
public final class Errors {
    private final List<Problem> first = new ArrayList<>();
    private long total;

    public void add(Problem error) {
        if (++total <= Refusal.LISTED) {
            first.add(error);
        }
    }

    public boolean isEmpty() {
        return total == 0;
    }

    public void refuseIfAny() {
        if (total > 0) {
            throw new Refusal(first, total);
        }
    }
}
