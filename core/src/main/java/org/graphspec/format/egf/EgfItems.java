package org.graphspec.format.egf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.egf.text.PrefixScope;
import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.Resources;
import org.graphspec.format.linked.Term;
import org.graphspec.item.NodeItem;
import org.graphspec.model.Value;

/** Turns a parsed graph into the items that store it. */
final class EgfItems {
    private static final String BLANK = Resources.uri(new Term.Blank(""));

    private final EgfGraph graph;
    private final ReadContext context;
    private final ItemSink sink;
    private final Prefixes prefixes;
    private final EgfNames names;

    /** The index of each node that is kept. */
    private final Map<String, Integer> indices = new HashMap<>();

    EgfItems(EgfGraph graph, ReadContext context, ItemSink sink) {
        this.graph = graph;
        this.context = context;
        this.sink = sink;
        prefixes = Prefixes.of(context.stored());
        graph.prefixByNamespace().forEach((namespace, prefix) -> prefixes.suggest(prefix, namespace));
        PrefixScope.DEFAULTS.entrySet().stream()
                .sorted(Map.Entry.<String, String>comparingByKey().reversed())
                .forEach(entry -> prefixes.suggest(entry.getKey(), entry.getValue()));
        names = new EgfNames(prefixes);
    }

    void emit() {
        sink.combineWith(new EgfCombiner());
        List<EgfGraph.Subject> kept = keptSubjects();
        kept.forEach(subject -> indices.put(subject.id(), indices.size()));
        for (EgfGraph.Subject subject : kept) {
            if (subject.problems().isEmpty()) {
                sink.node(node(subject));
            } else {
                sink.rejectNode(null, subject.problems());
            }
        }
        prefixes.item().ifPresent(sink::node);
        kept.forEach(this::relationships);
    }

    /** All but the classes that are only labels, and with {@code dropEmptyNodes} all but the empty ones. */
    private List<EgfGraph.Subject> keptSubjects() {
        Set<String> ends = new HashSet<>();
        for (EgfGraph.Subject subject : graph.subjects()) {
            context.meter().checkTermination();
            subject.lines().forEach((key, lines) -> {
                bind(key);
                for (EgfGraph.Line line : lines) {
                    if (line.datum() instanceof EgfDatum.Reference reference) {
                        if (isLabel(key, reference.id())) {
                            bind(reference.id());
                        } else {
                            ends.add(reference.id());
                        }
                    }
                }
            });
        }
        List<EgfGraph.Subject> kept = new ArrayList<>(graph.subjects());
        kept.removeIf(subject -> !graph.isDeclared(subject.id()) && !ends.contains(subject.id()));
        if (context.options().get(EgfFormats.DROP_EMPTY_NODES, false)) {
            Set<Value> empty = kept.stream()
                    .filter(EgfGraph.Subject::isEmpty)
                    .map(subject -> Value.of(subject.id()))
                    .collect(Collectors.toSet());
            Set<String> stored = new HashSet<>();
            if (!empty.isEmpty()) {
                context.stored()
                        .withValues(Resources.LABEL, Resources.URI, empty)
                        .forEach(node -> Resources.uri(node).ifPresent(stored::add));
            }
            kept.removeIf(subject -> subject.isEmpty() && !stored.contains(subject.id()));
        }
        return kept;
    }

    /** Every prefix is bound before a plain key is named, since its name depends on the table. */
    private void bind(String key) {
        if (EgfNames.isIri(key) && !key.equals(EgfNames.TYPE)) {
            names.stored(key);
        }
    }

    private static boolean isLabel(String key, String target) {
        return key.equals(EgfNames.TYPE) && !target.startsWith(BLANK);
    }

    private NodeItem node(EgfGraph.Subject subject) {
        List<String> labels = new ArrayList<>();
        Map<String, List<EgfDatum>> byName = new LinkedHashMap<>();
        subject.lines().forEach((key, lines) -> {
            List<EgfDatum> data = new ArrayList<>(lines.size());
            boolean onlyLabels = true;
            for (EgfGraph.Line line : lines) {
                context.meter().checkTermination();
                EgfDatum datum = line.datum();
                String target = datum.target();
                boolean label = target != null && isLabel(key, target);
                if (label) {
                    labels.add(names.stored(requireNonNull(target)));
                }
                onlyLabels &= label;
                data.add(
                        target == null || label || indices.containsKey(target)
                                ? datum
                                : new EgfDatum.Marked(EgfDatum.Mark.REF, target));
            }
            if (!onlyLabels || !Series.of(data).isEvident()) {
                byName.computeIfAbsent(names.stored(key), name -> new ArrayList<>())
                        .addAll(data);
            }
        });
        return Resources.node(subject.place(), subject.id(), labels, properties(byName));
    }

    private static Map<String, Value> properties(Map<String, List<EgfDatum>> byName) {
        Map<String, Value> props = new LinkedHashMap<>();
        Map<String, Series> several = new HashMap<>();
        StoredLines lines = new StoredLines();
        byName.forEach((name, data) -> {
            if (data.size() == 1 && data.get(0) instanceof EgfDatum.Plain plain) {
                props.put(name, plain.value());
                return;
            }
            Series series = Series.of(data);
            props.put(name, series.visible());
            lines.put(name, series);
            several.put(name, series);
        });
        props.put(StoredLines.KEY, lines.toValue());
        props.put(Resources.EXACT, EgfCombiner.datatypes(several));
        props.values().removeIf(Value::isNull);
        return props;
    }

    private void relationships(EgfGraph.Subject subject) {
        int start = requireNonNull(indices.get(subject.id()));
        subject.lines().forEach((key, lines) -> {
            Set<Integer> ends = new HashSet<>();
            for (EgfGraph.Line line : lines) {
                if (line.datum() instanceof EgfDatum.Reference reference && !isLabel(key, reference.id())) {
                    Integer end = indices.get(reference.id());
                    if (end != null && ends.add(end)) {
                        sink.relationship(Resources.relationship(line.place(), start, names.stored(key), end));
                    }
                }
            }
        });
    }
}
