package org.graphspec.suggest.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphspec.suggest.name.Lexicon;
import org.graphspec.suggest.name.Words;

/** Tells a header from a row of data, by how unlike the rows below it is. */
final class FirstRow {
    private static final Pattern FIGURE = Pattern.compile("[-+]?\\d[\\d.,:/TZ +-]*");
    private static final Pattern PERIOD = Pattern.compile("(19|20)\\d\\d([-/]\\d\\d?){0,2}|\\d\\d?/\\d\\d?/\\d{2,4}");
    private static final Set<String> NOTHING = Set.of("", "\\N", "NULL", "NA");
    private static final int ROWS_FOR_A_SHAPE = 5;

    private FirstRow() {}

    static boolean isData(List<List<String>> sample) {
        if (sample.size() < 2) {
            return false;
        }
        List<String> first = sample.get(0).stream().map(String::strip).toList();
        boolean likeData = false;
        for (int i = 0; i < first.size(); i++) {
            int column = i;
            String top = first.get(i);
            List<String> below = sample.stream()
                    .skip(1)
                    .filter(row -> row.size() > column)
                    .map(row -> row.get(column).strip())
                    .filter(cell -> !NOTHING.contains(cell))
                    .toList();
            if (NOTHING.contains(top) || below.isEmpty()) {
                likeData |= top.equals("\\N");
                continue;
            }
            boolean figure = FIGURE.matcher(top).matches();
            if ((Lexicon.ID.contains(Words.of(top).last()) && top.indexOf(' ') < 0 && !below.contains(top))
                    || (!figure && below.stream().allMatch(FIGURE.asMatchPredicate()))) {
                return false;
            }
            boolean sameShape = below.stream().allMatch(cell -> shape(cell).equals(shape(top)));
            likeData |= figure
                    ? sameShape || !PERIOD.matcher(top).matches()
                    : sameShape
                            && (below.size() >= ROWS_FOR_A_SHAPE || shape(top).contains("99"));
        }
        return likeData || recurs(first, sample);
    }

    /** Whether the rows below repeat one of its cells, without being the header again. */
    private static boolean recurs(List<String> first, List<List<String>> sample) {
        return IntStream.range(0, first.size())
                .filter(column -> !first.get(column).isEmpty())
                .anyMatch(column -> sample.stream()
                                .filter(row -> !row.equals(sample.get(0)) && row.size() > column)
                                .filter(row -> row.get(column).equals(first.get(column)))
                                .count()
                        >= ROWS_FOR_A_SHAPE);
    }

    private static String shape(String cell) {
        return cell.replaceAll("\\p{Lu}", "A").replaceAll("\\p{Ll}", "a").replaceAll("\\d", "9");
    }
}
