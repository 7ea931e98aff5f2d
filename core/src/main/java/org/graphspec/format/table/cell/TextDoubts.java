package org.graphspec.format.table.cell;

import java.util.Set;
import java.util.regex.Pattern;
import org.graphspec.model.Texts;

/** Notices text that is stored as it is, but that a program seems to have written in place of the value. */
final class TextDoubts {
    private static final Set<String> NULL_MARKERS = Set.of(
            "NULL", "null", "\\N", "N/A", "n/a", "#N/A", "NaN", "nan", "<NA>", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?");
    private static final int LONGEST_MARKER = 7;
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d{1,5}E\\+[12]\\d");

    private final boolean watchesNulls;
    private final boolean watchesNumbers;
    private final Remarks remarks;

    TextDoubts(boolean watchesNulls, boolean watchesNumbers, Remarks remarks) {
        this.watchesNulls = watchesNulls;
        this.watchesNumbers = watchesNumbers;
        this.remarks = remarks;
    }

    void check(String text) {
        int length = text.length();
        if (isMarker(text)) {
            remarks.add(
                    text,
                    () -> Texts.quote(text) + " was stored as text. Set nullValues: ['" + text.replace("\\", "\\\\")
                            + "'] if it stands for no value, or nullValues: [] if it does not.");
        } else if (watchesNumbers
                && length > 6
                && text.charAt(length - 3) == '+'
                && ROUNDED.matcher(text).matches()) {
            remarks.add(
                    "rounded",
                    () -> Texts.quote(text) + " was stored as text, but looks like a long number that a spreadsheet has"
                            + " rounded. Save the column with all its digits, or give it a type in types.");
        }
    }

    /** Dropping an element would move the others, so {@code nullValues} is no remedy here. */
    void checkElement(String text, boolean isListedNull) {
        if (isListedNull || isMarker(text)) {
            remarks.add(
                    "element",
                    () -> "the list's element " + Texts.quote(text) + " was stored as text, because nullValues applies"
                            + " to whole cells. Take it out if it stands for no value.");
        }
    }

    private boolean isMarker(String text) {
        return watchesNulls
                && !text.isEmpty()
                && text.length() <= LONGEST_MARKER
                && startsAMarker(text.charAt(0))
                && NULL_MARKERS.contains(text);
    }

    private static boolean startsAMarker(char c) {
        return c == 'N' || c == 'n' || c == '\\' || c == '#' || c == '<';
    }
}
