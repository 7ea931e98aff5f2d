package org.graphspec.format.table.csv;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphspec.format.table.cell.Spaces;
import org.graphspec.format.table.csv.CsvLayout.Sampled;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;

/** The refusal of a table without a template, which offers one to start from. */
public final class Starter {
    private static final int COLUMNS_LISTED = 60;
    private static final int LONGEST_NAME = 200;
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d++(?:[.,]\\d++)?");

    private Starter() {}

    static Refusal empty(int linesBefore) {
        return new Refusal(
                Code.SYNTAX,
                Place.line(1, 0),
                linesBefore == 0
                        ? "the table is empty. Check that it was saved."
                        : "the table is empty after line " + linesBefore
                                + ". Check that it was saved whole, and that skipRows is right.");
    }

    /** For delimited text, where {@code header} is the names that the options give, if any. */
    public static Refusal refusal(String fileName, List<String> header, CsvLayout layout) {
        List<Sampled> sample = layout.sample();
        int first = header.isEmpty() ? headerIndex(sample) : 0;
        List<String> names = (header.isEmpty() && !sample.isEmpty()
                        ? sample.get(first).cells()
                        : header)
                .stream().map(Spaces::strip).toList();
        List<List<String>> rows = sample.stream()
                .skip(header.isEmpty() ? first + 1 : 0)
                .filter(row -> row.width() == names.size())
                .map(Sampled::cells)
                .toList();
        boolean looksLikeData = header.isEmpty() && names.stream().anyMatch(NUMBER.asMatchPredicate());
        return refusal(
                fileName,
                names,
                rows,
                looksLikeData ? " If its first row is data, also name the columns with header: [...]." : "",
                first == 0 ? Map.of() : Map.of("skipRows", sample.get(first).line() - 1));
    }

    /**
     * The same for any table.
     *
     * @param remark a sentence after a space, or nothing
     * @param options the strings and numbers that the config needs beside the template
     */
    public static Refusal refusal(
            String fileName, List<String> names, List<List<String>> rows, String remark, Map<String, Object> options) {
        List<String> usable = names.stream()
                .filter(name -> !name.isEmpty() && name.length() <= LONGEST_NAME)
                .filter(name -> names.indexOf(name) == names.lastIndexOf(name))
                .limit(COLUMNS_LISTED + 1)
                .toList();
        String match = usable.stream()
                .filter(name -> identifies(names.indexOf(name), rows))
                .findFirst()
                .map(name -> ", match: [" + literal(name) + "]")
                .orElse("");
        String columns = usable.isEmpty() || usable.size() > COLUMNS_LISTED
                ? "'*'"
                : usable.stream().map(Starter::literal).collect(Collectors.joining(", ", "[", "]"));
        String more = options.entrySet().stream()
                .map(option -> ", " + option.getKey() + ": "
                        + (option.getValue() instanceof String text ? literal(text) : option.getValue()))
                .collect(Collectors.joining());
        return new Refusal(
                Code.MISSING_KEY,
                Options.place("template"),
                "a table needs a template, which says what nodes and relationships each row stands for."
                        + remark
                        + " Start from this config, where match names the columns that identify a node:\n"
                        + "{template: {nodes: [{labels: [" + literal(label(fileName)) + "], columns: " + columns + match
                        + "}]}" + more + "}");
    }

    /** The first record that has the commonest width, with more than half of its cells filled. */
    static int headerIndex(List<Sampled> sample) {
        int width = CsvLayout.commonestWidth(sample);
        return IntStream.range(0, sample.size())
                .filter(i -> sample.get(i).width() == width && 2 * sample.get(i).filled() > width)
                .findFirst()
                .orElse(0);
    }

    private static boolean identifies(int column, List<List<String>> rows) {
        Set<String> seen = new HashSet<>();
        return rows.stream().map(row -> row.get(column)).allMatch(cell -> !cell.isBlank() && seen.add(cell));
    }

    /** From order_lines.csv, OrderLines. */
    public static String label(String fileName) {
        String label = Pattern.compile("[^\\p{L}\\p{N}]+")
                .splitAsStream(fileName.replaceFirst("\\.[^.]*$", ""))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
        return label.isEmpty() ? "Row" : label;
    }

    /** A Cypher string. */
    public static String literal(String text) {
        return "'" + Texts.printable(text.replace("\\", "\\\\").replace("'", "\\'"), Integer.MAX_VALUE) + "'";
    }
}
