package org.graphspec.format.rdf;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.QuadItems;
import org.graphspec.format.linked.Resources;
import org.graphspec.format.rdf.blank.BlankNodes;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.Meter;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;

/** From a document to quads with lasting blank node labels, and on to items. */
final class RdfReader {
    private RdfReader() {}

    static void read(RdfSyntax syntax, Source source, ReadContext context, ItemSink sink) throws IOException {
        Options options = context.options();
        Meter meter = context.meter();
        Prefixes prefixes = Prefixes.of(context.stored());
        Consumer<Problem> listener = problem -> {
            if (problem.isError()) {
                sink.rejectRelationship(List.of(problem));
            } else {
                sink.report(problem);
            }
        };
        QuadCollector statements = new QuadCollector(syntax, size(source), prefixes, meter, listener);
        parse(syntax, source, options.has(Source.ENCODING), options.find(RdfSyntax.BASE), statements);
        if (statements.quads.isEmpty()) {
            sink.report(Problem.warning(
                    Code.IGNORED, Place.NOWHERE, "no statements were read. Check that the document is complete."));
        }
        BlankNodes.relabel(statements.quads, options.find(RdfSyntax.BLANK_SCOPE), meter);
        QuadItems items = new QuadItems(prefixes, options.get(RdfSyntax.ALWAYS_LIST, false), meter);
        for (int i = 0; i < statements.quads.size(); i++) {
            items.add(statements.quads.get(i), statements.places.get(i));
        }
        statements.release();
        sink.combineWith(Resources.COMBINER);
        items.emit(sink::node, sink::relationship);
    }

    static List<Quad> quads(RdfSyntax syntax, Source source, Optional<String> base, Meter meter) throws IOException {
        QuadCollector statements =
                new QuadCollector(syntax, size(source), Prefixes.of(StoredNodes.NONE), meter, problem -> {
                    if (problem.isError()) {
                        throw new Refusal(List.of(problem), 1);
                    }
                });
        parse(syntax, source, false, base, statements);
        BlankNodes.relabel(statements.quads, Optional.empty(), meter);
        return statements.quads;
    }

    private static void parse(
            RdfSyntax syntax, Source source, boolean encodingGiven, Optional<String> baseIri, QuadCollector statements)
            throws IOException {
        Base base = baseIri.map(Base::new).orElse(Base.NONE);
        if (syntax == RdfSyntax.RDFXML) {
            XmlInput.read(source, encodingGiven || source.isText(), size(source), base, statements);
            return;
        }
        try (Reader text = source.openText()) {
            if (syntax.isLineBased()) {
                LineInput.read(text, base, statements);
            } else {
                TurtleInput.read(new BufferedReader(text), syntax.hasGraphs(), base, statements);
            }
        }
    }

    private static long size(Source source) {
        return source.size();
    }
}
