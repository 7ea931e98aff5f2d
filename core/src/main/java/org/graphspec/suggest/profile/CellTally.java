package org.graphspec.suggest.profile;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphspec.format.table.cell.CellReader;
import org.graphspec.format.table.cell.Spaces;
import org.graphspec.model.Value;

/** What the single values of one column have in common. Its size does not grow with their number. */
final class CellTally {
    static final Set<String> NULL_MARKERS = Set.of(
            "NULL", "null", "\\N", "N/A", "n/a", "#N/A", "NaN", "nan", "<NA>", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?",
            "#NUM!", "#NULL!");
    /** These may be words or codes, so they count only beside numbers or dates. */
    static final Set<String> DOUBTFUL_MARKERS = Set.of("NA", "None", "-", "?", ".");

    private static final String SEPARATORS = "|;,";

    final Map<String, Long> markers = new TreeMap<>();
    final Set<TextType> spellings = EnumSet.allOf(TextType.class);
    long texts;
    long integers;
    long floats;
    long times;
    /** Booleans, points, bytes and the like. */
    long others;

    long empties;
    /** Numbers that only text can hold. */
    long oversized;

    int longest;

    private final Set<String> givenMarkers;
    private final Map<TextType, CellReader> readers = new EnumMap<>(TextType.class);
    private final long[] separated = new long[SEPARATORS.length()];
    private final boolean mayBeList;
    private boolean piecesAreIntegers = true;
    private String previous = "";

    CellTally(Set<String> givenMarkers, boolean mayBeList) {
        this.givenMarkers = givenMarkers;
        this.mayBeList = mayBeList;
    }

    long values() {
        return texts + integers + floats + times + others + oversized;
    }

    void add(Value value) {
        if (value instanceof Value.Text text) {
            add(text.value());
        } else if (value instanceof Value.Int) {
            integers++;
        } else if (value instanceof Value.Real real && Double.isNaN(real.value())) {
            markers.merge("NaN", 1L, Long::sum);
        } else if (value instanceof Value.Real real) {
            floats++;
            if (real.value() != Math.rint(real.value()) || Math.abs(real.value()) > 0x1p53) {
                spellings.remove(TextType.WHOLE);
            }
        } else if (value instanceof Value.Time) {
            times++;
        } else {
            others++;
        }
    }

    void add(String cell) {
        if (givenMarkers.contains(cell)
                || (cell.length() <= 7 && (NULL_MARKERS.contains(cell) || DOUBTFUL_MARKERS.contains(cell)))) {
            markers.merge(cell, 1L, Long::sum);
            return;
        }
        String text = Spaces.strip(cell);
        if (text.isEmpty()) {
            empties++;
            return;
        }
        texts++;
        longest = Math.max(longest, cell.length());
        if (!spellings.isEmpty() && !text.equals(previous)) {
            spellings.removeIf(spelling -> !spelling.fits(text, readers));
            previous = text.length() < 100 ? text : "";
        }
        if (mayBeList) {
            addPieces(cell);
        }
    }

    /** A space after a separator is a sign of prose. */
    private void addPieces(String cell) {
        for (int i = 0; i < separated.length; i++) {
            char mark = SEPARATORS.charAt(i);
            if (separated[i] >= 0 && cell.indexOf(mark) >= 0) {
                boolean clean = cell.charAt(0) != mark
                        && cell.charAt(cell.length() - 1) != mark
                        && !cell.contains(mark + " ")
                        && !cell.contains("" + mark + mark)
                        && "[{".indexOf(cell.charAt(0)) < 0;
                separated[i] = clean ? separated[i] + 1 : -1;
            }
        }
        piecesAreIntegers =
                piecesAreIntegers && Stream.of(cell.split("[|;,]", -1)).allMatch(TextType::isInteger);
    }

    /** The type of a list whose pieces one separator parts, if the cells are such. */
    Optional<Map<String, Object>> split() {
        int[] used = IntStream.range(0, separated.length)
                .filter(i -> separated[i] > 0)
                .toArray();
        if (used.length == 0 || separated[used[0]] * 20 < texts || values() > texts || empties > 0) {
            return Optional.empty();
        }
        char mark = SEPARATORS.charAt(used[0]);
        boolean numbers = piecesAreIntegers
                && used.length == 1
                && Arrays.stream(separated).allMatch(count -> count >= 0);
        return Optional.of(TextType.typeWith(numbers ? "integer" : "string", "split", String.valueOf(mark)));
    }

    boolean spells(TextType spelling) {
        return texts > 0 && spellings.contains(spelling);
    }

    /** Whether its values are numbers, dates or the like, whatever the markers among them. */
    boolean isFigures() {
        return values() > 0 && (texts == 0 || !spellings.isEmpty());
    }
}
