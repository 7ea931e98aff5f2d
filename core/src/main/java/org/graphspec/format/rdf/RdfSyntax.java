package org.graphspec.format.rdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphspec.format.Format;
import org.graphspec.format.GraphWriter;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.WriteContext;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.RdfMapping;
import org.graphspec.format.xml.XmlRoot;
import org.graphspec.model.BadValue;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.graphspec.source.Source;

/** The RDF formats. Loading this class loads nothing of RDF4J. */
public final class RdfSyntax implements Format {
    public static final Option<String> BASE = new Option<>("base", RdfSyntax::parseBase);
    static final Option<Boolean> ALWAYS_LIST = Option.flag("alwaysList");
    static final Option<String> BLANK_SCOPE = Option.text("blankScope");

    public static final RdfSyntax RDFXML = new RdfSyntax("rdfxml", "RDF/XML", "rdf", "owl", "xml");
    public static final RdfSyntax TURTLE = new RdfSyntax("turtle", "Turtle", "ttl", "owl", "rdf");
    public static final RdfSyntax TRIG = new RdfSyntax("trig", "TriG", "trig");
    public static final RdfSyntax NTRIPLES = new RdfSyntax("ntriples", "N-Triples", "nt");
    public static final RdfSyntax NQUADS = new RdfSyntax("nquads", "N-Quads", "nq");

    private final String name;
    private final String title;
    private final List<String> extensions;

    private RdfSyntax(String name, String title, String... extensions) {
        this.name = name;
        this.title = title;
        this.extensions = List.of(extensions);
    }

    /** In the order of detection, where a syntax comes before those that it includes. */
    static RdfSyntax[] values() {
        return new RdfSyntax[] {RDFXML, NQUADS, TRIG, TURTLE, NTRIPLES};
    }

    /** The syntax that the source's content has, if it looks like RDF. */
    public static Optional<RdfSyntax> detect(Source source) {
        return Stream.of(values())
                .filter(syntax -> syntax.recognises(source, Options.NONE))
                .findFirst();
    }

    private static String parseBase(Object given) {
        String iri = Option.as(String.class, given, "a string");
        if (!Iris.isAbsolute(iri)) {
            throw new BadValue(
                    Texts.quote(iri) + " is not an absolute IRI. Give one such as 'https://example.org/data/'.");
        }
        return iri;
    }

    /**
     * The document's quads in its order, repeats included. Blank nodes have the labels that an import would store.
     *
     * @param base what relative IRIs resolve against; without one they are refused
     * @throws org.graphspec.problem.Refusal at the first fault
     */
    public List<Quad> parse(Source source, Optional<String> base, Meter meter) throws IOException {
        return RdfReader.quads(this, source, base, meter);
    }

    /** Writes quads as a document, with those prefixes of the table that it needs. It flushes {@code out}. */
    public void write(Collection<Quad> quads, Prefixes prefixes, OutputStream out, WriteContext context)
            throws IOException {
        QuadWriter.write(this, quads, prefixes, out, context);
    }

    @Override
    public String name() {
        return name;
    }

    String title() {
        return title;
    }

    boolean hasGraphs() {
        return this == TRIG || this == NQUADS;
    }

    boolean isLineBased() {
        return this == NTRIPLES || this == NQUADS;
    }

    @Override
    public List<String> extensions() {
        return extensions;
    }

    @Override
    public List<Option<?>> readOptions() {
        return List.of(BASE, ALWAYS_LIST, BLANK_SCOPE);
    }

    @Override
    public List<Option<?>> writeOptions() {
        return isLineBased() ? List.of(RdfMapping.NAMESPACE) : List.of(RdfMapping.NAMESPACE, BASE);
    }

    @Override
    public boolean recognises(Input input, Options options) {
        return input instanceof Source source && RdfDetector.recognises(this, source);
    }

    @Override
    public void read(Input input, ReadContext context, ItemSink sink) throws IOException {
        try {
            RdfReader.read(this, source(input), context, sink);
        } catch (Refusal refusal) {
            throw equals(RDFXML) ? XmlRoot.orUnknown(refusal, source(input)) : refusal;
        }
        if (equals(RDFXML)) {
            sink.endIsMarked();
        }
    }

    @Override
    public GraphWriter writer(OutputStream out, WriteContext context) {
        return new RdfWriter(this, out, context);
    }
}
