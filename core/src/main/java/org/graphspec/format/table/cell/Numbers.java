package org.graphspec.format.table.cell;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one column. Without the {@code decimal} option the decimal mark is a point, and a cell that
 * would mean something else under a decimal comma stands only if another cell of the column rules that out.
 */
final class Numbers {
    private static final int MAX_LENGTH = 1_000;
    private static final int SAFE_DIGITS = 18;

    /** From this many digits on, spreadsheets save a number rounded, as 1.23457E+11. */
    private static final int ROUNDED_DIGITS = 12;

    private static final Pattern WITH_POINT = spelling('.', ',');
    private static final Pattern WITH_COMMA = spelling(',', '.');

    private final char mark;
    private final boolean stated;
    private final boolean commaIsLikely;
    private boolean pointIsDecimal;
    private boolean commaIsGrouping;
    private @Nullable String doubtfulPoint;
    private @Nullable String doubtfulComma;

    /** @param commaIsLikely whether the table was saved as it is where the decimal mark is a comma */
    Numbers(Options options, boolean commaIsLikely) {
        this(options.get(CellOptions.DECIMAL, ".").charAt(0), options.has(CellOptions.DECIMAL), commaIsLikely);
    }

    private Numbers(char mark, boolean stated, boolean commaIsLikely) {
        this.mark = mark;
        this.stated = stated;
        this.commaIsLikely = commaIsLikely;
    }

    static Numbers withDecimalPoint() {
        return new Numbers('.', true, false);
    }

    private static Pattern spelling(char decimal, char grouping) {
        return Pattern.compile(
                "[+-]?(?=[%1$s]?\\d)(?:[1-9]\\d{0,2}([%2$s '])\\d{3}(?:\\1\\d{3})*+|\\d*+)(?:[%1$s]\\d*+)?(?:[eE][+-]?\\d{1,9})?"
                        .formatted(decimal, grouping));
    }

    Value integer(String text) {
        if (text.length() <= SAFE_DIGITS && plainMark(text) == text.length()) {
            return Value.of(Long.parseLong(text));
        }
        BigDecimal number = new BigDecimal(plain(text, true));
        if (number.scale() < 0 && number.precision() - number.scale() >= ROUNDED_DIGITS) {
            throw new BadValue(Texts.quote(text) + " has lost its last digits, as when a spreadsheet rounds a long"
                    + " number. Save the column with all its digits, or use the type float.");
        }
        if (number.stripTrailingZeros().scale() > 0) {
            if (!stated && couldBeGrouped(text, text.indexOf('.'))) {
                throw needsComma(text);
            }
            throw new BadValue(Texts.quote(text) + " is not a whole number. Correct it, or use the type float.");
        }
        try {
            long whole = number.longValueExact();
            return Value.of(whole);
        } catch (ArithmeticException e) {
            throw new BadValue(Texts.quote(text) + " does not fit in 64 bits. Use the type string or float.");
        }
    }

    Value real(String text) {
        int at = text.length() <= MAX_LENGTH ? plainMark(text) : -1;
        String plain;
        if (at >= 0) {
            notePoint(text, at, commaIsLikely);
            plain = text.replace(',', '.');
        } else if (text.equalsIgnoreCase("NaN")) {
            return Value.of(Double.NaN);
        } else if (isInfinity(text)) {
            return Value.of(text.charAt(0) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        } else {
            plain = plain(text, false);
        }
        double number = NumberInput.parseDouble(plain, true);
        if (Double.isInfinite(number)) {
            throw new BadValue(Texts.quote(text) + " overflows a 64-bit float. Use the type string.");
        }
        return Value.of(number);
    }

    /** A cell so far that no other has settled. */
    @Nullable
    String doubtful() {
        if (stated || commaIsGrouping) {
            return null;
        }
        return doubtfulComma != null ? doubtfulComma : pointIsDecimal ? null : doubtfulPoint;
    }

    static String doubt(String text) {
        return Texts.quote(text) + " may have a decimal mark or a thousands separator. Set decimal: '.' or"
                + " decimal: ',' to say which is the decimal mark.";
    }

    private static boolean isInfinity(String text) {
        String word = text.substring(signLength(text));
        return word.equalsIgnoreCase("Infinity") || word.equalsIgnoreCase("inf");
    }

    private static int signLength(String text) {
        return text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
    }

    /** For a sign, digits and at most one decimal mark: where that is, or the length. Otherwise -1. */
    private int plainMark(String text) {
        int at = text.length();
        int digits = 0;
        for (int i = signLength(text); i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
            } else if (c == mark && at == text.length()) {
                at = i;
            } else {
                return -1;
            }
        }
        return digits == 0 ? -1 : at;
    }

    /** The number as Java spells it. */
    private String plain(String text, boolean whole) {
        String ascii = text.length() <= MAX_LENGTH ? ascii(text) : "";
        if (!(mark == '.' ? WITH_POINT : WITH_COMMA).matcher(ascii).matches()) {
            boolean otherMark =
                    (mark == '.' ? WITH_COMMA : WITH_POINT).matcher(ascii).matches();
            if (otherMark && !stated) {
                throw needsComma(text);
            }
            throw new BadValue(Texts.quote(text)
                    + (otherMark
                            ? " is not a number under decimal: '" + mark + "'. Correct the cell or the option."
                            : " is not " + (whole ? "an integer" : "a number")
                                    + ". Correct it, or list it in nullValues if it stands for no value."));
        }
        int comma = ascii.indexOf(',');
        if (comma >= 0 && couldBeGrouped(ascii, comma) && (!whole || ascii.endsWith(",000"))) {
            doubtfulComma = doubtfulComma == null ? text : doubtfulComma;
        } else if (comma >= 0) {
            commaIsGrouping = true;
        } else if (ascii.indexOf('.') >= 0) {
            notePoint(ascii, ascii.indexOf('.'), whole || commaIsLikely);
        }
        return ascii.replace(mark == '.' ? "," : ".", "")
                .replace(" ", "")
                .replace("'", "")
                .replace(',', '.');
    }

    private void notePoint(String text, int at, boolean suspect) {
        if (suspect && !pointIsDecimal && at < text.length()) {
            pointIsDecimal = !couldBeGrouped(text, at);
            doubtfulPoint = doubtfulPoint == null ? text : doubtfulPoint;
        }
    }

    /** Whether one to three digits come before the mark at that position, and just three after it. */
    private static boolean couldBeGrouped(String text, int at) {
        int first = signLength(text);
        return at > first
                && at - first <= 3
                && text.charAt(first) != '0'
                && text.length() == at + 4
                && Character.isDigit(text.charAt(at + 1))
                && Character.isDigit(text.charAt(at + 2));
    }

    private static Ambiguous needsComma(String text) {
        return new Ambiguous(Texts.quote(text) + " is written as where the decimal mark is a comma. Set decimal: ','"
                + " if the table's numbers are, or decimal: '.' if this cell is wrong.");
    }

    /** Typographic spaces, apostrophes and minus signs, and full-width forms, as their plain twins. */
    private static String ascii(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (c >= '\uFF0B' && c <= '\uFF19') {
                chars[i] = (char) (c - '\uFF10' + '0');
            } else if (c == '\u2212') {
                chars[i] = '-';
            } else if (c == '\u2019') {
                chars[i] = '\'';
            } else if (Character.isSpaceChar(c)) {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }
}
