package org.graphspec.format.graph.xml;

import java.io.OutputStream;
import java.util.List;
import org.graphspec.format.Format;
import org.graphspec.format.GraphWriter;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.WriteContext;
import org.graphspec.format.graph.identity.GraphOptions;
import org.graphspec.format.graph.identity.LayoutReader;
import org.graphspec.format.graph.xml.read.XmlLayout;
import org.graphspec.format.graph.xml.write.GexfWriter;
import org.graphspec.format.graph.xml.write.GraphmlWriter;
import org.graphspec.format.xml.XmlRoot;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.source.Input;
import org.graphspec.source.Source;

/** The formats of this package, for the registry. */
public final class XmlGraphFormats {
    private static final String GRAPHML = "graphml";

    public static final List<Format> ALL =
            List.of(new Rooted(GRAPHML, List.of(GRAPHML, "graphmlz")), new Rooted("gexf", List.of("gexf")));

    private XmlGraphFormats() {}

    /** Its name is that of its root element. */
    private record Rooted(String name, List<String> extensions) implements Format {
        @Override
        public List<Option<?>> readOptions() {
            return GraphOptions.with(GraphOptions.NODE_LABEL, GraphOptions.RELATIONSHIP_TYPE);
        }

        @Override
        public boolean recognises(Input input, Options options) {
            return input instanceof Source source
                    && XmlRoot.of(source)
                            .filter(root -> root.name().equals(name))
                            .isPresent();
        }

        @Override
        public void read(Input input, ReadContext context, ItemSink sink) {
            Source source = source(input);
            LayoutReader.read(
                    name.equals(GRAPHML) ? XmlLayout.graphml(source, context) : XmlLayout.gexf(source, context),
                    context,
                    sink);
            sink.endIsMarked();
        }

        @Override
        public GraphWriter writer(OutputStream out, WriteContext context) {
            return name.equals(GRAPHML) ? new GraphmlWriter(out, context) : new GexfWriter(out, context);
        }
    }
}
