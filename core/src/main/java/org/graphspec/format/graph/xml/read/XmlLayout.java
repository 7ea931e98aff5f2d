package org.graphspec.format.graph.xml.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.graphspec.format.ReadContext;
import org.graphspec.format.graph.identity.Layout;
import org.graphspec.format.xml.XmlGuard;
import org.graphspec.format.xml.XmlText;
import org.graphspec.source.Source;

/** A GraphML or GEXF document. A walk is one parse. */
public final class XmlLayout implements Layout {
    private final Source source;
    private final ReadContext context;
    private final String title;
    private final Function<XmlWalk, ElementHandler> handler;

    private XmlLayout(Source source, ReadContext context, String title, Function<XmlWalk, ElementHandler> handler) {
        this.source = source;
        this.context = context;
        this.title = title;
        this.handler = handler;
    }

    public static Layout graphml(Source source, ReadContext context) {
        return new XmlLayout(source, context, "GraphML", GraphmlHandler::new);
    }

    public static Layout gexf(Source source, ReadContext context) {
        return new XmlLayout(source, context, "GEXF", GexfHandler::new);
    }

    @Override
    public void walk(Visitor visitor) {
        XmlGuard guard = new XmlGuard(source.size(), title);
        XmlWalk walk = new XmlWalk(guard, source.size(), context, visitor);
        try {
            guard.read(
                    XmlText.of(source, source.isText() || context.options().has(Source.ENCODING)), handler.apply(walk));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        walk.finish();
    }
}
