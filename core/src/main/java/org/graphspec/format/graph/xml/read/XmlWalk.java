package org.graphspec.format.graph.xml.read;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.graphspec.format.NameLimit;
import org.graphspec.format.ReadContext;
import org.graphspec.format.graph.identity.DefaultNames;
import org.graphspec.format.graph.identity.GraphOptions;
import org.graphspec.format.graph.identity.Layout;
import org.graphspec.format.graph.xml.value.LabelSpelling;
import org.graphspec.format.xml.XmlGuard;
import org.graphspec.item.End;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.AttributesImpl;

/** What the two formats share in one parse: it opens items, names them and hands them on, and tells what is dropped. */
final class XmlWalk {
    private static final int WARNINGS_KEPT = 100;
    private static final int DROPPED_LISTED = 12;
    private static final int EXPANSION = 100;
    private static final long FREE_EXPANSION = 10_000_000;

    private final XmlGuard guard;
    private final Meter meter;
    private final Layout.Visitor visitor;
    private final DefaultNames defaults;
    private final boolean typeIsChosen;
    private final NameLimit types;
    private final Set<String> warned = new HashSet<>();
    private final Set<String> dropped = new LinkedHashSet<>();
    private Place firstDropped = Place.NOWHERE;
    private String lastSpelling = "";
    private List<String> lastLabels = List.of();
    private String graph = "";
    private long expansion;
    private long kept;
    private int graphs;
    private int nodes;
    private int edges;

    XmlWalk(XmlGuard guard, long size, ReadContext context, Layout.Visitor visitor) {
        this.guard = guard;
        this.visitor = visitor;
        meter = context.meter();
        defaults = DefaultNames.of(context.options());
        typeIsChosen = context.options().has(GraphOptions.TYPE_FROM);
        types = new NameLimit(context.options(), "types", "label");
        expansion = FREE_EXPANSION + EXPANSION * size;
    }

    Place place() {
        return guard.place();
    }

    /** Each graph at the top of a document has its own ids. */
    void nextGraph() {
        graph = graphs == 0 ? "" : graphs + "/";
        graphs++;
    }

    OpenItem openNode(Attributes attributes, @Nullable String labels) {
        return new OpenItem(this, true, next("node", nodes++), attributes, labels);
    }

    OpenItem openEdge(Attributes attributes, @Nullable String type) {
        return new OpenItem(this, false, next("edge", edges++), attributes, type);
    }

    private Place next(String element, int index) {
        meter.checkTermination();
        Place here = place();
        return Place.item(element, index).at(here.line(), here.column());
    }

    /** Whether its labels are in APOC's manner, which marks a database's export: its ids mean nothing. */
    static boolean isExported(OpenItem node) {
        return node.name() != null || namesLabels(node.get("labels"));
    }

    private static boolean namesLabels(Value value) {
        return value instanceof Value.ListOf list
                ? !list.elements().isEmpty() && list.elements().get(0) instanceof Value.Text
                : value instanceof Value.Text text && !text.value().isBlank();
    }

    void node(OpenItem node) {
        if (!isExported(node)) {
            node.putIfAbsent("id", Value.of(node.id));
        }
        List<String> labels = takeLabels(node);
        visitor.node(new Layout.Node(
                node.fields,
                graph,
                node.id,
                labels == null ? defaults.labels() : labels,
                labels != null,
                node.close()));
    }

    private @Nullable List<String> takeLabels(OpenItem node) {
        String spelling = node.name();
        if (spelling != null) {
            if (!spelling.equals(lastSpelling)) {
                lastSpelling = spelling;
                lastLabels = LabelSpelling.parse(Value.of(spelling), ":");
            }
            return lastLabels;
        }
        for (String key : List.of("labelV", "labels")) {
            Value value = node.get(key);
            if (namesLabels(value)) {
                node.remove(key);
                // Neptune joins several labels by two colons.
                return LabelSpelling.parse(value, key.equals("labelV") ? "::" : ":");
            }
        }
        return null;
    }

    /** The type in its tag, or else in the first of these properties that it has, which is then no property. */
    String takeType(OpenItem edge, List<String> keys) {
        String name = edge.name();
        if (name != null && !name.isEmpty()) {
            return name;
        }
        for (String key : typeIsChosen ? List.<String>of() : keys) {
            if (edge.get(key) instanceof Value.Text text && !text.value().isBlank()) {
                edge.remove(key);
                types.count(text.value(), () -> edge.place);
                return text.value();
            }
        }
        return defaults.type();
    }

    /** An id lasts if a database gave it; other producers number the edges anew in each file. */
    void edge(OpenItem edge, String type, boolean idLasts) {
        String id = idLasts && !edge.id.isEmpty() ? graph + edge.id : null;
        End start = new End.Id(graph + edge.source, edge.place);
        End end = new End.Id(graph + edge.target, edge.place);
        visitor.edge(new Layout.Edge(edge.fields, start, type, end, edge.close(), id, null, List.of()));
    }

    /** An edge that cannot be stored, which {@code onError} may skip. */
    void refuseEdge(String message) {
        OpenItem edge = openEdge(new AttributesImpl(), null);
        edge.fields.problems().clear();
        edge.fields.problems().add(Problem.error(Code.UNSUPPORTED, edge.place, message));
        edge(edge, defaults.type(), false);
    }

    Value parse(DeclaredKey key, String text) {
        return key.type()
                .parse(
                        text,
                        number -> warnOnce(
                                Code.LOSSY,
                                place(),
                                Texts.quote(key.name())
                                        + " has a number that Neo4j would round, so that value is stored as text."));
    }

    void warnOnce(Code code, Place place, String message) {
        if (warned.size() < WARNINGS_KEPT && warned.add(message)) {
            visitor.report(Problem.warning(code, place, message));
        }
    }

    /** Notes something that is not stored, for one warning at the end. */
    void drop(String what) {
        if (dropped.isEmpty()) {
            firstDropped = place();
        }
        if (dropped.size() <= DROPPED_LISTED) {
            dropped.add(what);
        }
    }

    /** Counts what defaults add, since a short document could give each of many items a long one. */
    void expand(long bytes) {
        expansion -= bytes;
        if (expansion < 0) {
            throw guard.refusal(
                    Code.LIMIT,
                    "written out, the defaults are over " + EXPANSION
                            + " times the size of the document. Remove the long ones.");
        }
    }

    void reserve(long bytes) {
        meter.reserve(bytes);
    }

    /** Counts heap that is held until the parse ends. */
    void keep(long bytes) {
        meter.reserve(bytes);
        kept += bytes;
    }

    void finish() {
        meter.reserve(-kept);
        if (!dropped.isEmpty()) {
            String listed =
                    String.join("; ", dropped.stream().limit(DROPPED_LISTED).toList());
            visitor.report(Problem.warning(
                    Code.IGNORED,
                    firstDropped,
                    "not stored: " + listed + (dropped.size() > DROPPED_LISTED ? "; and more." : ".")));
        }
        if (graphs == 0) {
            visitor.report(Problem.warning(
                    Code.IGNORED, Place.NOWHERE, "the document has no graph element. Check that it is complete."));
        }
    }
}
