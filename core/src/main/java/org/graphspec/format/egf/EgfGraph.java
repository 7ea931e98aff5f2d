package org.graphspec.format.egf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;

/** A parsed document with all that it includes. It is held whole, because any later line may reopen a node. */
final class EgfGraph {
    private static final int NODE_BYTES = 400;
    private static final int LINE_BYTES = 240;

    record Line(EgfDatum datum, Place place) {}

    /**
     * A node that is declared, referred to, or both.
     *
     * @param problems its values that could not be read
     */
    record Subject(String id, Place place, Map<String, List<Line>> lines, List<Problem> problems) {
        boolean isEmpty() {
            return lines.isEmpty() && problems.isEmpty();
        }
    }

    private final Meter meter;
    private final Map<String, Subject> subjects = new LinkedHashMap<>();
    private final Set<String> declared = new HashSet<>();
    private final Map<String, String> prefixes = new LinkedHashMap<>();

    EgfGraph(Meter meter) {
        this.meter = meter;
    }

    Collection<Subject> subjects() {
        return subjects.values();
    }

    /** Whether the id has a line of its own, and is not only referred to. */
    boolean isDeclared(String id) {
        return declared.contains(id);
    }

    /** For each declared namespace, the first prefix that it had. */
    Map<String, String> prefixByNamespace() {
        return prefixes;
    }

    void declare(String prefix, String namespace) {
        meter.reserve(LINE_BYTES + 2L * (prefix.length() + namespace.length()));
        prefixes.putIfAbsent(namespace, prefix);
    }

    Subject open(String id, Place place) {
        Subject subject = subject(id, place);
        declared.add(subject.id());
        return subject;
    }

    Subject subject(String id, Place place) {
        return subjects.computeIfAbsent(id, key -> {
            meter.reserve(NODE_BYTES + 2L * id.length());
            return new Subject(id, place, new LinkedHashMap<>(4), new ArrayList<>(0));
        });
    }

    /** @param length the characters that the value took in the input */
    void add(Subject subject, String key, Line line, int length) {
        meter.reserve(LINE_BYTES + 2L * (key.length() + length));
        if (line.datum() instanceof EgfDatum.Plain plain && plain.value() instanceof Value.ListOf list) {
            meter.reserve(64L * list.elements().size());
        }
        subject.lines().computeIfAbsent(key, absent -> new ArrayList<>(1)).add(line);
    }

    void reject(Subject subject, Problem problem) {
        meter.reserve(LINE_BYTES + 2L * problem.message().length());
        subject.problems().add(problem);
    }
}
