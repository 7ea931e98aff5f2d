package org.graphspec.format.table.csv;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.graphspec.format.table.cell.Spaces;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;

/** Tells the rows in which a report adds up the others, by their first cell that is not empty. */
public final class TotalRows {
    private static final int LONGEST_CAPTION = 40;
    private static final Pattern TOTAL = Pattern.compile(
            "(?:(?:grand |sub[- ]?)?totals?|sum|summe|gesamt|totaal|totale|total général|итого|合計|合计)"
                    + "(?: ?:| ?\\(.*\\))?",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

    private final Consumer<Problem> warnings;
    private String last = "";
    private Place lastPlace = Place.NOWHERE;
    private boolean sawSubtotal;

    public TotalRows(Consumer<Problem> warnings) {
        this.warnings = warnings;
    }

    /** What to add to the refusal of a row: a sentence after a space, or nothing. */
    public static String remark(String firstCell) {
        return isTotal(firstCell)
                ? " The row starts with " + Texts.quote(firstCell) + ". If it holds totals, take it out of the file,"
                        + " or pass over it with onError: 'skip'."
                : "";
    }

    /** Takes each row that was read as data. Above the last, a plain 'Total' may well be a name. */
    public void read(String firstCell, Place place) {
        last = firstCell;
        lastPlace = place;
        if (!sawSubtotal && mayBeSubtotal(firstCell) && isTotal(firstCell)) {
            sawSubtotal = true;
            warn("the row");
            last = "";
        }
    }

    public void finish() {
        if (isTotal(last)) {
            warn("the last row");
        }
    }

    /** It is asked of every row, so one letter rules out most. */
    private static boolean mayBeSubtotal(String cell) {
        char third = cell.length() < "subtotal".length() ? ' ' : cell.charAt(2);
        return ((third == 'b' || third == 'B') && cell.regionMatches(true, 0, "sub", 0, 3))
                || ((third == 'a' || third == 'A') && cell.regionMatches(true, 0, "grand t", 0, 7));
    }

    private static boolean isTotal(String cell) {
        return cell.length() <= LONGEST_CAPTION
                && TOTAL.matcher(Spaces.strip(cell)).matches();
    }

    private void warn(String row) {
        warnings.accept(Problem.warning(
                Code.AMBIGUOUS,
                lastPlace,
                row + " starts with " + Texts.quote(last)
                        + ", and was read as data. If it holds totals, take it out of the file."));
    }
}
