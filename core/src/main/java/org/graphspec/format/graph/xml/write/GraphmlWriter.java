package org.graphspec.format.graph.xml.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.graphspec.format.WriteContext;
import org.graphspec.format.graph.xml.value.DeclaredType;
import org.graphspec.format.graph.xml.value.LabelSpelling;
import org.graphspec.model.Value;

/** Writes GraphML with labels, types and lists where APOC has them. */
public final class GraphmlWriter extends WholeGraph {
    private static final String OPENING = """
            <?xml version="1.0" encoding="UTF-8"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:gs="%s">
            <key id="labels" for="node" attr.name="labels" attr.type="string"/>
            <key id="label" for="edge" attr.name="label" attr.type="string"/>
            """.formatted(DeclaredType.NAMESPACE);

    private final Markup out;

    public GraphmlWriter(OutputStream out, WriteContext context) {
        super(context.meter());
        this.out = new Markup(out, context);
    }

    @Override
    void write(List<Written> nodes, List<Written> edges) throws IOException {
        out.raw(OPENING);
        KeyIds nodeKeys = declare(new KeyIds(nodes, "v"), "node");
        KeyIds edgeKeys = declare(new KeyIds(edges, "r"), "edge");
        out.raw("<graph id=\"G\" edgedefault=\"directed\">\n");
        for (int i = 0; i < nodes.size(); i++) {
            out.item("nodes", i);
            out.raw("<node id=\"n" + i + "\"");
            content("labels", LabelSpelling.print(nodes.get(i).names()), nodes.get(i), nodeKeys);
            out.raw("</node>\n");
        }
        for (int i = 0; i < edges.size(); i++) {
            Written edge = edges.get(i);
            out.item("rels", i);
            out.raw("<edge id=\"e" + i + "\" source=\"n" + edge.source() + "\" target=\"n" + edge.target() + "\"");
            content("label", edge.names().get(0), edge, edgeKeys);
            out.raw("</edge>\n");
        }
        out.raw("</graph>\n</graphml>\n").flush();
    }

    private KeyIds declare(KeyIds keys, String domain) throws IOException {
        for (Map.Entry<KeyIds.NameAndType, String> key : keys.all().entrySet()) {
            DeclaredType type = key.getKey().type();
            out.raw("<key")
                    .attribute("id", key.getValue())
                    .attribute("for", domain)
                    .attribute("attr.name", key.getKey().name())
                    .attribute("attr.type", type.isList() ? "string" : type.standardName());
            if (type.isList()) {
                out.attribute("attr.list", type.standardName());
            }
            if (!type.isStandard()) {
                out.attribute("gs:valueType", type.ownName());
            }
            out.raw("/>\n");
        }
        return keys;
    }

    /** APOC reads labels and types from the tag, and other tools only from data. */
    private void content(String nameKey, String name, Written item, KeyIds keys) throws IOException {
        out.attribute(nameKey, name).raw(">");
        if (!name.isEmpty()) {
            data(nameKey, name);
        }
        for (Map.Entry<String, Value> property : item.props().entrySet()) {
            data(keys.of(property.getKey(), property.getValue()), DeclaredType.print(property.getValue()));
        }
    }

    private void data(String key, String text) throws IOException {
        out.raw("<data key=\"").raw(key).raw("\">").text(text).raw("</data>");
    }
}
