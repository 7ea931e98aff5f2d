package org.graphspec.extract;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.Term;
import org.graphspec.model.Meter;

/** The member extraction algorithm. Its stack is a list, so a chain may be any length. */
final class Walk {
    private static final int VISIT_BYTES = 120;

    private record Visit(Term focus, ShapeTemplate template) {}

    private final Quads data;
    private final Predicate<Term.Iri> fetch;
    private final boolean cbdDefaultGraph;
    private final Meter meter;
    private final Set<Quad> found = new LinkedHashSet<>();
    private final Set<String> visited = new HashSet<>();
    private final Set<String> described = new HashSet<>();

    /** @param fetch asks for an IRI, and tells whether {@code data} has grown */
    Walk(Quads data, Predicate<Term.Iri> fetch, boolean cbdDefaultGraph, Meter meter) {
        this.data = data;
        this.fetch = fetch;
        this.cbdDefaultGraph = cbdDefaultGraph;
        this.meter = meter;
    }

    Set<Quad> extract(Term entity, ShapeTemplate template) {
        walk(entity, template);
        if (found.isEmpty() && entity instanceof Term.Iri iri && fetch.test(iri)) {
            visited.clear();
            described.clear();
            walk(entity, template);
        }
        return found;
    }

    /** Whether all of the term's own statements were asked for. */
    boolean isDescribed(Term term) {
        return described.contains(term.toString());
    }

    /** Depth first. A term is visited once, with the first shape that reaches it. */
    private void walk(Term entity, ShapeTemplate template) {
        Deque<Visit> open = new ArrayDeque<>(List.of(new Visit(entity, template)));
        while (!open.isEmpty()) {
            meter.checkTermination();
            Visit next = open.pop();
            if (visited.add(next.focus.toString())) {
                List<Visit> linked = visit(next.focus, next.template);
                meter.reserve(VISIT_BYTES * (linked.size() + 2L));
                for (int i = linked.size() - 1; i >= 0; i--) {
                    open.push(linked.get(i));
                }
            }
        }
        data.inGraph(entity).forEach(this::add);
    }

    private List<Visit> visit(Term focus, ShapeTemplate template) {
        Map<ShapeTemplate.Property, PropertyPath.Matches> matches = evaluate(focus, template);
        if (focus instanceof Term.Iri iri && !isSatisfied(template, matches) && fetch.test(iri)) {
            matches = evaluate(focus, template);
        }
        if (!template.closed) {
            describe(focus);
        }
        List<Visit> linked = new ArrayList<>();
        matches.forEach((property, match) -> {
            match.quads().forEach(this::add);
            ShapeTemplate link = property.link();
            for (Term end : match.ends()) {
                if (link != null && !(end instanceof Term.Literal) && !visited.contains(end.toString())) {
                    linked.add(new Visit(end, link));
                }
            }
        });
        return linked;
    }

    private boolean isSatisfied(ShapeTemplate template, Map<ShapeTemplate.Property, PropertyPath.Matches> matches) {
        return template.isSatisfied(
                property -> !requireNonNull(matches.get(property)).ends().isEmpty(), meter);
    }

    /** The paths of every branch count, satisfied or not. */
    private Map<ShapeTemplate.Property, PropertyPath.Matches> evaluate(Term focus, ShapeTemplate template) {
        Map<ShapeTemplate.Property, PropertyPath.Matches> matches = new LinkedHashMap<>();
        for (ShapeTemplate branch : template.withBranches()) {
            branch.properties.forEach(
                    property -> matches.put(property, property.path().from(focus, data, meter)));
        }
        return matches;
    }

    /** The concise bounded description: the term's statements, and those of the blank nodes that they reach. */
    private void describe(Term focus) {
        Deque<Term> open = new ArrayDeque<>(List.of(focus));
        while (!open.isEmpty()) {
            Term subject = open.remove();
            if (!described.add(subject.toString())) {
                continue;
            }
            for (Quad quad : data.about(subject)) {
                if (quad.graph() == null || !cbdDefaultGraph) {
                    add(quad);
                    if (quad.object() instanceof Term.Blank) {
                        open.add(quad.object());
                    }
                }
            }
        }
    }

    private void add(Quad quad) {
        meter.checkTermination();
        if (found.add(quad)) {
            meter.reserve(quad.bytes());
        }
    }
}
