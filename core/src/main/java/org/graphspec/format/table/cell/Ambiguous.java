package org.graphspec.format.table.cell;

/** A cell that only an option can settle. Its row is never skipped, because the cells around it are in doubt too. */
public final class Ambiguous extends RuntimeException {
    private static final long serialVersionUID = 1;

    Ambiguous(String message) {
        super(message, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
