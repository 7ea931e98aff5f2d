package org.graphspec.format.egf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.graphspec.format.GraphWriter;
import org.graphspec.format.WriteContext;
import org.graphspec.format.egf.text.Abbreviations;
import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.Resources;
import org.graphspec.item.EntityState;
import org.graphspec.item.Item;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.rule.Policy;
import org.graphspec.item.rule.Step;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.jspecify.annotations.Nullable;

/** Writes EGF. It holds the graph, because a node's references stand among its properties. */
final class EgfWriter implements GraphWriter {
    /** Lets a reader know a document that has only ids. */
    static final String HEADING = "; Extensible Graph Format";

    private static final int NODE_BYTES = 500;
    private static final int VALUE_BYTES = 120;
    private static final Policy POLICY = Policy.of(Options.NONE);

    /** All items with one id. */
    private static final class Block {
        final String id;
        final Set<String> labels = new TreeSet<>();
        final Map<String, Value> props = new TreeMap<>();
        final Map<String, SortedSet<String>> targets = new TreeMap<>();
        StoredLines lines = new StoredLines();
        boolean referredTo;

        Block(String id) {
            this.id = id;
        }
    }

    private final Writer out;
    private final WriteContext context;
    private final Prefixes prefixes;
    private final PlainIds plainIds = new PlainIds();
    private final Map<String, Block> blocks = new LinkedHashMap<>();

    /** Null for the prefix table. */
    private final List<@Nullable Block> byIndex = new ArrayList<>();

    EgfWriter(OutputStream out, WriteContext context) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        this.context = context;
        this.prefixes = Prefixes.of(context.stored());
    }

    @Override
    public void node(NodeItem node) {
        context.meter().checkTermination();
        Map<String, Value> props = new HashMap<>(Step.of(node, POLICY).onCreate());
        if (node.labels().contains(Prefixes.LABEL)) {
            prefixes.include(props);
            byIndex.add(null);
            return;
        }
        Optional<String> uri =
                Resources.uri(new EntityState(node.labels(), props)).filter(text -> !text.isEmpty());
        Block block = blocks.computeIfAbsent(uri.orElseGet(() -> plainIds.of(node, props)), Block::new);
        byIndex.add(block);
        context.meter().reserve(NODE_BYTES + 2L * block.id.length());
        props.values().forEach(value -> context.meter().reserve(HeapBytes.of(value, VALUE_BYTES)));
        block.labels.addAll(node.labels());
        if (uri.isPresent()) {
            block.labels.remove(Resources.LABEL);
            block.lines = StoredLines.of(props);
            if (props.containsKey(Resources.EXACT) && !onlyRecordsMixing(props, block.lines)) {
                warn(
                        node,
                        Texts.quote(block.id) + " has language tags, datatypes or named graphs, which EGF lacks;"
                                + " its values are written without them. Export as TriG to keep them.");
            }
            props.keySet().removeIf(Resources::isReserved);
        }
        block.props.putAll(props);
    }

    /** Whether RDF's record of the node says no more than the lines do. */
    private static boolean onlyRecordsMixing(Map<String, Value> props, StoredLines lines) {
        Map<String, Series> series = new HashMap<>();
        lines.names().forEach(name -> series.put(name, lines.series(name, props)));
        return EgfCombiner.datatypes(series).equals(props.get(Resources.EXACT));
    }

    @Override
    public void relationship(RelItem relationship) {
        context.meter().checkTermination();
        Block start = byIndex.get(relationship.startIndex());
        Block end = byIndex.get(relationship.endIndex());
        String type = Texts.quote(relationship.type());
        if (relationship.type().equals(Resources.IN_GRAPH)) {
            return;
        }
        if (start == null || end == null) {
            warn(
                    relationship,
                    "a relationship " + type + " of the prefix table is left out. Export as JSON to keep it.");
            return;
        }
        context.meter().reserve(2 * VALUE_BYTES);
        end.referredTo = true;
        boolean first = start.targets
                .computeIfAbsent(relationship.type(), name -> new TreeSet<>())
                .add(end.id);
        Step step = Step.of(relationship, POLICY);
        if (step.onCreate().containsKey(Resources.GRAPHS)) {
            warn(
                    relationship,
                    "EGF has no named graphs, so a reference " + type + " loses its own. Export as TriG to keep them.");
        } else if (!step.onCreate().isEmpty()) {
            warn(
                    relationship,
                    "EGF references have no properties, so those of a relationship " + type
                            + " are left out. Export as JSON to keep them.");
        }
        if (!first && !Map.of().equals(step.match())) {
            warn(
                    relationship,
                    "parallel relationships " + type + " become one reference. Export as JSON to keep each.");
        }
    }

    private void warn(Item item, String message) {
        context.warnings().add(Code.LOSSY, item.place(), message);
    }

    @Override
    public void finish() throws IOException {
        EgfNames names = new EgfNames(prefixes);
        Abbreviations spelling =
                new Abbreviations(prefixes.table(), context.options().get(EgfFormats.PREFIXES, true));
        // The first round only finds the prefixes to declare.
        for (Block block : blocks.values()) {
            spelling.id(block.id);
            for (Map.Entry<String, Series> entry : series(block, names)) {
                spelling.key(entry.getKey());
                entry.getValue().data().stream()
                        .map(EgfDatum::target)
                        .filter(Objects::nonNull)
                        .forEach(spelling::id);
            }
        }
        out.write(HEADING + "\n");
        for (String declaration : spelling.declarations()) {
            out.write(declaration + "\n");
        }
        for (Block block : blocks.values()) {
            write(block, series(block, names), spelling);
        }
        out.flush();
    }

    private void write(Block block, List<Map.Entry<String, Series>> keys, Abbreviations spelling) throws IOException {
        if (keys.isEmpty() && block.referredTo) {
            return;
        }
        out.write("\n" + spelling.id(block.id) + "\n");
        for (Map.Entry<String, Series> entry : keys) {
            String key = spelling.key(entry.getKey());
            for (EgfDatum datum : entry.getValue().lines()) {
                out.write("\t" + key + " " + Spelling.written(datum, spelling::id) + "\n");
            }
        }
    }

    /** Its keys in full, each with its lines: the types, then by stored name. */
    private List<Map.Entry<String, Series>> series(Block block, EgfNames names) {
        context.meter().checkTermination();
        SortedSet<String> stored = new TreeSet<>(block.props.keySet());
        stored.addAll(block.targets.keySet());
        stored.addAll(block.lines.names());
        SortedSet<String> types = new TreeSet<>();
        block.labels.forEach(label -> types.add(names.key(label)));
        List<Map.Entry<String, Series>> keys = new ArrayList<>();
        for (String name : stored) {
            String key = names.key(name);
            SortedSet<String> targets = new TreeSet<>(block.targets.getOrDefault(name, Collections.emptySortedSet()));
            boolean isType = key.equals(EgfNames.TYPE);
            if (isType) {
                targets.addAll(types);
                types.clear();
            }
            Series series = block.lines.series(name, block.props).withTargets(targets);
            if (!series.lines().isEmpty()) {
                keys.add(isType ? 0 : keys.size(), Map.entry(key, series));
            }
        }
        if (!types.isEmpty()) {
            keys.add(0, Map.entry(EgfNames.TYPE, Series.of(Value.NULL).withTargets(types)));
        }
        return keys;
    }
}
