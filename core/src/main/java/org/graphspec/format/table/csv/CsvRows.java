package org.graphspec.format.table.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.graphspec.format.ReadContext;
import org.graphspec.model.Meter;
import org.graphspec.source.Source;
import org.jspecify.annotations.Nullable;

/** The rows of delimited text, as an import with the same options would cut them, without a template. */
public final class CsvRows {
    /** Takes the records of one pass. */
    public interface Listener {
        /** Returns whether to go on. An unquoted empty cell is null. */
        boolean row(List<@Nullable String> cells);
    }

    private final Source source;
    private final Meter meter;
    private final CsvLayout layout;

    public CsvRows(Source source, ReadContext context) throws IOException {
        this.source = source;
        this.meter = context.meter();
        boolean preferTabs = source.name().toLowerCase(Locale.ROOT).endsWith(".tsv");
        this.layout = new CsvSniffer(source, context, preferTabs).sniff(Set.of());
    }

    public String delimiter() {
        return layout.dialect().delimiter();
    }

    /** The line of the first record. */
    public int firstLine() {
        return layout.sample().isEmpty() ? 1 : layout.sample().get(0).line();
    }

    /** How many lines come before the table proper, if a title is among them; or else 0. */
    public int titleLines() {
        int first = Starter.headerIndex(layout.sample());
        boolean isTitle = first > 0
                && layout.sample().subList(0, first).stream()
                        .allMatch(above -> above.filled() == 1
                                || 2 * above.filled()
                                        <= layout.sample().get(first).filled());
        return isTitle ? layout.sample().get(first).line() - 1 : 0;
    }

    /** The first records, the header among them. */
    public List<List<String>> sample() {
        return layout.sample().stream().map(CsvLayout.Sampled::cells).toList();
    }

    /** Gives every record, the header too, in a list that the next one reuses. */
    public void each(Listener listener) throws IOException {
        try (Reader text = TextFromLine.after(layout.linesBefore(), source, meter)) {
            CsvRecords records = new CsvRecords(text, layout.dialect(), layout.linesBefore(), meter);
            List<@Nullable String> cells = new ArrayList<>();
            for (boolean more = true; more && records.next(); more = listener.row(cells)) {
                cells.clear();
                for (int i = 0; i < records.width(); i++) {
                    cells.add(records.cell(i).isEmpty() && !records.isQuoted(i) ? null : records.cell(i));
                }
            }
        }
    }
}
