package org.graphspec.format.table.template;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.format.table.cell.CellReader;
import org.graphspec.format.table.cell.ColumnType;
import org.graphspec.format.table.field.FieldName;
import org.graphspec.format.table.field.FieldPath;
import org.graphspec.format.table.field.FieldSurvey;
import org.graphspec.format.table.field.Member;
import org.graphspec.format.table.field.RowValues;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;

/** The columns of one table: which of them each name in the template means, and how each is read. */
public final class Columns {
    /** How a table's columns are known. */
    enum Known {
        /** By a header over cells of text. */
        TEXT_HEADER,
        /** By a header or schema over cells that may hold more. */
        SCHEMA,
        /** Only by what its rows happen to have. */
        ROWS
    }

    final Options options;
    final Member root;

    private final FieldSurvey survey;
    private final Known known;
    private final MissingFields missing;
    private final Map<FieldPath, CellReader> typed = new LinkedHashMap<>();
    private final CellReader untyped;

    /**
     * Finds the template's columns among those of a header.
     *
     * @param hint one more remedy for a column that is not there
     * @param commaIsLikely see {@code Numbers}
     * @throws Refusal if the table lacks one
     */
    public Columns(Template template, Collection<String> present, String hint, Options options, boolean commaIsLikely) {
        this(template, survey(template, present), Known.TEXT_HEADER, hint, options, commaIsLikely);
    }

    Columns(Template template, FieldSurvey survey, Known known, String hint, Options options, boolean commaIsLikely) {
        this.options = options;
        this.survey = survey;
        this.known = known;
        this.untyped = new CellReader(ColumnType.UNTYPED, options, commaIsLikely);
        List<Problem> problems = new ArrayList<>();
        template.types().forEach((given, type) -> {
            FieldPath path = spelt(given.endsWith("$value") && !has(given) ? given.parent() : given);
            if (typed.put(path, new CellReader(type, options, commaIsLikely)) != null) {
                problems.add(Problem.error(
                        Code.DUPLICATE_KEY,
                        placeOfType(given),
                        "the column " + Texts.quote(path.text()) + " is given two types. Keep one."));
            }
        });
        this.root = new Member(this::reader);
        this.missing = new MissingFields(
                template, survey, known, hint, options, path -> reader(path).type());
        problems.addAll(0, missing.beforeRows());
        template.types().forEach((given, type) -> {
            Member member = member(given);
            for (String source : type.sources()) {
                FieldPath path = survey.find(Template.source(given, source, Place.NOWHERE), true)
                        .path();
                member.sources.add(root.at(path));
                if (template.derived().contains(path)) {
                    problems.add(Problem.error(
                            Code.BAD_OPTION,
                            placeOfType(given),
                            Texts.quote(source) + " is itself made of other columns. Name a column of the table."));
                }
            }
        });
        if (!problems.isEmpty()) {
            throw new Refusal(problems, problems.size());
        }
    }

    static FieldSurvey survey(Template template, Collection<String> header) {
        FieldSurvey survey = template.survey();
        survey.addColumns(header);
        return survey;
    }

    static Place placeOfType(FieldPath path) {
        return Options.place("types").key(path.text());
    }

    /** Equal for names that differ only in case, outer spaces or how an accent is encoded. */
    public static String fold(String name) {
        return FieldPath.fold(name);
    }

    private FieldPath spelt(FieldPath given) {
        return survey.find(given, true).path();
    }

    /** Whether the rows were seen to have something at this path. */
    boolean has(FieldPath given) {
        return survey.find(given, true).isComplete();
    }

    /** The member that the template means by a path from the row. */
    Member member(FieldPath given) {
        Member member = root.at(spelt(given));
        member.spellAs(given);
        return member;
    }

    /** The same for a path from the elements of {@code each}. */
    Member member(Member each, FieldPath rest) {
        Member member = rest.isEmpty() ? each : member(each.path.plus(rest));
        return member.isWithin(each) ? member : each.at(rest);
    }

    /** The nearest path above a list that may be a list too. One that is followed by a position is not gone through. */
    Member holder(Member list) {
        if (known != Known.ROWS && survey.find(list.path, false).keys().equals(List.of(list.path.text()))) {
            return root;
        }
        Member step = list;
        while (step.depth > 1 && step.path.position(step.depth - 1) >= 0) {
            step = step.parent;
        }
        return step.parent;
    }

    BoundName bind(Member each, FieldName name) {
        return new BoundName(name, each, this);
    }

    /** A type holds for every position of a list. */
    private CellReader reader(FieldPath path) {
        CellReader reader = typed.get(path);
        if (reader != null || typed.isEmpty()) {
            return reader == null ? untyped : reader;
        }
        // A key with a dot in it is one step here, but several in types.
        FieldPath steps = path.isEmpty() ? path : FieldPath.of(path.text());
        reader = typed.getOrDefault(steps.withoutPositions(), untyped);
        return !path.isEmpty() && path.position(path.size() - 1) >= 0 ? element(reader) : reader;
    }

    private CellReader element(CellReader list) {
        return list.type().isJson() ? untyped : list.element();
    }

    boolean flattens() {
        return options.get(PropertyReader.NESTED, "").equals("flatten");
    }

    RowValues newValues(Consumer<Problem> unskippable) {
        CellReader plainText = new CellReader(ColumnType.UNTYPED, options, false);
        return new RowValues(root, plainText, this::element, survey, flattens(), unskippable);
    }

    /** What only the whole table shows. */
    public Stream<Problem> findings() {
        return Stream.concat(
                missing.afterRows().stream(),
                Stream.concat(typed.values().stream(), Stream.of(untyped)).flatMap(CellReader::findings));
    }
}
