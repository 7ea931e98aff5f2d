package org.graphspec.format.dot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graphspec.format.GraphWriter;
import org.graphspec.format.WriteContext;
import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.Resources;
import org.graphspec.model.Meter;
import org.graphspec.model.NodeItem;
import org.graphspec.model.Options;
import org.graphspec.model.Policy;
import org.graphspec.model.RelItem;
import org.graphspec.model.State;
import org.graphspec.model.Step;

/** Streams a graph as Graphviz DOT. Users' text appears only inside quoted labels. */
final class DotWriter implements GraphWriter {
    private static final String OPENING = """
            digraph {
              graph [rankdir=LR, nodesep=0.25];
              node [shape=box, style="rounded,filled", color="#6b7280", fontname="Helvetica", fontsize=11];
              edge [color="#6b7280", fontcolor="#374151", fontname="Helvetica", fontsize=9, arrowsize=0.7];
            """;

    /** Light enough for black text. Each set of labels takes the next. */
    private static final List<String> FILLS =
            List.of("#dbeafe", "#fef3c7", "#dcfce7", "#fce7f3", "#ede9fe", "#ffedd5", "#ccfbf1", "#e5e7eb");

    private static final int KIND_BYTES = 200;
    private static final Policy POLICY = Policy.of(Options.NONE);

    private final Writer out;
    private final Meter meter;
    private final Captions captions;
    private final Map<String, String> fills = new HashMap<>();
    private int index;

    DotWriter(OutputStream out, WriteContext context) throws IOException {
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        meter = context.meter();
        captions = new Captions(context.options());
        this.out.write(OPENING);
    }

    @Override
    public void node(NodeItem node) throws IOException {
        meter.checkTermination();
        int number = index++;
        if (node.labels().contains(Prefixes.LABEL)) {
            return;
        }
        State state = new State(node.labels(), Step.of(node, POLICY).onCreate());
        String kind = Captions.kind(state);
        if (!fills.containsKey(kind)) {
            meter.reserve(KIND_BYTES + 2L * kind.length());
            fills.put(kind, FILLS.get(fills.size() % FILLS.size()));
        }
        List<String> lines = captions.ofNode(state, node.body().match());
        out.write("  n" + number + " [label=" + quote(lines) + ", fillcolor=\"" + fills.get(kind) + "\"];\n");
    }

    @Override
    public void relationship(RelItem relationship) throws IOException {
        meter.checkTermination();
        if (!relationship.type().equals(Resources.IN_GRAPH)) {
            List<String> lines = captions.ofRelationship(
                    relationship.type(), Step.of(relationship, POLICY).onCreate());
            out.write("  n" + relationship.startIndex() + " -> n" + relationship.endIndex() + " [label=" + quote(lines)
                    + "];\n");
        }
    }

    @Override
    public void finish() throws IOException {
        out.write("}\n");
        out.flush();
    }

    /** In a label Graphviz expands backslash codes such as {@code \N}, and HTML entities. */
    private static String quote(List<String> lines) {
        return lines.stream()
                .map(line -> line.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"))
                .collect(Collectors.joining("\\n", "\"", "\""));
    }
}
