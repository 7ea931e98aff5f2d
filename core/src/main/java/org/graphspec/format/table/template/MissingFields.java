package org.graphspec.format.table.template;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graphspec.format.table.cell.ColumnType;
import org.graphspec.format.table.field.FieldName;
import org.graphspec.format.table.field.FieldPath;
import org.graphspec.format.table.field.FieldSurvey;
import org.graphspec.format.table.field.FieldSurvey.Sighting;
import org.graphspec.format.table.field.WantedField;
import org.graphspec.item.rule.Policy;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;

/**
 * Judges the names of a template that the table lacks. A header must have them all. Rows without one may lack a field
 * by chance, so that is an error only if it looks mistyped or no row could do without it.
 */
final class MissingFields {
    private final Template template;
    private final FieldSurvey survey;
    private final Columns.Known known;
    private final String hint;
    private final boolean skipErrors;
    private final Function<FieldPath, ColumnType> types;

    /** Those inside cells that are first looked into as the rows are read. */
    private final Map<WantedField, FieldPath> deferred = new LinkedHashMap<>();

    /** One problem for each path that is missing, however many names lead through it. */
    private final Map<FieldPath, Problem> problems = new LinkedHashMap<>();

    MissingFields(
            Template template,
            FieldSurvey survey,
            Columns.Known known,
            String hint,
            Options options,
            Function<FieldPath, ColumnType> types) {
        this.template = template;
        this.survey = survey;
        this.known = known;
        this.hint = hint;
        this.skipErrors = Policy.of(options).skipErrors();
        this.types = types;
    }

    /** The errors that show before any row is mapped. */
    List<Problem> beforeRows() {
        for (WantedField field : template.wanted()) {
            Sighting sighting = survey.find(field, true);
            FieldName name = field.names().get(0);
            if (!sighting.rivals().isEmpty()) {
                add(
                        sighting.path(),
                        Problem.error(
                                Code.AMBIGUOUS,
                                field.place(),
                                Texts.quote(name.whole().text()) + " may be any of the columns "
                                        + Texts.quoteAll(sighting.rivals()) + ". Spell it as the table does."));
            } else if (sighting.keys().isEmpty() && template.forOthersToo().contains(field)) {
                add(
                        sighting.path(),
                        Problem.warning(
                                Code.IGNORED,
                                field.place(),
                                "no source of the job has this column. Check its spelling."));
            } else if (known != Columns.Known.ROWS && needsElement(field, name)) {
                refuseColumn(field, name.whole(), "; " + name.whole().text() + " has a meaning only with each");
            } else if (!sighting.isComplete() || known == Columns.Known.TEXT_HEADER) {
                sort(field, sighting);
            }
        }
        return problems.values().stream().filter(Problem::isError).toList();
    }

    private boolean needsElement(WantedField field, FieldName name) {
        return field.each().isEmpty()
                && name.path().isEmpty()
                && name.part() != FieldName.Part.INDEX
                && !survey.find(name.whole(), true).isComplete();
    }

    private void sort(WantedField field, Sighting sighting) {
        FieldPath path = sighting.path();
        if (sighting.keys().isEmpty()) {
            if (known == Columns.Known.ROWS) {
                judge(field, sighting);
            } else if (!sighting.isComplete()) {
                refuseColumn(
                        field, path.startsWith(field.each()) && !field.each().isEmpty() ? field.each() : path, hint);
            }
            return;
        }
        FieldPath column = FieldPath.of(sighting.keys().get(0));
        ColumnType type = types.apply(column);
        if (known == Columns.Known.TEXT_HEADER && !type.isJson()) {
            if (column.size() < path.size() && !(type.isList() && sighting.isComplete())) {
                refuseColumn(
                        field,
                        path,
                        type.isList()
                                ? "; a piece of " + Texts.quote(column.text()) + " is '$value' under each"
                                : "; or give " + Texts.quote(column.text()) + " the type 'json' if it holds JSON");
            }
        } else if (known != Columns.Known.ROWS
                || IntStream.rangeClosed(1, sighting.found())
                        .anyMatch(steps -> types.apply(path.first(steps)).isJson())) {
            deferred.put(field, path);
        } else {
            judge(field, sighting);
        }
    }

    /** The warnings, and the errors that took the rows to show. */
    List<Problem> afterRows() {
        deferred.forEach((field, before) -> {
            // What was not seen before the rows had to be spelt exactly.
            if (!survey.find(field, false).isComplete()) {
                judge(
                        field,
                        survey.find(
                                field.names().get(0).outward() > 0
                                        ? survey.find(field, true).path()
                                        : before,
                                false));
            }
        });
        return List.copyOf(problems.values());
    }

    private void refuseColumn(WantedField field, FieldPath path, String remedy) {
        Set<String> present = survey.find(FieldPath.ROW, false).last().members();
        refuse(field, path, path, present, Texts.nearest(path.text(), present), remedy);
    }

    private void judge(WantedField field, Sighting sighting) {
        if (sighting.isComplete() || !sighting.last().isFilled()) {
            return;
        }
        FieldPath rest = sighting.path().after(sighting.found());
        FieldPath lacking = sighting.path().first(sighting.found() + 1);
        Set<String> present = sighting.last().members();
        List<String> unused = unused(sighting);
        Optional<String> near =
                nearMiss(rest.text(), unused).or(() -> nearMiss(rest.first(1).text(), unused));
        boolean inEveryRow =
                field.required() && sighting.found() >= field.each().size();
        if (near.isPresent() || (inEveryRow && !skipErrors)) {
            refuse(field, lacking, sighting.path(), present, near, remedy(field));
        } else if (isOnlyTyped(field)) {
            add(
                    lacking,
                    Problem.warning(
                            Code.UNKNOWN_COLUMN,
                            field.place(),
                            "no row has " + Texts.quote(lacking.text())
                                    + ", so this type was not used. Correct the name"
                                    + " unless other rows have it; it is a path from the row, such as 'lines.qty'."));
        } else {
            add(
                    lacking,
                    Problem.warning(
                            Code.UNKNOWN_COLUMN,
                            field.place(),
                            "no row has " + Texts.quote(lacking.text()) + ", so it was read as null"
                                    + (present.isEmpty() ? "" : "; beside it stand " + Texts.quoteAll(present))
                                    + ". Correct the name unless other rows have it" + remedy(field) + "."));
        }
    }

    private boolean isOnlyTyped(WantedField field) {
        FieldPath path = field.names().get(0).whole();
        return field.place().equals(Columns.placeOfType(path));
    }

    private String remedy(WantedField field) {
        return field.each().isEmpty()
                ? hint
                : "; a name under each is relative to the element, which is '$value', and '$row.name' is in the row";
    }

    /** The members beside a missing one that no name leads to. */
    private List<String> unused(Sighting missing) {
        int depth = missing.keys().size();
        Set<String> used = new HashSet<>();
        for (WantedField field : template.wanted()) {
            FieldPath before = deferred.get(field);
            List<String> keys = (before == null ? survey.find(field, true) : survey.find(before, false)).keys();
            if (keys.size() > depth && keys.subList(0, depth).equals(missing.keys())) {
                used.add(keys.get(depth));
            }
        }
        return missing.last().members().stream()
                .filter(member -> !used.contains(member))
                .toList();
    }

    /** Stricter than a suggestion, since it refuses: updated_at is no slip for created_at, nor line2 for line1. */
    private static Optional<String> nearMiss(String name, List<String> others) {
        int slips = name.length() < 3 ? 0 : name.length() < 8 ? 1 : 2;
        String letters = name.replaceAll("\\d", "");
        return others.stream()
                .filter(other -> bare(other).equals(bare(name)))
                .findFirst()
                .or(() -> Texts.nearest(name, others)
                        .filter(other -> Texts.distance(name, other) <= slips)
                        .filter(other -> !other.replaceAll("\\d", "").equals(letters)));
    }

    private static String bare(String name) {
        return FieldPath.fold(name).replaceAll("[-_ ]", "");
    }

    private void refuse(
            WantedField field,
            FieldPath lacking,
            FieldPath path,
            Set<String> present,
            Optional<String> near,
            String remedy) {
        boolean top = present.equals(survey.find(FieldPath.ROW, false).last().members());
        String beside = present.isEmpty()
                ? ". Correct the name"
                : "; " + (top ? "it" : Texts.quote(lacking.parent().text())) + " has " + Texts.quoteAll(present) + ". ";
        String advice = near.map(name -> "Did you mean " + Texts.quote(name) + "?")
                .orElse((present.isEmpty() ? "" : "Use one of these") + remedy + ".");
        add(
                lacking,
                Problem.error(
                        Code.UNKNOWN_COLUMN,
                        field.place(),
                        "the table has no column " + Texts.quote(path.text()) + beside + advice));
    }

    private void add(FieldPath lacking, Problem problem) {
        problems.merge(lacking, problem, (first, next) -> next.isError() && !first.isError() ? next : first);
    }
}
