package org.graphspec.format.table.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphspec.format.table.template.Columns;

/**
 * Where a sheet's table stands, as its first rows and the tables that it defines show.
 *
 * @param names of the columns from A on; empty for one without a name
 * @param headerRow 0 if the options give the names
 * @param titleRow the first row above the header that has text and that nobody asked to skip, or 0
 * @param defined the defined table that has this header; or one that never ends
 * @param nextTableRow where another defined table starts below that one
 */
record SheetLayout(List<String> names, int headerRow, int titleRow, Defined defined, int nextTableRow) {
    private static final Defined OPEN_ENDED = new Defined(0, Integer.MAX_VALUE, 0);

    /** A range that was formatted as a table. Its last rows may be totals. */
    record Defined(int headerRow, int lastRow, int totals) {}

    static SheetLayout given(List<String> names) {
        return new SheetLayout(names, 0, 0, OPEN_ENDED, Integer.MAX_VALUE);
    }

    /**
     * @param sample the first rows after those to skip: at least one
     * @param skipped whether the options say where the header is
     * @param expected the folded names of the columns that the template wants
     */
    static SheetLayout find(List<SheetRow> sample, List<Defined> tables, boolean skipped, Set<String> expected) {
        int header = skipped ? 0 : likeliest(sample, tables);
        long best = found(sample.get(header), expected);
        int widestAbove = 0;
        for (int i = 0; i < sample.size() && best < expected.size(); i++) {
            SheetRow row = sample.get(i);
            long found = found(row, expected);
            // One cell that happens to be a column's name does not make a header of a row like those above it.
            if (found > best && (found > 1 || row.size() > widestAbove)) {
                header = i;
                best = found;
            }
            widestAbove = Math.max(widestAbove, row.size());
        }
        int number = sample.get(header).number();
        Defined defined = tables.stream()
                .filter(table -> table.headerRow == number)
                .reduce((one, other) -> one.lastRow >= other.lastRow ? one : other)
                .orElse(OPEN_ENDED);
        int next = tables.stream()
                .mapToInt(Defined::headerRow)
                .filter(row -> row > defined.lastRow)
                .min()
                .orElse(Integer.MAX_VALUE);
        return new SheetLayout(
                names(sample.get(header)),
                number,
                header == 0 ? 0 : sample.get(0).number(),
                defined,
                next);
    }

    /** The header of a defined table; or else the first row that is more than half as wide as most rows. */
    private static int likeliest(List<SheetRow> sample, List<Defined> tables) {
        int usual = sample.stream().mapToInt(SheetRow::size).sorted().toArray()[sample.size() / 2];
        return IntStream.concat(
                        IntStream.range(0, sample.size())
                                .filter(i -> tables.stream()
                                        .anyMatch(table ->
                                                table.headerRow == sample.get(i).number())),
                        IntStream.range(0, sample.size())
                                .filter(i -> 2 * sample.get(i).size() > usual))
                .findFirst()
                .orElse(0);
    }

    private static long found(SheetRow row, Set<String> expected) {
        return found(IntStream.range(0, row.size()).mapToObj(row::text).toList(), expected);
    }

    /** How many of the expected columns these names have. */
    static long found(List<String> names, Set<String> expected) {
        return names.stream()
                .map(Columns::fold)
                .filter(expected::contains)
                .distinct()
                .count();
    }

    private static List<String> names(SheetRow header) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < header.size(); i++) {
            while (names.size() <= header.columns().get(i)) {
                names.add("");
            }
            names.set(header.columns().get(i), header.text(i));
        }
        return names;
    }

    /** Whether a row is a total or a note below the defined table. Full rows were added without growing its range. */
    boolean isBelowTable(SheetRow row, int width) {
        return row.number() > defined.lastRow - defined.totals
                && (row.number() <= defined.lastRow || row.number() >= nextTableRow || 2 * row.size() <= width);
    }
}
