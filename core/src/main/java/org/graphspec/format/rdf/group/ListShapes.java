package org.graphspec.format.rdf.group;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.ResourceDraft;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;

/** The option {@code alwaysList}, and the warning about predicates that it leaves with two shapes. */
public final class ListShapes implements ResourceDraft.Shaper {
    /** Either all predicates, or those named by an IRI, by {@code prefix:local} or by their key. */
    public record Wanted(boolean all, List<String> predicates) {}

    public static final Option<Wanted> ALWAYS_LIST = new Option<>("alwaysList", ListShapes::parse);

    private static final class Census {
        long lists;
        long singles;
    }

    private final Wanted wanted;
    private final boolean shared;
    private final Prefixes prefixes;
    private final Set<String> unused;
    private final Map<String, Boolean> decided = new HashMap<>();
    private final Map<String, Census> census = new TreeMap<>();

    public ListShapes(Options options, Prefixes prefixes) {
        this.wanted = options.get(ALWAYS_LIST, new Wanted(false, List.of()));
        this.shared = options.isShared(ALWAYS_LIST);
        this.prefixes = prefixes;
        this.unused = new LinkedHashSet<>(wanted.predicates);
    }

    private static Wanted parse(Object given) {
        if (given instanceof Boolean all) {
            return new Wanted(all, List.of());
        }
        String expected = "true, false or a list of predicates";
        return new Wanted(
                false,
                Option.asList(given, expected).stream()
                        .map(name -> Option.as(String.class, name, expected))
                        .toList());
    }

    @Override
    public boolean isAlwaysList(String predicate, String key) {
        return wanted.all || decided.computeIfAbsent(key, first -> isNamed(predicate, key));
    }

    private boolean isNamed(String predicate, String key) {
        List<String> spellings = List.of(predicate, key, key.replaceFirst("__", ":"));
        List<String> names = wanted.predicates.stream()
                .filter(name ->
                        spellings.contains(name) || prefixes.declaredIri(name).equals(Optional.of(predicate)))
                .toList();
        names.forEach(unused::remove);
        return !names.isEmpty();
    }

    @Override
    public void stored(String key, Value value) {
        Census counts = census.computeIfAbsent(key, first -> new Census());
        if (value instanceof Value.ListOf) {
            counts.lists++;
        } else if (!(value instanceof Value.Bytes)) {
            counts.singles++;
        }
    }

    /** After the last resource. */
    public void warn(Consumer<Problem> warnings) {
        census.forEach((key, counts) -> {
            if (counts.lists > 0 && counts.singles > 0) {
                warnings.accept(Problem.warning(
                        Code.AMBIGUOUS,
                        Place.NOWHERE,
                        Texts.quote(key) + " is a list on " + counts.lists
                                + (counts.lists == 1 ? " resource" : " resources") + " and a single value on "
                                + counts.singles
                                + ", so a query for one shape misses the other. Set alwaysList: [" + Texts.quote(key)
                                + "]."));
            }
        });
        for (String name : shared ? Set.<String>of() : unused) {
            warnings.accept(Problem.warning(
                    Code.IGNORED,
                    Options.place(ALWAYS_LIST.name()),
                    "the document has no literal with the predicate " + Texts.quote(name) + "."
                            + Texts.nearest(name, census.keySet())
                                    .map(key -> " Did you mean " + Texts.quote(key) + "?")
                                    .orElse("")));
        }
    }
}
