package org.graphspec.format.table.json;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.format.table.field.FieldPath;
import org.graphspec.format.table.field.FieldSurvey;
import org.graphspec.format.table.field.WantedField;
import org.graphspec.format.table.template.ObjectRows;
import org.graphspec.format.table.template.Template;
import org.graphspec.format.table.template.TemplateOptions;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.jspecify.annotations.Nullable;

/** Reads the rows of JSON, JSON Lines or a Cypher value: at the top, or where the option {@code rows} says. */
public final class JsonTable {
    private static final Place ROWS = Options.place("rows");
    private static final int PATHS_LISTED = 5;

    private final Input input;
    private final Template template;
    private final ReadContext context;
    private final ItemSink sink;
    private final boolean takesAnyRow;
    /** Without the columns that a job types for its other sources. */
    private final List<WantedField> needed;

    private final @Nullable FieldPath path;

    public JsonTable(Input input, Template template, ReadContext context, ItemSink sink) {
        this.input = input;
        this.template = template;
        this.context = context;
        this.sink = sink;
        this.takesAnyRow = template.takesAnyRow();
        this.needed = template.wanted().stream()
                .filter(field -> !template.forOthersToo().contains(field))
                .toList();
        this.path = context.options()
                .find(TemplateOptions.ROWS)
                .map(JsonTable::parse)
                .orElse(null);
    }

    /** As in JSONPath, a leading {@code $} is the document itself. */
    static FieldPath parse(String rows) {
        FieldPath path = rows.isEmpty() ? FieldPath.ROW : FieldPath.of(rows);
        return path.startsWith("$") ? path.after(1) : path;
    }

    public void read() {
        FieldSurvey survey = template.survey();
        RowCursor surveyed = survey(survey);
        String hint = path == null && !survey.isComplete() ? checkForEnvelope(survey, surveyed) : "";
        ObjectRows rows = ObjectRows.surveyed(template, survey, hint, context, sink);
        RowCursor walked = walk((row, key, index, place) -> {
            rows.map(row, key, index, place);
            return true;
        });
        if (walked.topValues == 1 && (walked.startsWithList || path != null)) {
            sink.endIsMarked();
        }
        if (path != null) {
            reportEnvelopes(walked, path);
        }
        rows.finish();
    }

    /** Looks at as many rows as it takes to meet each field that the template names: as a rule, one. */
    private RowCursor survey(FieldSurvey survey) {
        try {
            return walk((row, key, index, place) -> {
                if (row instanceof Json.Obj || takesAnyRow) {
                    survey.addRow(row);
                }
                return !survey.isComplete();
            });
        } catch (Refusal refusal) {
            // An envelope that is taken for one row is often too large for one.
            if (path == null && refusal.problems().get(0).code() == Code.LIMIT && !survey.isComplete()) {
                List<FieldPath> better = pathsWithMore(survey);
                if (!better.isEmpty()) {
                    throw envelope(better);
                }
            }
            throw refusal;
        }
    }

    private RowCursor walk(RowCursor.RowAction action) {
        try (JsonCursor cursor = JsonCursor.open(input)) {
            RowCursor rows = new RowCursor(cursor, context.meter(), action);
            rows.walk(path);
            return rows;
        }
    }

    /** Refuses rows that look like envelopes, or gives a remedy for their missing fields. */
    private String checkForEnvelope(FieldSurvey survey, RowCursor surveyed) {
        if (needed.stream().allMatch(field -> reaches(survey, field))) {
            return "";
        }
        boolean alone = surveyed.topValues == 1 && !surveyed.startsWithList;
        boolean hasNone = score(survey) == 0;
        List<FieldPath> better = pathsWithMore(survey);
        if (!better.isEmpty() && (alone || hasNone)) {
            throw envelope(better);
        }
        FieldSurvey.Seen row = survey.find(FieldPath.ROW, false).last();
        if (alone && hasNone && !row.members().isEmpty()) {
            List<FieldPath> lists = List.copyOf(
                    new JsonOutline(input, context.meter()).rowPaths().keySet());
            WantedField first = needed.get(0);
            String name = survey.find(first, true).path().text();
            throw new Refusal(
                    Code.UNKNOWN_COLUMN,
                    first.place(),
                    "the table has no column " + Texts.quote(name) + "; it has " + Texts.quoteAll(row.members()) + ". "
                            + Texts.nearest(name, row.members())
                                    .filter(near -> lists.isEmpty())
                                    .map(near -> "Did you mean " + Texts.quote(near) + "?")
                                    .orElse("Use one of these; or, if the object holds the rows, set "
                                            + (lists.isEmpty() ? "rows to their path" : options(lists)) + "."));
        }
        return better.isEmpty() ? "" : "; or, if the rows are further in, set " + options(better);
    }

    /** Whether the rows have the first step of the field, which is all that a row can be known by. */
    private static boolean reaches(FieldSurvey survey, WantedField field) {
        FieldSurvey.Sighting sighting = survey.find(field, true);
        return sighting.isComplete() || sighting.found() > 0;
    }

    /** How many of the template's fields the rows have. Names such as $key fit any row, so they do not count. */
    private long score(FieldSurvey survey) {
        return needed.stream()
                .filter(field -> !survey.find(field, true).keys().isEmpty())
                .count();
    }

    /** The paths whose rows have more of the template's fields, best first. One that it goes into is no envelope. */
    private List<FieldPath> pathsWithMore(FieldSurvey top) {
        record Scored(FieldPath path, long score) {}
        List<Scored> scored = new ArrayList<>();
        for (Map.Entry<FieldPath, List<Json>> entry :
                new JsonOutline(input, context.meter()).rowPaths().entrySet()) {
            FieldPath candidate = entry.getKey();
            if (candidate.isEmpty() || needed.stream().noneMatch(field -> goesInto(top, field, candidate))) {
                FieldSurvey survey = template.survey();
                entry.getValue().forEach(survey::addRow);
                scored.add(new Scored(candidate, score(survey)));
            }
        }
        long least = score(top) + 1;
        return scored.stream()
                .filter(each -> each.score >= least)
                .sorted(Comparator.comparingLong(each -> -each.score))
                .map(Scored::path)
                .toList();
    }

    private static boolean goesInto(FieldSurvey survey, WantedField field, FieldPath list) {
        return survey.find(field, true).path().startsWith(list);
    }

    private static Refusal envelope(List<FieldPath> paths) {
        return new Refusal(
                Code.UNKNOWN_COLUMN,
                ROWS,
                "the document's own object lacks the template's columns, but holds rows that have them. Set "
                        + options(paths) + ".");
    }

    private static String options(List<FieldPath> paths) {
        return paths.stream()
                .limit(PATHS_LISTED)
                .map(path -> "rows: " + Texts.quote(JsonOutline.option(path)))
                .collect(Collectors.joining(" or "));
    }

    private void reportEnvelopes(RowCursor walked, FieldPath wanted) {
        if (!walked.pathIsKnown) {
            JsonOutline outline = new JsonOutline(input, context.meter());
            List<FieldPath> lists = List.copyOf(outline.rowPaths().keySet());
            throw new Refusal(
                    Code.UNKNOWN_COLUMN,
                    ROWS,
                    "the document has nothing at " + Texts.quote(wanted.text())
                            + (outline.top.get(0) instanceof Json.Obj object
                                    ? "; it has " + Texts.quoteAll(object.keys())
                                    : "")
                            + ". "
                            + (lists.isEmpty()
                                    ? "Check that it is the reply that you expect, or leave rows out."
                                    : "Set " + options(lists) + "."));
        }
        for (Place place : walked.withoutRows) {
            sink.pageLacksRows(place);
            sink.report(Problem.warning(
                    Code.IGNORED,
                    place,
                    "this object gave no rows, since " + Texts.quote(wanted.text())
                            + " is null or missing in it. Check that it is not the report of an error."));
        }
    }
}
