package org.graphspec.extract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphspec.document.Formats;
import org.graphspec.export.Excerpt;
import org.graphspec.format.Format;
import org.graphspec.format.WriteContext;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.RdfMapping;
import org.graphspec.format.linked.Term;
import org.graphspec.format.rdf.RdfSyntax;
import org.graphspec.item.rule.KeysOption;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.problem.Warnings;
import org.graphspec.source.Source;
import org.graphspec.source.url.Urls;
import org.graphspec.store.TransactionNodes;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/**
 * One entity's bounded description.
 *
 * @param document a string, or the bytes of a binary format
 * @param count the number of quads
 * @param missing the IRIs that the algorithm asked for and that were not fetched
 * @param warnings what the format cannot say
 */
public record Extraction(Object document, long count, List<String> missing, List<String> warnings) {
    static final Option<String> SHAPES = Option.text("shapes");
    static final Option<String> SHAPE = Option.text("shape");
    static final Option<Boolean> DEREFERENCE = Option.flag("dereference");
    static final Option<Integer> MAX_FETCHES = Option.number("maxFetches", 0);
    private static final Option<List<String>> IGNORE_GRAPHS = Option.texts("ignoreGraphs");
    private static final Option<Boolean> CBD_DEFAULT_GRAPH = Option.flag("cbdDefaultGraph");

    /** Beside those of writing. */
    public static final List<Option<?>> OPTIONS = List.of(
            SHAPES,
            SHAPE,
            IGNORE_GRAPHS,
            CBD_DEFAULT_GRAPH,
            DEREFERENCE,
            MAX_FETCHES,
            KeysOption.OPTION,
            RdfMapping.NAMESPACE);

    /** Extracts the entity. It opens {@code urls} only with {@code dereference: true}. */
    public static Extraction of(Transaction tx, @Nullable Object entity, Options options, Urls urls, Meter meter) {
        try {
            return run(Reading.of(tx, options, meter), entity, urls);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NotFoundException e) {
            throw new Refusal(
                    Code.NOT_FOUND,
                    Place.NOWHERE,
                    "a node or a relationship of the description has been deleted. Run it again while nothing deletes.");
        }
    }

    private static Extraction run(Reading reading, @Nullable Object entity, Urls urls) throws IOException {
        Options options = reading.options();
        Term focus = term(entity, reading);
        ShapeTemplate template = template(options, reading.meter());
        Set<Term> ignored = options.get(IGNORE_GRAPHS, List.of()).stream()
                .map(reading.mapping()::term)
                .collect(Collectors.toSet());
        Dereferencer web = new Dereferencer(urls, reading);
        Dataset data = new Dataset(reading.stored(), web.quads(), ignored);
        Walk walk = new Walk(data, web::fetch, options.get(CBD_DEFAULT_GRAPH, false), reading.meter());
        Set<Quad> quads = walk.extract(focus, template);

        Format format = Formats.named(options);
        Warnings warnings = new Warnings();
        WriteContext context = new WriteContext(
                options, reading.meter(), warnings, new TransactionNodes(reading.tx(), reading.meter()));
        Object document = Excerpt.document(format, reading.meter(), out -> {
            if (format instanceof RdfSyntax rdf) {
                rdf.write(quads, reading.prefixes(), out, context);
            } else {
                new Description(reading, focus, quads).writeTo(format.writer(out, context), walk::isDescribed);
            }
        });
        return new Extraction(document, quads.size(), web.missing(), warnings.lines());
    }

    private static Term term(@Nullable Object entity, Reading reading) {
        if (entity instanceof Node node) {
            return reading.finder().meet(node);
        }
        if (entity instanceof String uri && !uri.isEmpty() && !Texts.hasLoneSurrogate(uri)) {
            return reading.mapping().term(uri);
        }
        String given = entity == null ? "null" : entity instanceof String text ? Texts.quote(text) : "of another type";
        throw new Refusal(Code.WRONG_TYPE, Place.NOWHERE, "the entity is " + given + ". Pass a node or an IRI.");
    }

    private static ShapeTemplate template(Options options, Meter meter) throws IOException {
        Optional<String> turtle = options.find(SHAPES);
        if (turtle.isEmpty()) {
            if (options.has(SHAPE)) {
                throw new Refusal(
                        Code.BAD_OPTION,
                        Options.place(SHAPE.name()),
                        "there are no shapes to find it in. Set shapes to SHACL as Turtle.");
            }
            return new ShapeTemplate();
        }
        HeldQuads graph = new HeldQuads(meter);
        try (Source source = Source.ofText(turtle.get(), meter)) {
            RdfSyntax.TURTLE.parse(source, options.find(RdfSyntax.BASE), meter).forEach(graph::add);
        } catch (Refusal refusal) {
            Problem cause = refusal.problems().get(0);
            Place place = Options.place(SHAPES.name())
                    .at(cause.place().line(), cause.place().column());
            throw new Refusal(cause.code(), place, cause.message());
        }
        return new Shapes(graph, meter).template(options.find(SHAPE));
    }
}
