package org.graphspec.format.table.template;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.format.table.cell.CellOptions;
import org.graphspec.format.table.cell.CellReader;
import org.graphspec.format.table.cell.ColumnType;
import org.graphspec.format.table.cell.Spaces;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;

/** The columns of one table: which of them each name in the template means, and how each is read. */
public final class Columns {
    private final Map<String, String> byGivenName = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<String, CellReader> typed = new LinkedHashMap<>();
    private final CellReader untyped;

    /**
     * Finds the template's columns among those that are {@code present}.
     *
     * @param hint one more remedy for a column that is not there
     * @param commaIsLikely see {@code Numbers}
     * @throws Refusal if the table lacks one
     */
    public Columns(Template template, Collection<String> present, String hint, Options options, boolean commaIsLikely) {
        Map<String, Set<String>> alike = present.stream()
                .collect(Collectors.groupingBy(Columns::fold, Collectors.toCollection(LinkedHashSet::new)));
        List<Problem> problems = new ArrayList<>();
        template.namedColumns().forEach((name, place) -> {
            Set<String> candidates = alike.getOrDefault(fold(name), Set.of());
            if (candidates.contains(name)) {
                byGivenName.put(name, name);
                spellings.put(name, name);
            } else if (candidates.size() == 1) {
                byGivenName.put(name, candidates.iterator().next());
                spellings.putIfAbsent(candidates.iterator().next(), name);
            } else if (candidates.isEmpty()) {
                problems.add(Problem.error(Code.UNKNOWN_COLUMN, place, missing(name, present, hint)));
            } else {
                problems.add(Problem.error(
                        Code.AMBIGUOUS,
                        place,
                        Texts.quote(name) + " may be any of the columns " + Texts.quoteAll(candidates)
                                + ". Spell it as the table does."));
            }
        });
        options.get(CellOptions.TYPES, Map.of()).forEach((name, type) -> {
            String column = byGivenName.get(name);
            if (column != null && typed.put(column, new CellReader(type, options, commaIsLikely)) != null) {
                problems.add(Problem.error(
                        Code.DUPLICATE_KEY,
                        Options.place("types").key(name),
                        "the column " + Texts.quote(column) + " is given two types. Keep one."));
            }
        });
        if (!problems.isEmpty()) {
            throw new Refusal(problems, problems.size());
        }
        untyped = new CellReader(ColumnType.UNTYPED, options, commaIsLikely);
    }

    private static String missing(String name, Collection<String> present, String hint) {
        return "the table has no column " + Texts.quote(name) + "; it has " + Texts.quoteAll(present) + ". "
                + Texts.nearest(name, present)
                        .map(near -> "Did you mean " + Texts.quote(near) + "?")
                        .orElse("Use one of these" + hint + ".");
    }

    /** Equal for names that differ only in case, outer spaces or how an accent is encoded. */
    public static String fold(String name) {
        return Normalizer.normalize(Spaces.strip(name), Normalizer.Form.NFC)
                .replace('\u00A0', ' ')
                .toLowerCase(Locale.ROOT);
    }

    /** The table's name for a column that the template names. */
    String column(String givenName) {
        return byGivenName.getOrDefault(givenName, givenName);
    }

    /** The property that {@code '*'} makes of a column: its name, as the template spells it. */
    String property(String column) {
        return spellings.getOrDefault(column, column);
    }

    CellReader reader(String column) {
        return typed.getOrDefault(column, untyped);
    }

    public Stream<Problem> findings() {
        return typed.values().stream().flatMap(CellReader::findings);
    }
}
