package org.graphspec.problem;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A bounded list of warnings, grouped by kind: the first few of each, and a count of the rest. */
public final class Warnings {
    private static final int LISTED_PER_KIND = 10;

    private final Map<Code, List<Problem>> listed = new EnumMap<>(Code.class);
    private final Map<Code, Long> counts = new EnumMap<>(Code.class);

    public void add(Problem warning) {
        if (counts.merge(warning.code(), 1L, Long::sum) <= LISTED_PER_KIND) {
            listed.computeIfAbsent(warning.code(), code -> new ArrayList<>()).add(warning);
        }
    }

    public void add(Code code, Place place, String message) {
        add(Problem.warning(code, place, message));
    }

    public void addAll(Warnings other) {
        other.listed.forEach((code, problems) -> {
            problems.forEach(this::add);
            counts.merge(code, other.count(code) - problems.size(), Long::sum);
        });
    }

    private long count(Code code) {
        return counts.getOrDefault(code, 0L);
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        listed.forEach((code, problems) -> {
            problems.forEach(problem -> lines.add(code.id() + ": " + problem));
            if (count(code) > problems.size()) {
                lines.add(code.id() + ": " + (count(code) - problems.size()) + " more like these.");
            }
        });
        return lines;
    }
}
