package org.graphspec.format.graph.xml.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.graphspec.format.WriteContext;
import org.graphspec.format.graph.xml.value.DeclaredType;
import org.graphspec.format.graph.xml.value.LabelSpelling;
import org.graphspec.model.Value;

/** Writes GEXF 1.2, the last version that NetworkX 2 reads. */
public final class GexfWriter extends WholeGraph {
    private static final String OPENING = """
            <?xml version="1.0" encoding="UTF-8"?>
            <gexf xmlns="http://www.gexf.net/1.2draft" xmlns:gs="%s" version="1.2">
            <meta><creator>graphspec</creator></meta>
            <graph defaultedgetype="directed" mode="static">
            <attributes class="node" mode="static">
            <attribute id="labels" title="labels" type="string"/>
            """.formatted(DeclaredType.NAMESPACE);

    private static final List<String> CAPTIONS = List.of("label", "name", "title", "id");

    private final Markup out;

    public GexfWriter(OutputStream out, WriteContext context) {
        super(context.meter());
        this.out = new Markup(out, context);
    }

    @Override
    void write(List<Written> nodes, List<Written> edges) throws IOException {
        out.raw(OPENING);
        KeyIds nodeKeys = declare(new KeyIds(nodes, "v"));
        out.raw("</attributes>\n<attributes class=\"edge\" mode=\"static\">\n");
        KeyIds edgeKeys = declare(new KeyIds(edges, "r"));
        out.raw("</attributes>\n<nodes>\n");
        for (int i = 0; i < nodes.size(); i++) {
            out.item("nodes", i);
            node("n" + i, nodes.get(i), nodeKeys);
        }
        out.raw("</nodes>\n<edges>\n");
        for (int i = 0; i < edges.size(); i++) {
            out.item("rels", i);
            edge("e" + i, edges.get(i), edgeKeys);
        }
        out.raw("</edges>\n</graph>\n</gexf>\n").flush();
    }

    private KeyIds declare(KeyIds keys) throws IOException {
        for (Map.Entry<KeyIds.NameAndType, String> key : keys.all().entrySet()) {
            DeclaredType type = key.getKey().type();
            out.raw("<attribute")
                    .attribute("id", key.getValue())
                    .attribute("title", key.getKey().name())
                    .attribute("type", type.isList() ? "liststring" : type.standardName());
            if (type.isList() ? !type.equals(DeclaredType.STRING.asList()) : !type.isStandard()) {
                out.attribute("gs:valueType", type.ownName());
            }
            out.raw("/>\n");
        }
        return keys;
    }

    private void node(String id, Written node, KeyIds keys) throws IOException {
        String labels = LabelSpelling.print(node.names());
        out.raw("<node").attribute("id", id).attribute("label", caption(node, id));
        out.attribute("gs:labels", labels).raw("><attvalues>");
        if (!labels.isEmpty()) {
            value("labels", labels);
        }
        values(node, keys);
        out.raw("</attvalues></node>\n");
    }

    private static String caption(Written node, String id) {
        for (String key : CAPTIONS) {
            if (node.props().get(key) instanceof Value.Text text) {
                return text.value();
            }
        }
        return id;
    }

    /** Gephi tells parallel edges apart by kind; NetworkX reads only the label. */
    private void edge(String id, Written edge, KeyIds keys) throws IOException {
        String type = edge.names().get(0);
        out.raw("<edge id=\"" + id + "\" source=\"n" + edge.source() + "\" target=\"n" + edge.target() + "\"")
                .attribute("kind", type)
                .attribute("label", edge.props().get("label") instanceof Value.Text own ? own.value() : type);
        Value weight = edge.props().getOrDefault("weight", Value.NULL);
        if (weight instanceof Value.Int || (weight instanceof Value.Real real && Double.isFinite(real.value()))) {
            out.attribute("weight", DeclaredType.print(weight));
        }
        out.raw("><attvalues>");
        values(edge, keys);
        out.raw("</attvalues></edge>\n");
    }

    private void values(Written item, KeyIds keys) throws IOException {
        for (Map.Entry<String, Value> property : item.props().entrySet()) {
            value(keys.of(property.getKey(), property.getValue()), DeclaredType.print(property.getValue()));
        }
    }

    private void value(String id, String text) throws IOException {
        out.raw("<attvalue").attribute("for", id).attribute("value", text).raw("/>");
    }
}
