package org.graphspec.format.rdf;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.ReplacingCombiner;
import org.graphspec.format.linked.Resources;
import org.graphspec.format.rdf.blank.BlankNodes;
import org.graphspec.format.rdf.group.ListShapes;
import org.graphspec.format.rdf.group.QuadGrouping;
import org.graphspec.format.rdf.group.QuadItems;
import org.graphspec.format.rdf.group.SortedQuadItems;
import org.graphspec.format.rdf.jsonld.JsonLdInput;
import org.graphspec.format.rdf.parse.LineInput;
import org.graphspec.format.rdf.parse.QuadCollector;
import org.graphspec.format.rdf.parse.TurtleInput;
import org.graphspec.format.rdf.parse.XmlInput;
import org.graphspec.format.rdf.syntax.Base;
import org.graphspec.format.rdf.syntax.Notation;
import org.graphspec.item.StoredNodes;
import org.graphspec.item.rule.Policy;
import org.graphspec.model.Meter;
import org.graphspec.option.BatchOptions;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.graphspec.source.Source;

/** From a document to quads with lasting blank node labels, and on to items. */
final class RdfReader {
    /** A larger document is grouped outside the heap even without batchSize, so that it can be validated. */
    private static final long MOST_BYTES_ON_HEAP = 32 << 20;

    /** Stands for the size of a Cypher map, which only sets how far its IRIs may expand. */
    private static final long MAP_BYTES = 16 << 20;

    private final Notation notation;
    private final Input input;
    private final Options options;
    private final Meter meter;
    private final List<Quad> held = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();
    private long heldBytes;
    private boolean skipped;

    private RdfReader(Notation notation, Input input, Options options, Meter meter) {
        this.notation = notation;
        this.input = input;
        this.options = options;
        this.meter = meter;
    }

    static void read(Notation notation, Input input, ReadContext context, ItemSink sink) {
        new RdfReader(notation, input, context.options(), context.meter()).read(Prefixes.of(context.stored()), sink);
    }

    static List<Quad> quads(Notation notation, Source source, Optional<String> base, Meter meter) throws IOException {
        RdfReader reader = new RdfReader(notation, source, Options.NONE, meter);
        Consumer<Problem> refuse = problem -> {
            if (problem.isError()) {
                throw new Refusal(List.of(problem), 1);
            }
        };
        reader.parse(base, reader.collector(Prefixes.of(StoredNodes.NONE), refuse, reader::hold));
        BlankNodes.relabel(reader.held, Optional.empty(), meter);
        return reader.held;
    }

    private void read(Prefixes prefixes, ItemSink sink) {
        options.get(RdfOptions.VOCABULARY, Map.of()).forEach(prefixes::choose);
        ListShapes shapes = new ListShapes(options, prefixes);
        boolean replacing = options.get(RdfOptions.STATEMENTS, "").equals("replace");
        if (replacing
                && input instanceof Source source
                && source.mayBeCutOff()
                && notation != Notation.RDFXML
                && notation != Notation.JSONLD) {
            throw new Refusal(
                    Code.UNSAFE_PRUNE,
                    Options.place(RdfOptions.STATEMENTS.name()),
                    "the web server stated no length, so the document may be cut off, and what is missing would be deleted."
                            + " Have it send Content-Length, chunks or gzip.");
        }
        boolean sorted = isForSorting();
        try (QuadGrouping items = sorted
                ? new SortedQuadItems(prefixes, shapes, replacing, meter)
                : new QuadItems(prefixes, shapes, replacing, meter)) {
            gather(items, sorted, prefixes, sink);
            if (replacing && skipped && Policy.of(options).skipErrors()) {
                throw new Refusal(
                        Code.UNSAFE_PRUNE,
                        Options.place(RdfOptions.STATEMENTS.name()),
                        "lines were skipped, so replacing could delete what they say. Mend them, or set statements: 'add'.");
            }
            sink.combineWith(replacing ? new ReplacingCombiner(prefixes) : Resources.COMBINER);
            items.emit(sink::node, sink::relationship);
        }
        prefixes.warn(sink::report);
        shapes.warn(sink::report);
        Policy policy = Policy.of(options);
        if (policy.statesLabels() && !policy.addLabels()) {
            sink.report(
                    Problem.warning(
                            Code.IGNORED,
                            Options.place("labels"),
                            "this option has no effect on RDF. What replaces stored types and values is statements: 'replace'."));
        }
    }

    /** Sorting changes the order of the nodes, which the option ids shows. */
    private boolean isForSorting() {
        return !Boolean.TRUE.equals(options.asMap().get("ids"))
                && (options.has(BatchOptions.SIZE) || (input instanceof Source && size() > MOST_BYTES_ON_HEAP));
    }

    /** Quads with blank nodes wait for their labels. Unless they are {@code sorted}, the others wait too, to keep the order. */
    private void gather(QuadGrouping items, boolean sorted, Prefixes prefixes, ItemSink sink) {
        Consumer<Problem> listener = problem -> {
            if (problem.isError()) {
                skipped = true;
                sink.rejectRelationship(List.of(problem));
            } else {
                sink.report(problem);
            }
        };
        QuadCollector statements = collector(prefixes, listener, (quad, place) -> {
            if (sorted && !BlankNodes.hasBlank(quad)) {
                items.add(quad, place);
            } else {
                hold(quad, place);
            }
        });
        parse(statements);
        if (statements.count() == 0) {
            sink.report(Problem.warning(
                    Code.IGNORED, Place.NOWHERE, "no statements were read. Check that the document is complete."));
        }
        BlankNodes.relabel(
                held, sorted ? this::parseAgain : held::forEach, options.find(RdfOptions.BLANK_SCOPE), meter);
        for (int i = 0; i < held.size(); i++) {
            items.add(held.get(i), places.get(i));
        }
        held.clear();
        places.clear();
        meter.reserve(-heldBytes);
    }

    private void hold(Quad quad, Place place) {
        meter.reserve(quad.bytes());
        heldBytes += quad.bytes();
        held.add(quad);
        places.add(place);
    }

    private void parseAgain(Consumer<Quad> quads) {
        parse(collector(Prefixes.of(StoredNodes.NONE), reported -> {}, (quad, place) -> quads.accept(quad)));
    }

    private QuadCollector collector(Prefixes prefixes, Consumer<Problem> listener, BiConsumer<Quad, Place> quads) {
        return new QuadCollector(notation, size(), prefixes, meter, listener, quads);
    }

    private void parse(QuadCollector statements) {
        try {
            parse(options.find(RdfOptions.BASE), statements);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void parse(Optional<String> baseIri, QuadCollector statements) throws IOException {
        if (notation == Notation.JSONLD) {
            JsonLdInput.read(input, baseIri, options.get(RdfOptions.CONTEXTS, Map.of()), statements, meter);
            return;
        }
        Source source = (Source) input;
        Base base = baseIri.map(Base::new).orElse(Base.NONE);
        if (notation == Notation.RDFXML) {
            XmlInput.read(source, options.has(Source.ENCODING) || source.isText(), size(), base, statements);
            return;
        }
        try (Reader text = source.openText()) {
            if (notation.isLineBased()) {
                LineInput.read(text, base, statements);
            } else {
                TurtleInput.read(new BufferedReader(text), notation.hasGraphs(), base, statements);
            }
        }
    }

    private long size() {
        return input instanceof Source source ? source.size() : MAP_BYTES;
    }
}
