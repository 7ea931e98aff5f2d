package org.graphspec.format.graph;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graphspec.format.Format;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.graph.identity.DefaultNames;
import org.graphspec.format.graph.identity.GraphOptions;
import org.graphspec.format.graph.identity.JoinedRepeats;
import org.graphspec.format.graph.identity.Layout;
import org.graphspec.format.graph.identity.LayoutReader;
import org.graphspec.format.graph.json.ApocLayout;
import org.graphspec.format.graph.json.ArrowsLayout;
import org.graphspec.format.graph.json.CytoscapeLayout;
import org.graphspec.format.graph.json.GraphDocumentLayout;
import org.graphspec.format.graph.json.JgfLayout;
import org.graphspec.format.graph.json.NodeLinkLayout;
import org.graphspec.format.graph.result.QueryResultLayout;
import org.graphspec.item.rule.Policy;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.source.Input;

/** The graph files in JSON, for the registry. */
public final class GraphFormats {
    /** The endings of the formats that may be JSON Lines, whose end is not marked. */
    private static final List<String> LINES = List.of("json", "jsonl", "ndjson");

    private static final List<Option<?>> WITH_DEFAULTS =
            GraphOptions.with(GraphOptions.NODE_LABEL, GraphOptions.RELATIONSHIP_TYPE);

    /** Each is told by a walk of its own. They are asked first, so that what they once loaded stays theirs. */
    private static final List<Format> BY_WALK = List.of(
            new Named(
                    "apoc",
                    LINES,
                    GraphOptions.with(),
                    JsonGraphDetector::isApoc,
                    (input, context) -> new ApocLayout(input)),
            new Named(
                    "node-link",
                    List.of("json"),
                    GraphOptions.with(GraphOptions.NODE_LABEL, GraphOptions.RELATIONSHIP_TYPE, GraphOptions.LINK_BY),
                    JsonGraphDetector::isNodeLink,
                    NodeLinkLayout::of),
            new Named(
                    "jgf",
                    List.of("json", "jgf"),
                    WITH_DEFAULTS,
                    JsonGraphDetector::isJgf,
                    (input, context) -> new JgfLayout(input, DefaultNames.of(context.options()))));

    private static final List<Shaped> BY_GLANCE = List.of(
            shaped(
                    "cytoscape",
                    List.of("json", "cyjs"),
                    WITH_DEFAULTS,
                    JsonShapes::isCytoscape,
                    (input, context) -> new CytoscapeLayout(input, DefaultNames.of(context.options()))),
            shaped(
                    "arrows",
                    List.of("json"),
                    WITH_DEFAULTS,
                    JsonShapes::isArrows,
                    (input, context) -> new ArrowsLayout(input, DefaultNames.of(context.options()))),
            shaped(
                    "graph-document",
                    LINES,
                    WITH_DEFAULTS,
                    JsonShapes::isGraphDocument,
                    (input, context) -> new JoinedRepeats(
                            new GraphDocumentLayout(input, DefaultNames.of(context.options()), context.meter()),
                            context)),
            shaped(
                    "query-result",
                    LINES,
                    GraphOptions.with(),
                    JsonShapes::isQueryResult,
                    (input, context) -> new JoinedRepeats(new QueryResultLayout(input), context)));

    public static final List<Format> ALL = Stream.concat(
                    BY_WALK.stream(), BY_GLANCE.stream().map(Shaped::format))
            .toList();

    private GraphFormats() {}

    /**
     * The format of a JSON document; empty if it is for JSON Graph Spec's reader to judge.
     *
     * @throws Refusal if it is like none
     */
    public static Optional<Format> of(Input input, Options options, Format linkedData) {
        for (Format format : BY_WALK) {
            if (format.recognises(input, options)) {
                return Optional.of(format);
            }
        }
        // Those above have always taken a document with a @context too. For the rest, that says more than a shape.
        if (linkedData.recognises(input, options)) {
            return Optional.of(linkedData);
        }
        Glance glance = Glance.of(input);
        for (Shaped shaped : BY_GLANCE) {
            if (shaped.shape().test(glance, input)) {
                return Optional.of(shaped.format());
            }
        }
        // Items that can be skipped may be followed by sound ones.
        if (UnknownJson.is(glance)
                && (glance.isOneObject() || !Policy.of(options).skipErrors())) {
            throw UnknownJson.refusal(glance, input);
        }
        return Optional.empty();
    }

    private record Shaped(Format format, BiPredicate<Glance, Input> shape) {}

    private static Shaped shaped(
            String name,
            List<String> extensions,
            List<Option<?>> options,
            BiPredicate<Glance, Input> shape,
            BiFunction<Input, ReadContext, Layout> layout) {
        return new Shaped(
                new Named(name, extensions, options, input -> shape.test(Glance.of(input), input), layout), shape);
    }

    private record Named(
            String name,
            List<String> extensions,
            List<Option<?>> readOptions,
            Predicate<Input> detector,
            BiFunction<Input, ReadContext, Layout> layout)
            implements Format {
        @Override
        public boolean recognises(Input input, Options options) {
            return detector.test(input);
        }

        @Override
        public void read(Input input, ReadContext context, ItemSink sink) {
            LayoutReader.read(layout.apply(input, context), context, sink);
            if (!extensions.equals(LINES)) {
                sink.endIsMarked();
            }
        }
    }
}
