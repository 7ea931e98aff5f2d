package org.graphspec.format.table.csv;

import java.util.List;
import java.util.function.Consumer;
import org.graphspec.format.table.cell.Spaces;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Holds each record to the header's width, and notices those whose cells or lines may have slipped. */
public final class RowWidths {
    private static final String STRAY_QUOTE = "A quoted cell here spans lines that each have the table's width. If its"
            + " quote is just a character, set quote: ''.";

    /** The rows of which something is true. */
    private static final class Tally {
        int firstLine;
        long count;

        void add(int line) {
            firstLine = count++ == 0 ? line : firstLine;
        }
    }

    private final CsvRecords records;
    private final Dialect dialect;
    private final Consumer<Problem> warnings;
    private final int width;

    /** Without the columns at the end that have no name. */
    private final int namedWidth;

    private final boolean pads;
    private final boolean cuts;
    private final Tally padded = new Tally();
    private final Tally cut = new Tally();
    private final Tally swallowing = new Tally();
    private final Tally shifted = new Tally();
    private boolean lastCellMayBeEmpty;

    public RowWidths(
            CsvRecords records, List<String> names, Dialect dialect, Options options, Consumer<Problem> warnings) {
        this.records = records;
        this.dialect = dialect;
        this.warnings = warnings;
        this.width = names.size();
        int named = width;
        while (named > 1 && names.get(named - 1).isEmpty()) {
            named--;
        }
        this.namedWidth = named;
        String ragged = options.get(CsvOptions.RAGGED, "fail");
        this.pads = !ragged.equals("fail");
        this.cuts = ragged.equals("cut");
    }

    /** Gives the current record the header's width, or says why it cannot have it. */
    @Nullable
    public String fit() {
        int given = records.width();
        boolean swallows = swallowsRows();
        if (given == width) {
            lastCellMayBeEmpty |= records.cell(width - 1).isEmpty();
        } else if (given < namedWidth) {
            if (!pads) {
                return fault(
                        swallows,
                        "Add the missing cells, put a cell that holds a line break in quotes, or set"
                                + " ragged: 'pad' to read them as nulls.");
            }
            padded.add(records.line());
        } else if (hasExtraValues()) {
            if (!cuts) {
                return fault(
                        swallows,
                        "Put a cell that holds the delimiter in quotes; or set delimiter, skipRows if a"
                                + " title stands above the header, or ragged: 'cut' to drop the extra cells.");
            }
            cut.add(records.line());
        } else if (given > width && mayBeShifted()) {
            shifted.add(records.line());
        }
        if (swallows) {
            swallowing.add(records.line());
        }
        records.resize(width);
        return null;
    }

    public void finish() {
        warn(padded, Code.BAD_ROW, "the row has fewer cells than the header, and was filled with nulls.");
        warn(cut, Code.LOSSY, "the row has more cells than the header, and the extra ones were dropped.");
        warn(swallowing, Code.AMBIGUOUS, "several lines were read as one row. " + STRAY_QUOTE);
        warn(
                shifted,
                Code.AMBIGUOUS,
                "the row has more cells than the header. The extra ones are empty and were"
                        + " passed over, but a delimiter inside a value may have moved the others. Put such a value in quotes.");
    }

    private void warn(Tally rows, Code code, String message) {
        if (rows.count > 0) {
            warnings.accept(Problem.warning(
                    code,
                    Place.line(rows.firstLine, 0),
                    message + (rows.count == 1 ? "" : " This is the first of " + rows.count + " such rows.")));
        }
    }

    private String fault(boolean swallows, String remedy) {
        return "the row has " + records.width() + (records.width() == 1 ? " cell" : " cells") + " but the header has "
                + width + ", separated by " + dialect.delimiterName() + ". " + (swallows ? STRAY_QUOTE : remedy);
    }

    private boolean hasExtraValues() {
        for (int i = width; i < records.width(); i++) {
            if (!Spaces.strip(records.cell(i)).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** An unquoted "Smith, Ann" pushes an empty last cell over the edge, where it looks like a trailing delimiter. */
    private boolean mayBeShifted() {
        if (records.cell(width - 1).isEmpty()) {
            return false;
        }
        for (int i = 1; i < width; i++) {
            if (!records.isQuoted(i) && records.cell(i).startsWith(" ")) {
                return true;
            }
        }
        return lastCellMayBeEmpty;
    }

    /** Whether the record has several lines, each of which would be a row if nothing were quoted. */
    private boolean swallowsRows() {
        boolean spansLines = false;
        for (int i = 0; i < records.width() && !spansLines; i++) {
            spansLines = records.isQuoted(i)
                    && (records.cell(i).indexOf('\n') >= 0 || records.cell(i).indexOf('\r') >= 0);
        }
        if (!spansLines || width == 1) {
            return false;
        }
        // The quotes stand in for the record's ends, so that a line break at either counts.
        return ('"' + String.join(dialect.delimiter(), records.cells()) + '"')
                .lines()
                .filter(line -> !line.isEmpty())
                .allMatch(line -> cellsOf(line) == width);
    }

    private int cellsOf(String line) {
        String delimiter = dialect.delimiter();
        int cells = 1;
        for (int at = line.indexOf(delimiter); at >= 0; at = line.indexOf(delimiter, at + delimiter.length())) {
            cells++;
        }
        return cells;
    }
}
