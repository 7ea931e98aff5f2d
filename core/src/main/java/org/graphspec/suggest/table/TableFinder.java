package org.graphspec.suggest.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.graphspec.document.Formats;
import org.graphspec.format.Format;
import org.graphspec.format.ReadContext;
import org.graphspec.format.json.Json;
import org.graphspec.format.spec.SpecFormat;
import org.graphspec.format.table.TableFormats;
import org.graphspec.format.table.field.FieldPath;
import org.graphspec.format.table.json.JsonOutline;
import org.graphspec.format.table.json.RowLists;
import org.graphspec.format.table.template.TemplateOptions;
import org.graphspec.format.table.typed.TypedFile;
import org.graphspec.format.table.typed.TypedFormat;
import org.graphspec.format.table.typed.TypedTable;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.graphspec.source.Source;
import org.jspecify.annotations.Nullable;

/** Opens the tables of files, and keeps them open until it is closed. */
public final class TableFinder implements AutoCloseable {
    private static final long LARGEST_RECORD_BYTES = 1 << 20;
    private static final Pattern TABLE_NAME =
            Pattern.compile("(?is).*\\.(csv|tsv|tab|psv|txt|dat|tbl|jsonl?|ndjson|xls[xm]|parquet)(\\.(gz|gzip|zip))?");
    private static final Pattern PROSE =
            Pattern.compile("(?is)(.*/)?(readme|licen[sc]e|notice|copying|changelog)\\b[^/]*");
    private static final Pattern UNNAMED_SHEET =
            Pattern.compile("(?i)(sheet|tabelle|feuil|hoja|blad|foglio|data) ?\\d*");
    private static final Options TEMPLATED = Options.of(Map.of("template", List.of()), Formats.READ_OPTIONS);

    private final Options options;
    private final Meter meter;
    private final Consumer<String> notes;
    private final Deque<Runnable> closers = new ArrayDeque<>();
    private final List<RawTable> tables = new ArrayList<>();

    public TableFinder(Options options, Meter meter, Consumer<String> notes) {
        this.options = options;
        this.meter = meter;
        this.notes = notes;
    }

    public List<RawTable> tables() {
        return tables;
    }

    /** Adds a file's tables, or those of a folder's files. The url of a folder is empty or ends in a slash. */
    public void add(TableFile file) throws IOException {
        if (!(file.input() instanceof Source folder && folder.isFolder())) {
            addFile(file);
            return;
        }
        for (String name : folder.files()) {
            String url = file.url() + name;
            if (!TABLE_NAME.matcher(name).matches() || PROSE.matcher(name).matches()) {
                notes.accept(Texts.printable(url, 300) + ": left out, since its name is not that of a table.");
                continue;
            }
            try {
                Source source = folder.resolve("./" + name);
                closers.push(source::close);
                // A shell makes the job's own file before the command runs.
                if (source.size() > 0 || !name.endsWith(".json")) {
                    addFile(new TableFile(url, source));
                }
            } catch (Refusal refusal) {
                throw refusal.moved(place -> place.in(Texts.printable(url, 300)));
            }
        }
    }

    private void addFile(TableFile file) throws IOException {
        try {
            String reason = open(file);
            if (!reason.isEmpty()) {
                notes.accept(file.title() + ": left out, since " + reason + ".");
            }
        } catch (Refusal refusal) {
            throw file.url().isEmpty() ? refusal : refusal.moved(place -> place.in(file.title()));
        }
    }

    /** Returns why the file has no table, or nothing. */
    private String open(TableFile file) throws IOException {
        if (file.input() instanceof Source source && (source.isFolder() || source.size() == 0)) {
            return source.isFolder() ? "it holds several files" : "it is empty";
        }
        Optional<Format> other = otherFormat(file.input());
        if (other.isPresent()) {
            return "it has the format " + other.get().name() + ", which loads as it is";
        }
        Format format = Formats.detect(file.input(), TEMPLATED.under(options));
        if (format.equals(TableFormats.JSON_ROWS) || !(file.input() instanceof Source source)) {
            return openJson(file);
        }
        if (format instanceof TypedFormat typed) {
            TypedFile opened = typed.open(source, new ReadContext(options, meter, StoredNodes.NONE));
            closers.push(opened::close);
            List<TypedTable> sheets = opened.tables();
            sheets.forEach(sheet -> tables.add(new Typed(file, sheet)));
        } else {
            tables.add(new DelimitedTable(file, source, options, meter));
        }
        return "";
    }

    private static Optional<Format> otherFormat(Input input) throws IOException {
        try {
            return Optional.of(Formats.detect(input, Options.NONE))
                    .filter(format -> !TableFormats.ALL.contains(format) && !SpecFormat.ALL.contains(format));
        } catch (Refusal unknown) {
            return Optional.empty();
        }
    }

    private String openJson(TableFile file) throws IOException {
        JsonOutline outline = new JsonOutline(file.input(), meter);
        if (outline.topRows().stream()
                .anyMatch(row -> row instanceof Json.Obj object
                        && (object.get("rels") != null
                                || (object.get("props") != null && object.get("labels") != null)))) {
            return "it is a graph document, which loads as it is";
        }
        boolean isSmall = !(file.input() instanceof Source source) || source.size() < LARGEST_RECORD_BYTES;
        options.find(TemplateOptions.ROWS)
                .map(rows -> List.of(RowLists.at(rows)))
                .orElseGet(() -> RowLists.in(outline, isSmall))
                .forEach(found -> tables.add(new Listed(file, found, meter)));
        return "";
    }

    @Override
    public void close() {
        closers.forEach(Runnable::run);
    }

    private record Listed(TableFile file, RowLists.Found found, Meter meter) implements RawTable {
        @Override
        public String name() {
            return found.name().isEmpty() ? file.stem() : found.name();
        }

        @Override
        public String title() {
            return file.title() + (found.name().isEmpty() ? "" : " (" + Texts.printable(found.name(), 80) + ")");
        }

        @Override
        public Map<String, Object> options() {
            FieldPath path = found.path();
            return path == null ? Map.of() : Map.of("rows", JsonOutline.option(path));
        }

        @Override
        public List<String> notes() {
            FieldPath path = found.path();
            return path == null || path.isEmpty()
                    ? List.of()
                    : List.of(
                            "its rows are those at " + Texts.quote(path.text()) + ", without the members around them.");
        }

        @Override
        public void each(RowAction action) {
            RowLists.each(file.input(), found, meter, (row, key) -> {
                Json.Obj object =
                        row instanceof Json.Obj given ? given : new Json.Obj(List.of("$value"), List.of(row), 0, 0);
                return action.row(key.map(text -> withKey(object, text)).orElse(object));
            });
        }

        private static Json.Obj withKey(Json.Obj row, String key) {
            List<String> keys = new ArrayList<>(row.keys());
            List<Json> values = new ArrayList<>(row.values());
            keys.add(0, "$key");
            values.add(0, new Json.Scalar(Value.of(key), 0, 0));
            return new Json.Obj(keys, values, 0, 0);
        }
    }

    private static final class Typed implements RawTable {
        private final TableFile file;
        private final TypedTable table;
        private @Nullable Problem rejected;

        Typed(TableFile file, TypedTable table) {
            this.file = file;
            this.table = table;
        }

        @Override
        public TableFile file() {
            return file;
        }

        @Override
        public String name() {
            boolean unnamed = table.name().isEmpty()
                    || UNNAMED_SHEET.matcher(table.name()).matches();
            return unnamed ? file.stem() : table.name();
        }

        @Override
        public String title() {
            return file.title() + (table.name().isEmpty() ? "" : " (" + Texts.printable(table.name(), 80) + ")");
        }

        @Override
        public Map<String, Object> options() {
            Map<String, Object> all = new TreeMap<>(table.locator());
            if (rejected != null) {
                all.put("onError", "skip");
            }
            return all;
        }

        @Override
        public List<String> notes() {
            return rejected == null
                    ? List.of()
                    : List.of("rows that cannot be read are skipped. The first is " + rejected);
        }

        @Override
        public void each(RowAction action) throws IOException {
            List<String> names = table.columns();
            table.eachRow(
                    name -> !name.isEmpty() && names.indexOf(name) == names.lastIndexOf(name),
                    new TypedTable.Listener() {
                        @Override
                        public boolean row(Json.Obj row, Place place) {
                            return action.row(row);
                        }

                        @Override
                        public void reject(Problem problem) {
                            rejected = rejected == null ? problem : rejected;
                        }
                    });
        }
    }
}
