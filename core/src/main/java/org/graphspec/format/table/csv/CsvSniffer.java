package org.graphspec.format.table.csv;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.format.ReadContext;
import org.graphspec.format.table.cell.CellOptions;
import org.graphspec.format.table.csv.CsvLayout.Sampled;
import org.graphspec.format.table.template.Columns;
import org.graphspec.format.table.template.TemplateOptions;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.Meter;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Head;
import org.graphspec.source.Source;

/** Finds a file's delimiter and header from its first lines, the options and the columns that are expected. */
public final class CsvSniffer {
    private static final int SAMPLE_LENGTH = 128 * 1024;
    private static final int SAMPLE_RECORDS = 100;
    private static final Pattern SEP_LINE =
            Pattern.compile("\"?sep=([^\\r\\n\"])\"?[,;\\t ]*+(?:\\r\\n?|\\n|\\z)", Pattern.CASE_INSENSITIVE);

    /**
     * The sample under one dialect.
     *
     * @param header which record has most of the expected columns; the first if none has any
     * @param found how many of them it has
     */
    private record Reading(Dialect dialect, List<Sampled> records, int header, int found) {
        int line() {
            return records.isEmpty() ? Integer.MAX_VALUE : records.get(header).line();
        }

        /** How many records have the commonest width, if that is several cells. */
        int regular() {
            return count(CsvLayout.commonestWidth(records.subList(header, records.size())));
        }

        int count(int width) {
            return width < 2
                    ? 0
                    : (int) records.stream()
                            .skip(header)
                            .filter(each -> each.width() == width)
                            .count();
        }

        /** How many records have the width, but for empty cells beyond it. */
        int fitting(int width) {
            return width < 2
                    ? 0
                    : (int) records.stream()
                            .skip(header)
                            .filter(each -> each.fits(width))
                            .count();
        }

        int headerWidth() {
            return records.isEmpty() ? 0 : records.get(header).width();
        }
    }

    private final Options options;
    private final Meter meter;
    private final List<String> delimiters;
    private final boolean preferTabs;
    private final int skipped;
    private final String sample;

    public CsvSniffer(Source source, ReadContext context, boolean preferTabs) throws IOException {
        this.options = context.options();
        this.meter = context.meter();
        this.preferTabs = preferTabs;
        String head = Head.of(TextFromLine.after(0, source, meter), SAMPLE_LENGTH);
        Matcher sepLine = SEP_LINE.matcher(head);
        boolean declared = sepLine.lookingAt();
        this.skipped = Math.max(declared ? 1 : 0, options.get(CsvOptions.SKIP_ROWS, 0));
        this.sample =
                wholeLines(skipped == 0 ? head : Head.of(TextFromLine.after(skipped, source, meter), SAMPLE_LENGTH));
        this.delimiters = options.find(CsvOptions.DELIMITER)
                .map(List::of)
                .orElseGet(() -> declared ? List.of(sepLine.group(1)) : usualDelimiters());
    }

    /** Whether most of the first lines have the same number of cells, and that is more than one. */
    public static boolean looksTabular(Source source) {
        try {
            CsvSniffer sniffer =
                    new CsvSniffer(source, new ReadContext(Options.NONE, Meter.NONE, StoredNodes.NONE), false);
            return sniffer.sample.chars().limit(200).noneMatch(c -> c < '\t')
                    && sniffer.readings(Set.of()).stream()
                            .anyMatch(each -> each.regular() >= 2
                                    && 2 * each.regular() > each.records().size());
        } catch (IOException | Refusal unreadable) {
            return false;
        }
    }

    /** The likeliest first, which is what a table of one column gets. */
    private List<String> usualDelimiters() {
        String first = preferTabs ? "\t" : options.get(CellOptions.DECIMAL, ".").equals(",") ? ";" : ",";
        return Stream.of(first, ",", ";", "\t", "|").distinct().toList();
    }

    private static String wholeLines(String head) {
        int end = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
        return head.length() < SAMPLE_LENGTH || end < SAMPLE_LENGTH / 2 ? head : head.substring(0, end);
    }

    /**
     * The layout under which the file has the {@code expected} columns, or comes nearest to it.
     *
     * @throws Refusal if two delimiters fit equally well
     */
    public CsvLayout sniff(Set<String> expected) {
        if (sample.length() < SAMPLE_LENGTH / 2 && sample.isBlank()) {
            throw Starter.empty(skipped);
        }
        int givenWidth = options.get(CsvOptions.HEADER, List.of()).size();
        Comparator<Reading> fit = givenWidth > 0
                ? Comparator.<Reading>comparingInt(each -> each.fitting(givenWidth))
                        .thenComparingInt(each -> each.count(givenWidth))
                        .thenComparingInt(each -> givenWidth == 1 ? 0 : each.regular())
                : Comparator.comparingInt(Reading::found)
                        .thenComparingInt(each -> each.found() == 0 ? 0 : -each.line())
                        .thenComparingInt(each -> each.fitting(each.headerWidth()))
                        .thenComparingInt(each -> each.count(each.headerWidth()))
                        .thenComparingInt(each -> each.found() == 0 ? each.regular() : 0);
        List<Reading> readings = readings(
                givenWidth > 0 ? Set.of() : expected.stream().map(Columns::fold).collect(Collectors.toSet()));
        Reading best = readings.stream().max(fit).orElseThrow();
        for (Reading other : readings) {
            boolean rival = !other.dialect().equals(best.dialect())
                    && fit.compare(other, best) == 0
                    && other.headerWidth() > 1
                    && best.headerWidth() > 1;
            if (rival
                    && !(preferTabs && best.dialect().delimiter().equals("\t"))
                    && options.has(TemplateOptions.TEMPLATE)) {
                throw new Refusal(
                        Code.AMBIGUOUS,
                        Place.line(best.line(), 0),
                        "the cells may be separated by " + best.dialect().delimiterName() + " or by "
                                + other.dialect().delimiterName() + ". Set delimiter.");
            }
        }
        List<Sampled> records = best.records();
        return best.header() == 0
                ? new CsvLayout(best.dialect(), skipped, 0, records)
                : new CsvLayout(
                        best.dialect(),
                        best.line() - 1,
                        records.get(0).line(),
                        records.subList(best.header(), records.size()));
    }

    private List<Reading> readings(Set<String> expected) {
        char quote = options.get(CsvOptions.QUOTE, '"');
        List<Reading> readings = delimiters.stream()
                .filter(delimiter -> delimiter.indexOf(quote) < 0)
                .map(delimiter -> reading(delimiter, quote, expected))
                .toList();
        if (readings.isEmpty()) {
            throw new Refusal(
                    Code.BAD_OPTION,
                    Options.place("delimiter"),
                    "the delimiter has the quote character in it. Change delimiter or quote.");
        }
        return readings;
    }

    private Reading reading(String delimiter, char quote, Set<String> expected) {
        boolean trim = options.get(CellOptions.TRIM, false);
        Reading reading = reading(new Dialect(delimiter, quote, trim), expected);
        if (options.has(CellOptions.TRIM) || reading.headerWidth() < 2) {
            return reading;
        }
        List<String> first = reading.records().get(reading.header()).cells();
        boolean spaced = options.get(CsvOptions.HEADER, List.of()).isEmpty()
                && first.stream().skip(1).allMatch(name -> name.startsWith(" "));
        return spaced ? reading(new Dialect(delimiter, quote, true), expected) : reading;
    }

    private Reading reading(Dialect dialect, Set<String> expected) {
        List<Sampled> records = new ArrayList<>();
        CsvRecords cursor = new CsvRecords(new StringReader(sample), dialect, skipped, meter);
        try {
            while (records.size() < SAMPLE_RECORDS && cursor.next()) {
                records.add(new Sampled(cursor.line(), cursor.cells()));
            }
        } catch (Refusal broken) {
            // This dialect fits no further. If it is chosen all the same, reading the file says why.
            return locateHeader(dialect, records, expected);
        }
        return locateHeader(dialect, records, expected);
    }

    private static Reading locateHeader(Dialect dialect, List<Sampled> records, Set<String> expected) {
        Reading best = new Reading(dialect, records, 0, 0);
        for (int i = 0; i < records.size() && best.found() < expected.size(); i++) {
            int found = (int) records.get(i).cells().stream()
                    .map(Columns::fold)
                    .filter(expected::contains)
                    .distinct()
                    .count();
            if (found > best.found() && (i == 0 || isTitle(records.subList(0, i), records.get(i), found))) {
                best = new Reading(dialect, records, i, found);
            }
        }
        return best;
    }

    /** One cell that happens to be a column's name does not make a header of a row that is like those above it. */
    private static boolean isTitle(List<Sampled> above, Sampled header, int found) {
        return found > 1 || above.stream().allMatch(each -> each.filled() < header.filled());
    }
}
