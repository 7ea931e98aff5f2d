package org.graphspec.it;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/** A seeded graph of any size: items with a unique {@code sku}, and links between distinct pairs of them. */
public record Generated(int nodes, int relationships, Layout layout, int changeEvery) {
    public enum Layout {
        SPREAD,
        HUB_OUT,
        HUB_IN
    }

    public static Generated spread(int nodes, int relationships) {
        return new Generated(nodes, relationships, Layout.SPREAD, 0);
    }

    /** The same graph with another value in every hundredth node and relationship. */
    public Generated changed() {
        return new Generated(nodes, relationships, layout, 100);
    }

    public static String sku(int node) {
        return "sku-" + Integer.toHexString(node * 0x9E3779B1);
    }

    public String nodeProps(int node) {
        return "{\"sku\":\"" + sku(node) + "\",\"name\":\"Item number " + node + "\",\"price\":" + (node % 1000 + 0.5)
                + ",\"stock\":" + value(node) + "}";
    }

    public String relationshipProps(int relationship) {
        return "{\"weight\":" + value(relationship) + "}";
    }

    /** The same properties as a line of CSV. */
    public String nodeRow(int node) {
        return sku(node) + ",Item number " + node + "," + (node % 1000 + 0.5) + "," + value(node);
    }

    public String relationshipRow(int relationship) {
        return sku(start(relationship)) + "," + sku(end(relationship)) + "," + value(relationship);
    }

    private int value(int number) {
        return number % 97 + (changeEvery > 0 && number % changeEvery == 0 ? 1000 : 0);
    }

    /** Neither end follows the order of the nodes, nor of the other end. */
    public int start(int relationship) {
        return layout == Layout.SPREAD
                ? shuffled(relationship % nodes)
                : layout == Layout.HUB_OUT ? 0 : relationship + 1;
    }

    public int end(int relationship) {
        if (layout != Layout.SPREAD) {
            return layout == Layout.HUB_OUT ? relationship + 1 : 0;
        }
        int first = new SplittableRandom(relationship % nodes).nextInt(nodes);
        return shuffled((first + relationship / nodes) % nodes);
    }

    private int shuffled(int node) {
        return (int) (node * 1_000_000_007L % nodes);
    }

    /** Writes GraphML as APOC exports it with {@code useTypes}. */
    public Path writeGraphml(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("""
                    <?xml version="1.0" encoding="UTF-8"?>
                    <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                    <key id="labels" for="node" attr.name="labels" attr.type="string"/>
                    <key id="sku" for="node" attr.name="sku" attr.type="string"/>
                    <key id="name" for="node" attr.name="name" attr.type="string"/>
                    <key id="price" for="node" attr.name="price" attr.type="double"/>
                    <key id="stock" for="node" attr.name="stock" attr.type="long"/>
                    <key id="label" for="edge" attr.name="label" attr.type="string"/>
                    <key id="weight" for="edge" attr.name="weight" attr.type="long"/>
                    <graph id="G" edgedefault="directed">
                    """);
            for (int i = 0; i < nodes; i++) {
                out.write("<node id=\"n" + i + "\" labels=\":Item\">" + data("labels", ":Item") + data("sku", sku(i))
                        + data("name", "Item number " + i) + data("price", i % 1000 + 0.5) + data("stock", value(i))
                        + "</node>\n");
            }
            for (int i = 0; i < relationships; i++) {
                out.write("<edge id=\"e" + i + "\" source=\"n" + start(i) + "\" target=\"n" + end(i)
                        + "\" label=\"LINKS\">" + data("label", "LINKS") + data("weight", value(i)) + "</edge>\n");
            }
            out.write("</graph>\n</graphml>\n");
        }
        return file;
    }

    private static String data(String key, Object value) {
        return "<data key=\"" + key + "\">" + value + "</data>";
    }

    /** Writes the object form, one item a line. */
    public Path write(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("{\"nodes\":[\n");
            for (int i = 0; i < nodes; i++) {
                out.write((i == 0 ? "" : ",\n") + "{\"labels\":[\"Item\"],\"props\":" + nodeProps(i)
                        + ",\"match\":[\"sku\"]}");
            }
            out.write("\n],\"rels\":[\n");
            for (int i = 0; i < relationships; i++) {
                out.write((i == 0 ? "" : ",\n") + "{\"start\":" + start(i) + ",\"end\":" + end(i)
                        + ",\"type\":\"LINKS\",\"props\":" + relationshipProps(i) + "}");
            }
            out.write("\n]}\n");
        }
        return file;
    }
}
