package org.graphspec.format.rdf.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.rio.RDFHandlerException;
import org.eclipse.rdf4j.rio.RDFWriter;
import org.eclipse.rdf4j.rio.nquads.NQuadsWriter;
import org.graphspec.format.WriteContext;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.Term;
import org.graphspec.format.rdf.syntax.Base;
import org.graphspec.format.rdf.syntax.Notation;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;

/** Writes quads, grouped by graph and then by subject. */
public final class QuadWriter {
    /** More would pass the limit that some XML parsers set on an element's attributes. */
    private static final int MAX_PREFIXES = 150;

    /** The IRIs that a document says without writing them. */
    private static final Set<String> IMPLIED = Set.of(Iris.STRING, Iris.LANG_STRING, Iris.TYPE.value());

    private static final ValueFactory VALUES = SimpleValueFactory.getInstance();

    private final Notation syntax;
    private final WriteContext context;
    private final Map<String, Map<String, Set<Quad>>> graphs = new LinkedHashMap<>();
    private final Set<String> namespaces = new HashSet<>();
    private final Map<String, Resource> blanks = new HashMap<>();

    private QuadWriter(Notation syntax, WriteContext context) {
        this.syntax = syntax;
        this.context = context;
        graphs.put("", new LinkedHashMap<>());
    }

    public static void write(
            Notation syntax,
            Optional<Base> base,
            Collection<Quad> quads,
            Prefixes prefixes,
            OutputStream out,
            WriteContext context)
            throws IOException {
        QuadWriter writer = new QuadWriter(syntax, context);
        quads.forEach(writer::add);
        if (!syntax.hasGraphs() && quads.stream().anyMatch(quad -> quad.graph() != null)) {
            writer.warn(syntax.title() + " has no named graphs, so their triples are written without the graph's name."
                    + " Export as 'trig' or 'nquads' to keep it.");
        }
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        if (syntax == Notation.JSONLD) {
            JsonLdOutput.write(writer.graphs.values(), writer.usedPrefixes(prefixes), text, context.meter());
            return;
        }
        try {
            writer.writeThroughRio(prefixes, base, text);
        } catch (RDFHandlerException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
    }

    private void add(Quad given) {
        context.meter().checkTermination();
        Quad quad = syntax.hasGraphs() ? given : new Quad(given.subject(), given.predicate(), given.object(), null);
        Optional<String> obstacle = syntax == Notation.RDFXML ? XmlOutput.obstacle(quad) : Optional.empty();
        if (obstacle.isPresent()) {
            warn("RDF/XML cannot write " + obstacle.get() + ", so a triple with the predicate "
                    + Texts.quote(quad.predicate().value()) + " is left out. Export as 'turtle' to keep it.");
            return;
        }
        context.meter().reserve(quad.bytes());
        Term graph = quad.graph();
        graphs.computeIfAbsent(graph == null ? "" : graph.toString(), name -> new LinkedHashMap<>())
                .computeIfAbsent(quad.subject().toString(), subject -> new LinkedHashSet<>())
                .add(quad);
        if (!syntax.isLineBased()) {
            noteNamespace(quad.predicate());
            noteNamespace(quad.subject());
            noteNamespace(
                    quad.object() instanceof Term.Literal literal ? new Term.Iri(literal.datatype()) : quad.object());
        }
    }

    private void noteNamespace(Term term) {
        if (term instanceof Term.Iri iri && !IMPLIED.contains(iri.value())) {
            namespaces.add(Iris.namespace(iri.value()));
        }
    }

    private Map<String, String> usedPrefixes(Prefixes prefixes) {
        Map<String, String> table = new TreeMap<>(Map.of("rdf", Iris.RDF, "xsd", Iris.XSD));
        table.putAll(prefixes.table());
        table.entrySet()
                .removeIf(entry -> !namespaces.contains(entry.getValue()) || !Prefixes.isWellFormed(entry.getKey()));
        return table;
    }

    private void writeThroughRio(Prefixes prefixes, Optional<Base> base, Writer text) {
        RDFWriter rio = syntax.isLineBased()
                ? new NQuadsWriter(text)
                : syntax == Notation.RDFXML ? new XmlOutput(text, base) : new TurtleOutput(text, base);
        rio.startRDF();
        usedPrefixes(prefixes).entrySet().stream()
                .limit(MAX_PREFIXES)
                .forEach(entry -> rio.handleNamespace(entry.getKey(), entry.getValue()));
        for (Map<String, Set<Quad>> subjects : graphs.values()) {
            for (Set<Quad> quads : subjects.values()) {
                for (Quad quad : quads) {
                    context.meter().checkTermination();
                    Term graph = quad.graph();
                    rio.handleStatement(VALUES.createStatement(
                            (Resource) value(quad.subject()),
                            (IRI) value(quad.predicate()),
                            value(quad.object()),
                            graph == null ? null : (Resource) value(graph)));
                }
            }
        }
        rio.endRDF();
    }

    private Value value(Term term) {
        if (term instanceof Term.Blank blank) {
            return blanks.computeIfAbsent(blank.label(), label -> VALUES.createBNode("b" + blanks.size()));
        }
        if (term instanceof Term.Literal literal) {
            return literal.language().isEmpty()
                    ? VALUES.createLiteral(literal.lexical(), VALUES.createIRI(literal.datatype()))
                    : VALUES.createLiteral(literal.lexical(), literal.language());
        }
        return VALUES.createIRI(((Term.Iri) term).value());
    }

    private void warn(String message) {
        context.warnings().add(Code.LOSSY, Place.NOWHERE, message);
    }
}
