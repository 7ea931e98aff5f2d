package org.graphspec.format.table.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.graphspec.format.table.cell.Spaces;
import org.graphspec.model.Meter;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.blob.Limits;

/** A cursor on the records of delimited text. It passes over blank ones. */
public final class CsvRecords {
    private static final int MAX_ROW_LENGTH = 100_000_000;
    private static final int MAX_COLUMNS = 20_000;

    private final Dialect dialect;
    private final int linesBefore;
    private final Meter meter;
    private final Iterator<Boolean> records;

    private String[] cells = new String[16];
    private boolean[] quoted = new boolean[16];
    private int width;
    private int line;

    /**
     * The caller closes {@code text}.
     *
     * @param linesBefore how many lines of the file come before the text
     */
    public CsvRecords(Reader text, Dialect dialect, int linesBefore, Meter meter) {
        this.dialect = dialect;
        this.linesBefore = linesBefore;
        this.meter = meter;
        this.records = CsvReader.builder()
                .fieldSeparator(dialect.delimiter())
                .quoteCharacter(dialect.quote())
                .trimWhitespacesAroundQuotes(dialect.padded())
                .allowUnclosedQuote(false)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .maxBufferSize(Limits.MAX_SPELLING_LENGTH)
                .build(new Handler(), text)
                .iterator();
    }

    /**
     * Moves to the next record, if there is one.
     *
     * @throws Refusal for broken quoting or a limit
     */
    public boolean next() {
        try {
            while (records.hasNext()) {
                records.next();
                meter.checkTermination();
                if (!isBlank()) {
                    return true;
                }
            }
            return false;
        } catch (CsvParseException e) {
            throw explain(e);
        }
    }

    public int line() {
        return line;
    }

    public int width() {
        return width;
    }

    public String cell(int column) {
        return cells[column];
    }

    public boolean isQuoted(int column) {
        return quoted[column];
    }

    public List<String> cells() {
        return List.of(Arrays.copyOf(cells, width));
    }

    /** Drops cells from the record's end, or adds empty ones. */
    public void resize(int newWidth) {
        if (newWidth > cells.length) {
            cells = Arrays.copyOf(cells, newWidth);
            quoted = Arrays.copyOf(quoted, newWidth);
        }
        for (int i = width; i < newWidth; i++) {
            cells[i] = "";
            quoted[i] = false;
        }
        width = newWidth;
    }

    /** In a table of one column, a quoted empty string is a value. */
    private boolean isBlank() {
        for (int i = 0; i < width; i++) {
            if (!Spaces.strip(cells[i]).isEmpty()) {
                return false;
            }
        }
        return width != 1 || !quoted[0];
    }

    /** FastCSV wraps whatever is thrown below it, and tells its own faults apart only by their text. */
    private RuntimeException explain(CsvParseException failure) {
        Throwable cause = failure.getCause() == null ? failure : failure.getCause();
        if (cause instanceof RuntimeException ours && !(cause instanceof CsvParseException)) {
            return ours;
        }
        String message = String.valueOf(cause.getMessage());
        Place place = Place.line(line, 0);
        if (message.contains("maximum buffer size")) {
            return cellTooLong();
        }
        return new Refusal(
                Code.SYNTAX,
                place,
                message.startsWith("Unclosed")
                        ? "a quote in this row is never closed. Check that the file was not cut off, or set quote: ''"
                                + " if its cells are not quoted."
                        : "text follows a closing quote in this row, where cells are separated by "
                                + dialect.delimiterName() + ". Double each quote inside a quoted cell; or set"
                                + " delimiter, trim: true, or quote: '' if cells are not quoted.");
    }

    private Refusal cellTooLong() {
        return new Refusal(
                Code.LIMIT,
                Place.line(line, 0),
                "a cell is longer than the limit of " + Limits.MAX_STRING_LENGTH
                        + " characters. Check that its quotes are closed.");
    }

    private final class Handler extends AbstractBaseCsvCallbackHandler<Boolean> {
        private long length;

        @Override
        protected void handleBegin(long startingLine) {
            line = (int) Math.min(Integer.MAX_VALUE, startingLine + linesBefore);
            width = 0;
            length = 0;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int count, boolean inQuotes) {
            if (count > Limits.MAX_STRING_LENGTH) {
                throw cellTooLong();
            }
            length += count;
            if (width == MAX_COLUMNS || length > MAX_ROW_LENGTH) {
                throw new Refusal(
                        Code.LIMIT,
                        Place.line(line, 0),
                        "the row is past the limit of " + MAX_COLUMNS + " cells or " + MAX_ROW_LENGTH
                                + " characters. Check the file's line ends, or split the table.");
            }
            if (width == cells.length) {
                cells = Arrays.copyOf(cells, 2 * width);
                quoted = Arrays.copyOf(quoted, 2 * width);
            }
            int padding = 0;
            while (dialect.padded() && !inQuotes && padding < count && buffer[offset + padding] == ' ') {
                padding++;
            }
            cells[width] = new String(buffer, offset + padding, count - padding);
            quoted[width++] = inQuotes;
        }

        @Override
        protected Boolean buildRecord() {
            return true;
        }
    }
}
