package org.graphspec.format.table.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.table.cell.CellOptions;
import org.graphspec.format.table.cell.CellReader;
import org.graphspec.format.table.cell.Spaces;
import org.graphspec.format.table.field.RowCells;
import org.graphspec.format.table.template.Binding;
import org.graphspec.format.table.template.Columns;
import org.graphspec.format.table.template.Template;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;
import org.jspecify.annotations.Nullable;

/** Reads the rows of delimited text. */
public final class CsvTable {
    private static final String LAYOUT_HINT = "; or, if that is not the header, set skipRows, header or delimiter";

    private final Template template;
    private final CsvLayout layout;
    private final Options options;
    private final Meter meter;
    private final ItemSink sink;
    private final boolean hasOwnHeader;

    public CsvTable(Template template, CsvLayout layout, ReadContext context, ItemSink sink) {
        this.template = template;
        this.layout = layout;
        this.options = context.options();
        this.meter = context.meter();
        this.sink = sink;
        this.hasOwnHeader = options.get(CsvOptions.HEADER, List.of()).isEmpty();
    }

    public void read(Source source) throws IOException {
        try (Reader text = TextFromLine.after(layout.linesBefore(), source, meter)) {
            CsvRecords records = new CsvRecords(text, layout.dialect(), layout.linesBefore(), meter);
            if (!records.next()) {
                throw Starter.empty(layout.linesBefore());
            }
            List<String> names = (hasOwnHeader ? records.cells() : options.get(CsvOptions.HEADER, List.of()))
                    .stream().map(Spaces::strip).toList();
            Columns columns = new Columns(
                    template,
                    names.stream().filter(name -> !name.isEmpty()).toList(),
                    hasOwnHeader ? LAYOUT_HINT : "",
                    options,
                    layout.dialect().delimiter().equals(";"));
            CurrentRow row = new CurrentRow(records, names);
            Binding binding = new Binding(template, columns, names, meter, sink);
            checkHeader(binding, row);
            if (!(hasOwnHeader || row.isHeader()) || records.next()) {
                readRows(binding, row);
            }
            columns.findings().forEach(sink::report);
        }
    }

    private void checkHeader(Binding binding, CurrentRow header) {
        List<Problem> problems = binding.faults.stream()
                .map(fault -> Problem.error(
                        fault.code(),
                        hasOwnHeader
                                ? header.place().key(fault.column())
                                : Options.place("header").key(fault.column()),
                        fault.message()))
                .toList();
        if (!problems.isEmpty()) {
            throw new Refusal(problems, problems.size());
        }
        if (layout.titleLine() > 0) {
            warn(
                    Code.IGNORED,
                    Place.line(layout.titleLine(), 0),
                    "the text above the header, which is on line " + header.records.line()
                            + ", was passed over. Set skipRows: " + layout.linesBefore() + " to confirm that.");
        }
    }

    private void readRows(Binding binding, CurrentRow row) {
        CsvRecords records = row.records;
        RowWidths widths = new RowWidths(records, row.names, layout.dialect(), options, sink::report);
        TotalRows totals = new TotalRows(sink::report);
        do {
            String fault = widths.fit();
            fault = fault == null ? fault(binding, row) : fault;
            if (fault == null) {
                binding.map(row);
                totals.read(row.firstCell(), Place.line(records.line(), 0));
            } else {
                binding.reject(
                        List.of(Problem.error(Code.BAD_ROW, Place.line(records.line(), 0), fault + row.remark())));
            }
        } while (records.next());
        widths.finish();
        totals.finish();
    }

    private @Nullable String fault(Binding binding, CurrentRow row) {
        CsvRecords records = row.records;
        if (hasOwnHeader && binding.width > 1 && row.isHeader()) {
            return "the row repeats the header. Take it out; if it is data, name the columns with header and pass"
                    + " over the file's own with skipRows.";
        }
        for (int column : binding.unnamed) {
            if (hasOwnHeader && !records.cell(column).isBlank()) {
                return "column " + (column + 1) + " has a value but no name in the header. Name it, or list the"
                        + " columns instead of '*'; set skipRows if a title stands above the header.";
            }
        }
        return null;
    }

    private void warn(Code code, Place place, String message) {
        sink.report(Problem.warning(code, place, message));
    }

    private final class CurrentRow implements RowCells {
        private final CsvRecords records;
        private final List<String> names;
        private boolean watchPadding = !options.has(CellOptions.TRIM);

        CurrentRow(CsvRecords records, List<String> names) {
            this.records = records;
            this.names = names;
        }

        boolean isHeader() {
            boolean same = records.width() >= names.size();
            for (int i = 0; same && i < records.width(); i++) {
                same = Spaces.strip(records.cell(i)).equalsIgnoreCase(i < names.size() ? names.get(i) : "");
            }
            return same;
        }

        /** The first that is not empty. A table of one column has no totals to tell by it. */
        String firstCell() {
            for (int i = 0; names.size() > 1 && i < records.width(); i++) {
                if (!records.cell(i).isEmpty()) {
                    return records.cell(i);
                }
            }
            return "";
        }

        @Override
        public String remark() {
            return TotalRows.remark(firstCell());
        }

        @Override
        public Value value(int column, CellReader reader) {
            String cell = records.cell(column);
            if (watchPadding && cell.startsWith(" \"") && !records.isQuoted(column)) {
                watchPadding = false;
                warn(
                        Code.AMBIGUOUS,
                        place().key(names.get(column)),
                        "a space stands before the quote, so both were read as part of the text. Set trim: true if"
                                + " they are not.");
            }
            return reader.read(cell, records.isQuoted(column));
        }

        @Override
        public Place place() {
            return Place.line(records.line(), 0);
        }
    }
}
