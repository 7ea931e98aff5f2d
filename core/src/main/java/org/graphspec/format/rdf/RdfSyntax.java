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
import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.RdfMapping;
import org.graphspec.format.rdf.syntax.Base;
import org.graphspec.format.rdf.syntax.Notation;
import org.graphspec.format.rdf.write.QuadWriter;
import org.graphspec.format.xml.XmlRoot;
import org.graphspec.model.Meter;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.graphspec.source.Source;

/** The RDF formats. Loading this class loads nothing of RDF4J or Titanium. */
public final class RdfSyntax implements Format {
    public static final Option<String> BASE = RdfOptions.BASE;

    public static final RdfSyntax RDFXML = new RdfSyntax("rdfxml", Notation.RDFXML, "rdf", "owl", "xml");
    public static final RdfSyntax TURTLE = new RdfSyntax("turtle", Notation.TURTLE, "ttl", "owl", "rdf");
    public static final RdfSyntax TRIG = new RdfSyntax("trig", Notation.TRIG, "trig");
    public static final RdfSyntax NTRIPLES = new RdfSyntax("ntriples", Notation.NTRIPLES, "nt");
    public static final RdfSyntax NQUADS = new RdfSyntax("nquads", Notation.NQUADS, "nq");
    public static final RdfSyntax JSONLD = new RdfSyntax("jsonld", Notation.JSONLD, "jsonld");

    private final String name;
    private final Notation notation;
    private final List<String> extensions;

    private RdfSyntax(String name, Notation notation, String... extensions) {
        this.name = name;
        this.notation = notation;
        this.extensions = List.of(extensions);
    }

    /** In the order of detection, where a syntax comes before those that it includes. */
    static RdfSyntax[] values() {
        return new RdfSyntax[] {RDFXML, NQUADS, TRIG, TURTLE, NTRIPLES, JSONLD};
    }

    /** The syntax that the source's content has, if it looks like RDF. Never JSON-LD, which may open other documents. */
    public static Optional<RdfSyntax> detect(Source source) {
        return Stream.of(values())
                .filter(syntax -> syntax != JSONLD && syntax.recognises(source, Options.NONE))
                .findFirst();
    }

    /**
     * The document's quads in its order, repeats included. Blank nodes have the labels that an import would store.
     *
     * @param base what relative IRIs resolve against; without one they are refused
     * @throws org.graphspec.problem.Refusal at the first fault
     */
    public List<Quad> parse(Source source, Optional<String> base, Meter meter) throws IOException {
        return RdfReader.quads(notation, source, base, meter);
    }

    /** Writes quads as a document, with those prefixes of the table that it needs. It flushes {@code out}. */
    public void write(Collection<Quad> quads, Prefixes prefixes, OutputStream out, WriteContext context)
            throws IOException {
        QuadWriter.write(
                notation,
                this == JSONLD ? Optional.empty() : context.options().find(BASE).map(Base::new),
                quads,
                prefixes,
                out,
                context);
    }

    @Override
    public String name() {
        return name;
    }

    Notation notation() {
        return notation;
    }

    @Override
    public List<String> extensions() {
        return extensions;
    }

    @Override
    public List<Option<?>> readOptions() {
        return this == JSONLD ? RdfOptions.OF_JSON_LD : RdfOptions.OF_ANY_SYNTAX;
    }

    @Override
    public List<Option<?>> writeOptions() {
        return notation.isLineBased() || this == JSONLD
                ? List.of(RdfMapping.NAMESPACE)
                : List.of(RdfMapping.NAMESPACE, BASE);
    }

    @Override
    public boolean namesOthers() {
        return this == JSONLD;
    }

    @Override
    public boolean recognises(Input input, Options options) {
        return this == JSONLD
                ? RdfDetector.isJsonLd(input)
                : input instanceof Source source && RdfDetector.recognises(notation, source);
    }

    @Override
    public void read(Input input, ReadContext context, ItemSink sink) throws IOException {
        try {
            RdfReader.read(notation, this == JSONLD ? input : source(input), context, sink);
        } catch (Refusal refusal) {
            throw equals(RDFXML) ? XmlRoot.orUnknown(refusal, source(input)) : refusal;
        }
        if (this == RDFXML || this == JSONLD) {
            sink.endIsMarked();
        }
    }

    @Override
    public GraphWriter writer(OutputStream out, WriteContext context) {
        return new RdfWriter(this, out, context);
    }
}
