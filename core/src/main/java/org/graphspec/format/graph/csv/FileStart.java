package org.graphspec.format.graph.csv;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.graphspec.format.ReadContext;
import org.graphspec.format.table.csv.CsvLayout;
import org.graphspec.format.table.csv.CsvOptions;
import org.graphspec.format.table.csv.CsvSniffer;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.Meter;
import org.graphspec.option.Options;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * What the first lines of a file show.
 *
 * @param names the cells of the header
 * @param style null if the header is not a graph's
 */
record FileStart(
        CsvLayout layout, List<String> names, @Nullable HeaderStyle style) {
    static FileStart of(Source source, ReadContext context) throws IOException {
        boolean tabs = source.name().toLowerCase(Locale.ROOT).endsWith(".tsv");
        CsvLayout layout = new CsvSniffer(source, context, tabs).sniff(Set.of());
        List<String> given = context.options().get(CsvOptions.HEADER, List.of());
        List<String> cells = given.isEmpty() && !layout.sample().isEmpty()
                ? layout.sample().get(0).cells()
                : given;
        List<String> names = cells.stream().map(String::strip).toList();
        return new FileStart(layout, names, HeaderStyle.of(names));
    }

    /** Empty unless it has a graph's header. */
    static Optional<FileStart> ofGraph(Source source, Options options) {
        try {
            return Optional.of(of(source, new ReadContext(options, Meter.NONE, StoredNodes.NONE)))
                    .filter(start -> start.style() != null);
        } catch (IOException | Refusal unreadable) {
            return Optional.empty();
        }
    }
}
