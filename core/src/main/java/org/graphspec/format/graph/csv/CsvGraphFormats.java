package org.graphspec.format.graph.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.graphspec.format.Format;
import org.graphspec.format.ItemSink;
import org.graphspec.format.JointFormat;
import org.graphspec.format.ReadContext;
import org.graphspec.format.graph.identity.GraphOptions;
import org.graphspec.format.graph.identity.LayoutReader;
import org.graphspec.format.table.cell.CellOptions;
import org.graphspec.format.table.csv.CsvOptions;
import org.graphspec.model.BadValue;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.graphspec.source.Source;

/** The formats of this package, for the registry. */
public final class CsvGraphFormats {
    static final Option<String> ARRAY_DELIMITER = new Option<>("arrayDelimiter", given -> {
        String text = Option.as(String.class, given, "a string such as '|'");
        if (text.isEmpty()) {
            throw new BadValue("this cannot separate the elements of an array. Give a character such as '|'.");
        }
        return text.equals("\\t") || text.equalsIgnoreCase("tab") ? "\t" : text;
    });

    public static final List<Format> ALL =
            List.of(new CsvGraphFormat("admin-csv", false), new CsvGraphFormat("apoc-csv", true));

    private CsvGraphFormats() {}

    private record CsvGraphFormat(String name, boolean apoc) implements JointFormat {
        /** The header alone tells these files from tables. */
        @Override
        public List<String> extensions() {
            return List.of();
        }

        @Override
        public List<Option<?>> readOptions() {
            List<Option<?>> options = new ArrayList<>(GraphOptions.with(
                    GraphOptions.NODE_LABEL,
                    GraphOptions.RELATIONSHIP_TYPE,
                    CellOptions.TYPES,
                    CellOptions.NULL_VALUES,
                    CellOptions.DECIMAL,
                    CellOptions.TRIM,
                    CsvOptions.HEADER,
                    CsvOptions.DELIMITER,
                    CsvOptions.QUOTE,
                    CsvOptions.SKIP_ROWS,
                    CsvOptions.RAGGED));
            if (!apoc) {
                options.add(ARRAY_DELIMITER);
            }
            return options;
        }

        @Override
        public boolean recognises(Input input, Options options) {
            return input instanceof Source source
                    && FileStart.ofGraph(source, options)
                            .filter(start -> (start.style() == HeaderStyle.APOC) == apoc)
                            .isPresent();
        }

        @Override
        public void read(Input input, ReadContext context, ItemSink sink) throws IOException {
            readTogether(List.of(new JointFile(input, context, UnaryOperator.identity())), sink);
        }

        @Override
        public void readTogether(List<JointFile> files, ItemSink sink) throws IOException {
            List<GraphFile> opened = new ArrayList<>();
            for (JointFile file : files) {
                try {
                    opened.add(GraphFile.of(source(file.input()), file, apoc));
                } catch (Refusal refusal) {
                    throw refusal.moved(file.locator());
                }
            }
            CsvGraphLayout layout = new CsvGraphLayout(opened);
            LayoutReader.read(layout, layout.context(), sink);
        }

        @Override
        public List<List<String>> arrange(Source folder, Options options) {
            return FolderPlan.of(folder, options, apoc);
        }
    }
}
