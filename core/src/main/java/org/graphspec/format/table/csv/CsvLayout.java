package org.graphspec.format.table.csv;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the start of a file shows of its table.
 *
 * @param linesBefore how many lines come before the header, or before the first row if there is none
 * @param titleLine the first line among them that has text and that nobody asked to skip, or 0
 * @param sample the first few records from there on
 */
public record CsvLayout(Dialect dialect, int linesBefore, int titleLine, List<Sampled> sample) {
    public record Sampled(int line, List<String> cells) {
        int width() {
            return cells.size();
        }

        boolean fits(int columns) {
            return width() >= columns && cells.stream().skip(columns).allMatch(String::isBlank);
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isBlank()).count();
        }
    }

    /** Of equally common widths, the first. */
    static int commonestWidth(List<Sampled> records) {
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        records.forEach(each -> counts.merge(each.width(), 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }
}
