package org.graphspec.suggest.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.graphspec.document.Formats;
import org.graphspec.format.ReadContext;
import org.graphspec.format.json.Json;
import org.graphspec.format.table.cell.Spaces;
import org.graphspec.format.table.csv.CsvOptions;
import org.graphspec.format.table.csv.CsvRows;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;
import org.graphspec.suggest.name.Words;
import org.jspecify.annotations.Nullable;

/** CSV or TSV, with its dialect and header guessed where the options do not give them. */
final class DelimitedTable implements RawTable {
    private static final Json NULL = new Json.Scalar(Value.NULL, 0, 0);

    private final TableFile file;
    private final Source source;
    private final Meter meter;
    private final Map<String, Object> options = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> names;
    private final boolean headerless;
    private CsvRows rows;
    private long shortRows;
    private long badRows;

    DelimitedTable(TableFile file, Source source, Options given, Meter meter) throws IOException {
        this.file = file;
        this.source = source;
        this.meter = meter;
        Stream.<Option<?>>of(CsvOptions.DELIMITER, CsvOptions.QUOTE, CsvOptions.SKIP_ROWS, CsvOptions.HEADER)
                .filter(given::has)
                .forEach(option -> options.put(option.name(), given.asMap().get(option.name())));
        rows = open();
        if (!given.has(CsvOptions.SKIP_ROWS) && !given.has(CsvOptions.HEADER) && rows.titleLines() > 0) {
            notes.add("the text above line " + (rows.titleLines() + 1) + " was taken for a title.");
            options.put("skipRows", (long) rows.titleLines());
            rows = open();
        }
        if (!rows.delimiter().equals(",")) {
            options.put("delimiter", rows.delimiter());
        }
        List<List<String>> sample = rows.sample();
        headerless = !given.has(CsvOptions.HEADER) && FirstRow.isData(sample);
        List<String> header = given.get(CsvOptions.HEADER, List.of());
        names = header.isEmpty() ? name(sample) : header;
    }

    private CsvRows open() throws IOException {
        return new CsvRows(source, new ReadContext(Options.of(options, Formats.READ_OPTIONS), meter, StoredNodes.NONE));
    }

    private List<String> name(List<List<String>> sample) throws IOException {
        List<String> own = sample.isEmpty()
                ? List.of()
                : sample.get(0).stream().map(Spaces::strip).toList();
        Set<String> taken = new HashSet<>();
        List<String> made = new ArrayList<>();
        for (String name : own) {
            boolean unusable = headerless || name.isEmpty() || name.endsWith("*");
            made.add(Words.unused(unusable ? "column" + (made.size() + 1) : name, taken));
        }
        if (headerless) {
            options.put("header", made);
            notes.add("the first row looks like data, so the columns were numbered. For a better draft, give their"
                    + " names in a first row or the option header.");
        } else if (!made.equals(own)) {
            options.put("skipRows", (long) rows.firstLine());
            options.put("header", made);
            options.put("delimiter", rows.delimiter());
            rows = open();
            notes.add("the header has empty or repeated names, so the job gives its own.");
        }
        return made;
    }

    @Override
    public TableFile file() {
        return file;
    }

    @Override
    public String name() {
        return file.stem();
    }

    @Override
    public List<String> columns() {
        return names;
    }

    @Override
    public boolean isHeaderless() {
        return headerless;
    }

    @Override
    public Map<String, Object> options() {
        Map<String, Object> all = new LinkedHashMap<>(options);
        if (shortRows > 0) {
            all.put("ragged", "pad");
        }
        if (badRows > 0) {
            all.put("onError", "skip");
        }
        return all;
    }

    @Override
    public List<String> notes() {
        List<String> all = new ArrayList<>(notes);
        if (shortRows > 0) {
            all.add("rows with too few cells (" + shortRows + ") are filled with nulls.");
        }
        if (badRows > 0) {
            all.add("rows that have too many cells or repeat the header (" + badRows + ") are skipped. Mend them, and"
                    + " take onError out.");
        }
        return all;
    }

    @Override
    public void each(RowAction action) throws IOException {
        boolean ownHeader = !(options.get("header") instanceof List);
        long[] seen = new long[3];
        rows.each(cells -> {
            boolean first = seen[0]++ == 0;
            boolean repeats = (first || (ownHeader && names.size() > 1)) && isHeader(cells);
            if (first && (ownHeader || repeats)) {
                return true;
            }
            if (repeats || hasExtraValues(cells)) {
                badRows = Math.max(badRows, ++seen[1]);
                return true;
            }
            if (cells.size() < names.size()) {
                shortRows = Math.max(shortRows, ++seen[2]);
            }
            List<Json> values = new ArrayList<>(names.size());
            for (int i = 0; i < names.size(); i++) {
                String cell = i < cells.size() ? cells.get(i) : null;
                if (cell != null && swallowsRows(cell)) {
                    throw new Refusal(Code.SYNTAX, Place.NOWHERE, "a quote swallows rows. Set quote: ''.");
                }
                values.add(cell == null ? NULL : new Json.Scalar(Value.of(cell), 0, 0));
            }
            return action.row(new Json.Obj(names, values, 0, 0));
        });
    }

    /** Programs that write tabs seldom quote, so there a cell of whole rows comes from two stray quotes. */
    private boolean swallowsRows(String cell) {
        return cell.indexOf('\n') >= 0
                && rows.delimiter().equals("\t")
                && !options.containsKey("quote")
                && cell.chars().filter(c -> c == '\t').count() >= Math.max(1, names.size() - 1);
    }

    private boolean hasExtraValues(List<@Nullable String> cells) {
        return cells.size() > names.size()
                && cells.stream().skip(names.size()).anyMatch(cell -> cell != null && !cell.isBlank());
    }

    private boolean isHeader(List<@Nullable String> cells) {
        for (int i = 0; i < names.size(); i++) {
            String cell = i < cells.size() ? cells.get(i) : null;
            if (cell == null || !Spaces.strip(cell).equalsIgnoreCase(names.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** In a file of commas, broken quoting is more likely damage than a dialect. */
    @Override
    public boolean readOtherwise() throws IOException {
        if (options.containsKey("quote")
                || rows.delimiter().equals(",")
                || rows.delimiter().equals(";")) {
            return false;
        }
        options.put("quote", "");
        notes.add("its quotes do not pair up around cells, so they are read as ordinary characters.");
        shortRows = 0;
        badRows = 0;
        rows = open();
        return true;
    }
}
