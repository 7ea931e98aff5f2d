package org.graphspec.extract;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.Resources;
import org.graphspec.format.linked.Term;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;

/** Reads a shapes graph into templates, as far as the chosen shape reaches. Nothing is validated against it. */
final class Shapes {
    private static final String SH = "http://www.w3.org/ns/shacl#";
    private static final Term.Iri FIRST = new Term.Iri(Iris.RDF + "first");
    private static final Term.Iri REST = new Term.Iri(Iris.RDF + "rest");
    private static final Term.Iri NIL = new Term.Iri(Iris.RDF + "nil");

    private static final int MAX_PATH_DEPTH = 64;

    /** Paths and {@code sh:and} may share their parts, so a small graph can stand for a huge template. */
    private static final int MAX_PARTS = 200_000;

    private static final int PART_BYTES = 200;

    private final HeldQuads graph;
    private final Meter meter;
    private final Map<Term, ShapeTemplate> templates = new HashMap<>();
    private final Deque<Term> unread = new ArrayDeque<>();
    private int parts;

    Shapes(HeldQuads graph, Meter meter) {
        this.graph = graph;
        this.meter = meter;
    }

    /** The template of the shape with this IRI or, given none, of the one shape that no other uses. */
    ShapeTemplate template(Optional<String> iri) {
        ShapeTemplate root = templateOf(iri.map(this::named).orElseGet(this::onlyRoot));
        while (!unread.isEmpty()) {
            read(unread.remove());
        }
        return root;
    }

    private Term named(String iri) {
        Term shape = new Term.Iri(iri);
        if (isShape(shape)) {
            return shape;
        }
        throw unclear(Texts.quote(iri) + " is no shape in shapes. ");
    }

    private Term onlyRoot() {
        List<Term> roots = graph.subjects().stream()
                .filter(this::isShape)
                .filter(shape -> !graph.isObject(shape))
                .toList();
        List<Term> named = namedShapes();
        if (roots.size() != 1 && named.size() != 1) {
            throw unclear("it is not clear which shape to start from. ");
        }
        return roots.size() == 1 ? roots.get(0) : named.get(0);
    }

    private Refusal unclear(String cause) {
        List<String> iris = namedShapes().stream().map(Resources::uri).toList();
        String remedy = iris.isEmpty()
                ? "Describe a node shape in shapes, and give its full IRI."
                : "Give one of " + Texts.quoteAll(iris) + ".";
        return new Refusal(Code.BAD_OPTION, Options.place("shape"), cause + remedy);
    }

    private List<Term> namedShapes() {
        return graph.subjects().stream()
                .filter(Term.Iri.class::isInstance)
                .filter(this::isShape)
                .toList();
    }

    private boolean isShape(Term term) {
        return graph.about(term).stream()
                .anyMatch(quad ->
                        quad.predicate().value().startsWith(SH) || quad.object().equals(sh("NodeShape")));
    }

    private ShapeTemplate templateOf(Term shape) {
        return templates.computeIfAbsent(shape, key -> {
            unread.add(shape);
            return new ShapeTemplate();
        });
    }

    /** Merges the shape and, through {@code sh:and}, its members. */
    private void read(Term shape) {
        ShapeTemplate template = templateOf(shape);
        Set<Term> merged = new HashSet<>();
        Deque<Term> members = new ArrayDeque<>(List.of(shape));
        while (!members.isEmpty()) {
            Term member = members.remove();
            count();
            if (!merged.add(member) || isTrue(member, "deactivated")) {
                continue;
            }
            if (!values(member, "path").isEmpty()) {
                addProperty(member, template);
                continue;
            }
            template.closed |= isTrue(member, "closed");
            values(member, "property").forEach(property -> addProperty(property, template));
            values(member, "and").forEach(head -> members.addAll(list(head, "sh:and")));
            for (String choice : List.of("xone", "or")) {
                for (Term head : values(member, choice)) {
                    template.choices.add(list(head, "sh:" + choice).stream()
                            .map(this::templateOf)
                            .toList());
                }
            }
        }
    }

    private void addProperty(Term property, ShapeTemplate template) {
        List<Term> paths = values(property, "path");
        if (paths.isEmpty() || isTrue(property, "deactivated")) {
            return;
        }
        PropertyPath path = new PropertyPath();
        compile(paths.get(0), new Segment(path, PropertyPath.START, PropertyPath.END, false, 0));
        boolean required = values(property, "minCount").stream()
                .anyMatch(least ->
                        !(least instanceof Term.Literal count && count.lexical().matches("[+-]?0++")));
        ShapeTemplate link = values(property, "node").stream()
                .findFirst()
                .map(this::templateOf)
                .orElse(null);
        template.properties.add(new ShapeTemplate.Property(path, required, link));
    }

    /** The two states of an automaton that a part of its path joins. */
    private record Segment(PropertyPath path, int from, int to, boolean inverse, int depth) {
        Segment inner(int newFrom, int newTo) {
            return new Segment(path, newFrom, newTo, inverse, depth + 1);
        }
    }

    private void compile(Term term, Segment at) {
        count();
        if (at.depth > MAX_PATH_DEPTH) {
            throw refusal(
                    Code.LIMIT,
                    "a path holds itself, or nests deeper than the limit of " + MAX_PATH_DEPTH
                            + ". To repeat a step, use sh:zeroOrMorePath.");
        }
        if (term instanceof Term.Iri predicate && !predicate.equals(NIL)) {
            at.path.step(at.from, predicate, at.inverse, at.to);
        } else if (!graph.objects(term, FIRST).isEmpty()) {
            sequence(list(term, "a sequence path"), at);
        } else {
            operator(term, at);
        }
    }

    private void sequence(List<Term> steps, Segment at) {
        int from = at.from;
        for (int i = 0; i < steps.size(); i++) {
            int to = i == steps.size() - 1 ? at.to : at.path.newState();
            compile(steps.get(at.inverse ? steps.size() - 1 - i : i), at.inner(from, to));
            from = to;
        }
    }

    private void operator(Term term, Segment at) {
        for (Quad quad : graph.about(term)) {
            String iri = quad.predicate().value();
            Term inner = quad.object();
            switch (iri.startsWith(SH) ? iri.substring(SH.length()) : "") {
                case "inversePath" -> compile(inner, new Segment(at.path, at.from, at.to, !at.inverse, at.depth + 1));
                case "alternativePath" ->
                    list(inner, "sh:alternativePath").forEach(each -> compile(each, at.inner(at.from, at.to)));
                case "zeroOrOnePath" -> {
                    at.path.skip(at.from, at.to);
                    compile(inner, at.inner(at.from, at.to));
                }
                case "zeroOrMorePath" -> {
                    at.path.skip(at.from, at.to);
                    repeat(inner, at);
                }
                case "oneOrMorePath" -> repeat(inner, at);
                default -> {
                    continue;
                }
            }
            return;
        }
        String given = term instanceof Term.Literal literal ? Texts.quote(literal.lexical()) : "a value of sh:path";
        throw refusal(
                Code.BAD_OPTION,
                given + " is no SHACL path. Give an IRI, a list of paths, or a blank node with"
                        + " sh:inversePath, sh:alternativePath, sh:zeroOrOnePath, sh:zeroOrMorePath or sh:oneOrMorePath.");
    }

    /** The loop has states of its own, or it would lead back into the alternatives beside it. */
    private void repeat(Term inner, Segment at) {
        int first = at.path.newState();
        int last = at.path.newState();
        at.path.skip(at.from, first);
        compile(inner, at.inner(first, last));
        at.path.skip(last, first);
        at.path.skip(last, at.to);
    }

    private List<Term> list(Term head, String owner) {
        List<Term> items = new ArrayList<>();
        Set<Term> cells = new HashSet<>();
        for (Term cell = head; !cell.equals(NIL); ) {
            count();
            List<Term> first = graph.objects(cell, FIRST);
            List<Term> rest = graph.objects(cell, REST);
            if (first.size() != 1 || rest.size() != 1 || !cells.add(cell)) {
                throw refusal(
                        Code.BAD_OPTION, owner + " needs a well-formed list. Write its members like ( ex:a ex:b ).");
            }
            items.add(first.get(0));
            cell = rest.get(0);
        }
        return items;
    }

    private void count() {
        meter.checkTermination();
        meter.reserve(PART_BYTES);
        if (++parts > MAX_PARTS) {
            throw refusal(Code.LIMIT, "the shapes expand past the limit of " + MAX_PARTS + " parts. Simplify them.");
        }
    }

    private boolean isTrue(Term subject, String name) {
        return values(subject, name).stream()
                .anyMatch(value -> value instanceof Term.Literal flag
                        && Set.of("true", "1").contains(flag.lexical()));
    }

    private List<Term> values(Term subject, String name) {
        return graph.objects(subject, sh(name));
    }

    private static Term.Iri sh(String name) {
        return new Term.Iri(SH + name);
    }

    private static Refusal refusal(Code code, String message) {
        return new Refusal(code, Options.place("shapes"), message);
    }
}
