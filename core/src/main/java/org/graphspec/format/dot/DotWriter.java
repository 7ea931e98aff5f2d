package org.graphspec.format.dot;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.IntArrayList;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.graphspec.format.GraphWriter;
import org.graphspec.format.WriteContext;
import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.Resources;
import org.graphspec.item.EntityState;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.rule.Policy;
import org.graphspec.item.rule.Step;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.jspecify.annotations.Nullable;

/** Writes a graph as Graphviz DOT. Users' text appears only inside quoted labels. */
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

    private static final int ENTRY_BYTES = 200;
    private static final Policy POLICY = Policy.of(Options.NONE);

    /** A later item with more properties gives the node a new caption. */
    private record Drawn(int number, int properties) {
        static final Drawn ARROW = new Drawn(-1, 0);
    }

    private final Writer out;
    private final Meter meter;
    private final Captions captions;
    private final Map<String, String> fills = new HashMap<>();
    private final Map<String, Drawn> drawn = new HashMap<>();

    /** For each node item, the node that stands for it. */
    private final IntArrayList numbers = new IntArrayList();

    DotWriter(OutputStream out, WriteContext context) throws IOException {
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        meter = context.meter();
        captions = new Captions(context.options());
        this.out.write(OPENING);
    }

    @Override
    public void node(NodeItem node) throws IOException {
        meter.checkTermination();
        meter.reserve(Integer.BYTES * 2L);
        Step step = Step.of(node, POLICY);
        Drawn now = new Drawn(numbers.size(), step.onCreate().size());
        Drawn before = drawnBefore(new TreeSet<>(node.matchLabels()).toString(), step, now);
        int number = before == null ? now.number : before.number;
        numbers.add(number);
        if (node.labels().contains(Prefixes.LABEL) || (before != null && before.properties >= now.properties)) {
            return;
        }
        EntityState state = new EntityState(node.labels(), step.onCreate());
        String kind = Captions.kind(state);
        if (!fills.containsKey(kind)) {
            meter.reserve(ENTRY_BYTES + 2L * kind.length());
            fills.put(kind, FILLS.get(fills.size() % FILLS.size()));
        }
        List<String> lines = captions.ofNode(state, node.body().match());
        out.write("  n" + number + " [label=" + quote(lines) + ", fillcolor=\"" + fills.get(kind) + "\"];\n");
    }

    @Override
    public void relationship(RelItem relationship) throws IOException {
        meter.checkTermination();
        Step step = Step.of(relationship, POLICY);
        String arrow = "n" + numbers.get(relationship.startIndex()) + " -> n" + numbers.get(relationship.endIndex());
        if (!relationship.type().equals(Resources.IN_GRAPH)
                && drawnBefore(arrow + " " + relationship.type(), step, Drawn.ARROW) == null) {
            List<String> lines = captions.ofRelationship(relationship.type(), step.onCreate());
            out.write("  " + arrow + " [label=" + quote(lines) + "];\n");
        }
    }

    /** Items that match alike, as the rows of a table often do, are one thing in the database and in the picture. */
    private @Nullable Drawn drawnBefore(String kind, Step step, Drawn now) {
        Map<String, Value> match = step.match();
        if (match == null) {
            return null;
        }
        String identity = kind + " " + new TreeMap<>(match);
        Drawn before = drawn.putIfAbsent(identity, now);
        if (before == null) {
            meter.reserve(ENTRY_BYTES + 2L * identity.length());
        }
        return before;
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
