package org.graphspec.format.table.typed;

import org.graphspec.problem.Code;
import org.graphspec.source.blob.Limits;
import org.graphspec.source.blob.SourceFaults;

/** Bounds one pass over a file that stores a repeated value once, and so may give far more than it holds. */
public final class CellBudget {
    private static final int MAX_ROW_LENGTH = 100_000_000;
    private static final int MAX_ROW_VALUES = 2_000_000;
    /** Text that a dictionary repeats costs the file next to nothing, so it counts for less. */
    private static final int CHARACTERS_PER_BYTE = 10;

    private final long allowed;
    private long bytes;
    private long characters;
    private long rowLength;
    private int rowValues;

    public CellBudget(long fileSize) {
        this.allowed = Limits.maxExpansion(fileSize);
    }

    /** Counts decompressed bytes, or cells at one byte each. */
    public void expand(long more) {
        if (more > allowed - bytes - characters / CHARACTERS_PER_BYTE) {
            throw SourceFaults.of(
                    Code.LIMIT,
                    "the file expands past the limit of " + Limits.EXPANSION
                            + ". If you trust it, split it, or save it as CSV.");
        }
        bytes += more;
    }

    public void startRow() {
        rowLength = 0;
        rowValues = 0;
        expand(1);
    }

    /** Counts one value of the row, which has so many characters or bytes. */
    public void value(int length) {
        characters += length;
        rowLength += length;
        expand(0);
        if (++rowValues > MAX_ROW_VALUES || rowLength > MAX_ROW_LENGTH) {
            throw SourceFaults.of(
                    Code.LIMIT,
                    "a row holds more than the limit of " + MAX_ROW_VALUES + " values or " + MAX_ROW_LENGTH
                            + " characters. Split it into several rows.");
        }
    }
}
