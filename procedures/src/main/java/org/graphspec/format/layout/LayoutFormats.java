package org.graphspec.format.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.graphspec.format.Format;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.model.BadValue;
import org.graphspec.model.Keys;
import org.graphspec.model.Option;
import org.graphspec.model.Options;
import org.graphspec.model.Texts;
import org.graphspec.source.Input;

/** The formats of this package, for the registry. */
public final class LayoutFormats {
    static final Option<String> ID_SCOPE = new Option<>("idScope", given -> {
        String scope = name(given);
        if (scope.contains(":")) {
            throw new BadValue(Texts.quote(scope) + " has a colon, which parts the scope from the id. Leave it out.");
        }
        return scope;
    });
    static final Option<String> NODE_LABEL = new Option<>("nodeLabel", LayoutFormats::name);
    static final Option<String> RELATIONSHIP_TYPE = new Option<>("relationshipType", LayoutFormats::name);
    static final Option<String> LINK_BY = new Option<>("linkBy", LayoutFormats::name);

    public static final List<Format> ALL = List.of(
            new Named(
                    "apoc",
                    List.of("json", "jsonl", "ndjson"),
                    options(),
                    Detector::isApoc,
                    (input, context) -> new ApocLayout(input)),
            new Named(
                    "node-link",
                    List.of("json"),
                    options(NODE_LABEL, RELATIONSHIP_TYPE, LINK_BY),
                    Detector::isNodeLink,
                    NodeLinkLayout::of),
            new Named(
                    "jgf",
                    List.of("json", "jgf"),
                    options(NODE_LABEL, RELATIONSHIP_TYPE),
                    Detector::isJgf,
                    (input, context) -> new JgfLayout(input, Defaults.of(context.options()))));

    private LayoutFormats() {}

    private static List<Option<?>> options(Option<?>... own) {
        List<Option<?>> all = new ArrayList<>(List.of(PropertyReader.NESTED, Keys.OPTION, ID_SCOPE));
        all.addAll(List.of(own));
        return List.copyOf(all);
    }

    private static String name(Object given) {
        String name = Option.as(String.class, given, "a string");
        if (name.isEmpty()) {
            throw new BadValue("the name is empty. Give one, or leave the option out.");
        }
        return name;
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
            // An APOC export may be JSON Lines.
            if (!name.equals("apoc")) {
                sink.endIsMarked();
            }
        }
    }
}
