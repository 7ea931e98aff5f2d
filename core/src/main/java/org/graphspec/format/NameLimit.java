package org.graphspec.format;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;

/** Counts the labels or types that one column gives. Neo4j never forgets a name, so a wrong column does lasting harm. */
public final class NameLimit {
    public static final Option<Integer> OPTION = Option.number("maxNames", 1);

    private final int limit;
    private final String kind;
    private final String column;
    private final Set<String> names = new HashSet<>();

    /** The {@code kind} is "labels" or "types". */
    public NameLimit(Options options, String kind, String column) {
        this.limit = options.get(OPTION, 1_000);
        this.kind = kind;
        this.column = column;
    }

    /** Refuses the document if this name is one too many. */
    public void count(String name, Supplier<Place> place) {
        if (names.add(name) && names.size() > limit) {
            throw new Refusal(
                    Code.LIMIT,
                    place.get(),
                    Texts.quote(column) + " gives more than " + limit + " different " + kind + ", such as "
                            + Texts.quote(name) + ", and Neo4j never forgets one. Store it as a property instead, or"
                            + " raise maxNames.");
        }
    }
}
