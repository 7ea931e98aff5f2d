package org.graphspec.format.graph;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.graphspec.format.Format;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.graph.identity.DefaultNames;
import org.graphspec.format.graph.identity.GraphOptions;
import org.graphspec.format.graph.identity.Layout;
import org.graphspec.format.graph.identity.LayoutReader;
import org.graphspec.format.graph.json.ApocLayout;
import org.graphspec.format.graph.json.JgfLayout;
import org.graphspec.format.graph.json.NodeLinkLayout;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.source.Input;

/** The formats of this package, for the registry. */
public final class GraphFormats {

    public static final List<Format> ALL = List.of(
            new Named(
                    "apoc",
                    List.of("json", "jsonl", "ndjson"),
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
                    GraphOptions.with(GraphOptions.NODE_LABEL, GraphOptions.RELATIONSHIP_TYPE),
                    JsonGraphDetector::isJgf,
                    (input, context) -> new JgfLayout(input, DefaultNames.of(context.options()))));

    private GraphFormats() {}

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
            // An APOC export may be JSON Lines.
            if (!name.equals("apoc")) {
                sink.endIsMarked();
            }
        }
    }
}
