package org.graphspec.problem;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The input is refused. It never has a cause, because Neo4j shows a client the root cause's message alone. */
public final class Refusal extends RuntimeException {
    /** How many problems the message lists. */
    public static final int LISTED = 10;

    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    public Refusal(Code code, Place place, String message) {
        this(List.of(Problem.error(code, place, message)), 1);
    }

    public Refusal(List<Problem> first, long total) {
        this(describe(first, total), first);
    }

    private Refusal(String message, List<Problem> problems) {
        super(message);
        this.problems = List.copyOf(problems);
    }

    /** The same refusal with a closing line. */
    public Refusal withNote(String note) {
        return note.isEmpty() ? this : new Refusal(getMessage() + "\n" + note, problems);
    }

    /** The same problems in other places. */
    public Refusal moved(UnaryOperator<Place> move) {
        return new Refusal(
                problems.stream().map(each -> each.at(move.apply(each.place()))).toList(), problems.size());
    }

    public List<Problem> problems() {
        return problems;
    }

    private static String describe(List<Problem> first, long total) {
        if (total == 1) {
            return "graphspec: " + first.get(0);
        }
        String heading = "graphspec: " + total + " problems" + (total > LISTED ? ", the first " + LISTED + ":" : ":");
        return first.stream()
                .limit(LISTED)
                .map(problem -> "\n  " + problem)
                .collect(Collectors.joining("", heading, ""));
    }
}
