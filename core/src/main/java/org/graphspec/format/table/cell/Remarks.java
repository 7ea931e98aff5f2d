package org.graphspec.format.table.cell;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;

/** The warnings about a column: one for each topic, at the first cell that gives cause. */
final class Remarks {
    private final Map<String, String> unplaced = new LinkedHashMap<>();
    private final Map<String, Problem> placed = new LinkedHashMap<>();

    void add(String topic, Supplier<String> message) {
        if (!placed.containsKey(topic)) {
            unplaced.computeIfAbsent(topic, any -> message.get());
        }
    }

    /** Forgets what was said of a cell that was then refused. */
    void startCell() {
        if (!unplaced.isEmpty()) {
            unplaced.clear();
        }
    }

    void place(IntFunction<Place> places, int column) {
        if (!unplaced.isEmpty()) {
            Place place = places.apply(column);
            unplaced.forEach((topic, message) -> placed.put(topic, Problem.warning(Code.AMBIGUOUS, place, message)));
            unplaced.clear();
        }
    }

    Stream<Problem> warnings() {
        return placed.values().stream();
    }
}
