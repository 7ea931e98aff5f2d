package org.graphspec.source.text;

import org.graphspec.problem.Place;

/** Counts lines and columns, with any of the three line ends. */
public final class Position {
    private long line = 1;
    private long column = 1;
    private int previous;

    public void pass(int codePoint) {
        if (codePoint == '\r' || (codePoint == '\n' && previous != '\r')) {
            line++;
            column = 1;
        } else if (codePoint != '\n') {
            column += Character.charCount(codePoint);
        }
        previous = codePoint;
    }

    public Place place() {
        return Place.line(knownIfSmall(line), knownIfSmall(column));
    }

    private static int knownIfSmall(long count) {
        return count > Integer.MAX_VALUE ? 0 : (int) count;
    }
}
