package org.graphspec.format.table.template;

import java.util.List;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.json.Json;
import org.graphspec.format.table.field.FieldSurvey;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Applies a template to rows that are objects, whose cells have types of their own and may hold more. */
public final class ObjectRows {
    private final FieldSurvey survey;
    private final boolean surveyed;
    private final boolean takesAnyRow;
    private final Columns columns;
    private final RowMapper mapper;
    private final ItemSink sink;
    private int rows;

    private ObjectRows(
            Template template,
            FieldSurvey survey,
            Columns.Known known,
            String hint,
            ReadContext context,
            ItemSink sink) {
        this.survey = survey;
        this.surveyed = known == Columns.Known.ROWS;
        this.takesAnyRow = template.takesAnyRow();
        this.columns = new Columns(template, survey, known, hint, context.options(), false);
        this.mapper = new RowMapper(template, columns, context.meter(), sink);
        this.sink = sink;
    }

    /**
     * For a table with a header or a schema.
     *
     * @param hint one more remedy for a column that is not there, starting with a semicolon; or empty
     * @throws org.graphspec.problem.Refusal if the template names a column that is not among {@code names}
     */
    public static ObjectRows withColumns(
            Template template, List<String> names, String hint, ReadContext context, ItemSink sink) {
        return new ObjectRows(template, Columns.survey(template, names), Columns.Known.SCHEMA, hint, context, sink);
    }

    /** For rows that each have their own keys, which {@code survey} has seen until it was complete or they ran out. */
    public static ObjectRows surveyed(
            Template template, FieldSurvey survey, String hint, ReadContext context, ItemSink sink) {
        return new ObjectRows(template, survey, Columns.Known.ROWS, hint, context, sink);
    }

    /** Hands the sink the row's items, or all that is wrong with it. Its keys must not change afterwards. */
    public void map(Json row, Place place) {
        map(row, null, rows++, place);
    }

    /** The same for a row that has this {@code $key} and {@code $index}. */
    public void map(Json row, @Nullable String key, int index, Place place) {
        if (!(row instanceof Json.Obj || takesAnyRow)) {
            mapper.reject(List.of(Problem.error(
                    Code.BAD_ROW,
                    place,
                    "the row is " + row.describe() + ". Give an object with a key for each column; or take "
                            + (row instanceof Json.Arr
                                    ? "columns by position, such as '[0]'."
                                    : "the column '$value'."))));
            return;
        }
        if (!surveyed && !survey.isComplete()) {
            survey.addRow(row);
        }
        mapper.map(mapper.values.start(row, key, index, place), () -> "");
    }

    /** Reports what only the whole table shows. */
    public void finish() {
        columns.findings().forEach(sink::report);
    }
}
