package org.graphspec.format.table.typed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.graphspec.format.Format;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.format.table.csv.Starter;
import org.graphspec.format.table.template.ObjectRows;
import org.graphspec.format.table.template.Template;
import org.graphspec.format.table.template.TemplateOptions;
import org.graphspec.format.table.template.TemplateReader;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.option.Option;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.graphspec.source.Source;

/** A binary format of tables. Its first bytes tell it, whatever the file is called. */
public abstract class TypedFormat implements Format {
    private static final int SAMPLE_ROWS = 100;

    private final String name;
    private final List<Option<?>> readOptions;

    protected TypedFormat(String name, List<Option<?>> readOptions) {
        this.name = name;
        this.readOptions = readOptions;
    }

    /** Opens the file, which needs no template. */
    public abstract TypedFile open(Source source, ReadContext context) throws IOException;

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> extensions() {
        return List.of();
    }

    @Override
    public List<Option<?>> readOptions() {
        return readOptions;
    }

    @Override
    public boolean isBinary() {
        return true;
    }

    @Override
    public void read(Input input, ReadContext context, ItemSink sink) throws IOException {
        for (Source.Piece piece : source(input).pieces()) {
            UnaryOperator<Place> located = place -> piece.name().isEmpty() ? place : place.in(piece.name());
            try {
                read(piece.source(), located, context, sink);
            } catch (Refusal refusal) {
                throw piece.name().isEmpty() ? refusal : refusal.moved(located);
            }
        }
    }

    private void read(Source source, UnaryOperator<Place> located, ReadContext context, ItemSink sink)
            throws IOException {
        try (TypedFile file = open(source, context)) {
            if (!context.options().has(TemplateOptions.TEMPLATE)) {
                throw starter(source.name(), file.tables());
            }
            Template template = TemplateReader.read(context.options());
            TypedTable table = file.table(template.namedColumns().keySet());
            ObjectRows rows = ObjectRows.withColumns(template, table.columns(), table.hint(), context, sink);
            sink.endIsMarked();
            table.eachRow(template::mayUse, new TypedTable.Listener() {
                @Override
                public boolean row(Json.Obj row, Place place) {
                    rows.map(row, located.apply(place));
                    return true;
                }

                @Override
                public void reject(Problem problem) {
                    sink.rejectRow(List.of(problem.at(located.apply(problem.place()))));
                }

                @Override
                public void warn(Problem warning) {
                    sink.report(warning.at(located.apply(warning.place())));
                }
            });
            rows.finish();
        }
    }

    /** For the first table. */
    private static Refusal starter(String fileName, List<TypedTable> tables) throws IOException {
        TypedTable table = tables.get(0);
        List<List<Json>> sample = new ArrayList<>();
        table.eachRow(name -> !name.isEmpty(), (row, place) -> sample.add(row.values()) && sample.size() < SAMPLE_ROWS);
        List<String> names =
                table.columns().stream().filter(name -> !name.isEmpty()).toList();
        Map<String, Object> more = new LinkedHashMap<>(table.locator());
        if (sample.stream().flatMap(List::stream).anyMatch(TypedFormat::isNested)) {
            more.put(PropertyReader.NESTED.name(), "json");
        }
        String sheets = tables.size() == 1
                ? ""
                : " The sheets are "
                        + Texts.quoteAll(tables.stream().map(TypedTable::name).toList()) + ".";
        return Starter.refusal(
                tables.size() == 1 ? fileName : table.name() + ".",
                names,
                sample.stream()
                        .map(row -> row.stream().map(TypedFormat::asKey).toList())
                        .toList(),
                sheets,
                more);
    }

    private static boolean isNested(Json cell) {
        return cell instanceof Json.Obj
                || (cell instanceof Json.Arr list
                        && list.elements().stream().anyMatch(each -> !(each instanceof Json.Scalar) || each.isNull()));
    }

    /** Empty for a cell that can be no key. */
    private static String asKey(Json cell) {
        return cell instanceof Json.Scalar scalar && !cell.isNull() ? TypedText.print(scalar.value()) : "";
    }
}
