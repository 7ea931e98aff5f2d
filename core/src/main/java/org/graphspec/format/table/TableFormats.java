package org.graphspec.format.table;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.graphspec.format.Format;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.table.csv.CsvLayout;
import org.graphspec.format.table.csv.CsvOptions;
import org.graphspec.format.table.csv.CsvSniffer;
import org.graphspec.format.table.csv.CsvTable;
import org.graphspec.format.table.csv.Starter;
import org.graphspec.format.table.json.JsonTable;
import org.graphspec.format.table.parquet.ParquetFormat;
import org.graphspec.format.table.template.Template;
import org.graphspec.format.table.template.TemplateOptions;
import org.graphspec.format.table.template.TemplateReader;
import org.graphspec.format.table.typed.TypedFormat;
import org.graphspec.format.table.xlsx.XlsxFormat;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.source.Input;
import org.graphspec.source.Source;

/** The formats of this package, for the registry. */
public final class TableFormats {
    public static final Format CSV = new Delimited("csv", false);
    private static final Format TSV = new Delimited("tsv", true);

    /** Those whose tables can be read without a template. */
    public static final List<TypedFormat> TYPED =
            List.of(new XlsxFormat(TableOptions.OF_ANY_TABLE), new ParquetFormat(TableOptions.OF_ANY_TABLE));

    public static final List<Format> ALL =
            Stream.concat(Stream.of(CSV, TSV), TYPED.stream()).toList();

    /** Not in the registry: it is what {@code json} and {@code jsonl} mean beside a template. */
    public static final Format JSON_ROWS = new JsonRows();

    private TableFormats() {}

    public static boolean hasTemplate(Options options) {
        return options.has(TemplateOptions.TEMPLATE);
    }

    /** Whether the options say how lines are split into cells. */
    public static boolean describesCsv(Options options) {
        return options.has(CsvOptions.DELIMITER) || options.has(CsvOptions.HEADER);
    }

    private record Delimited(String name, boolean tabs) implements Format {
        @Override
        public List<String> extensions() {
            return List.of(name);
        }

        @Override
        public List<Option<?>> readOptions() {
            return TableOptions.OF_CSV;
        }

        @Override
        public boolean recognises(Input input, Options options) {
            return !tabs && input instanceof Source source && CsvSniffer.looksTabular(source);
        }

        @Override
        public void read(Input input, ReadContext context, ItemSink sink) throws IOException {
            Source source = source(input);
            boolean preferTabs = tabs || source.name().toLowerCase(Locale.ROOT).endsWith(".tsv");
            if (!hasTemplate(context.options())) {
                throw Starter.refusal(
                        source.name(),
                        context.options().get(CsvOptions.HEADER, List.of()),
                        new CsvSniffer(source, context, preferTabs).sniff(Set.of()));
            }
            Template template = TemplateReader.read(context.options());
            CsvLayout layout = new CsvSniffer(source, context, preferTabs)
                    .sniff(template.namedColumns().keySet());
            new CsvTable(template, layout, context, sink).read(source);
        }
    }

    private static final class JsonRows implements Format {
        @Override
        public String name() {
            return "json";
        }

        @Override
        public List<String> extensions() {
            return List.of();
        }

        @Override
        public List<Option<?>> readOptions() {
            return TableOptions.OF_JSON;
        }

        @Override
        public boolean recognises(Input input, Options options) {
            return hasTemplate(options);
        }

        @Override
        public void read(Input input, ReadContext context, ItemSink sink) {
            new JsonTable(input, TemplateReader.read(context.options()), context, sink).read();
        }
    }
}
