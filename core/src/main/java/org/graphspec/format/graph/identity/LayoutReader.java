package org.graphspec.format.graph.identity;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.Tape;
import org.graphspec.format.json.Json;
import org.graphspec.item.End;
import org.graphspec.item.Item;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.rule.ItemCheck;
import org.graphspec.item.rule.KeysOption;
import org.graphspec.model.MemoryLease;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Decides how each node and edge of a layout matches, and hands it on as an item. It walks the layout once. */
public final class LayoutReader implements Layout.Visitor {
    private static final int NAMES_SUGGESTED = 100;

    private final IdentityOptions mapping;
    private final String defaultType;
    private final @Nullable NamesFrom labelsFrom;
    private final @Nullable NamesFrom typeFrom;
    private final Meter meter;
    private final Fingerprints fingerprints;
    private final IdSurvey survey;
    private final PendingItems pending;
    private final Set<String> unusedKeys;
    private final Set<String> names = new HashSet<>();

    private LayoutReader(Layout layout, Options options, Meter meter, Tape tape, ItemSink sink) {
        this.meter = meter;
        mapping = IdentityOptions.of(options);
        defaultType = DefaultNames.of(options).type();
        labelsFrom = NamesFrom.of(GraphOptions.LABELS_FROM, "labels", options);
        typeFrom = NamesFrom.of(GraphOptions.TYPE_FROM, "types", options);
        fingerprints = new Fingerprints(layout, defaultType, meter);
        survey = new IdSurvey(layout.endsAreIndices(), meter);
        pending = new PendingItems(tape, survey, sink, meter, layout.unknownEndRemedy());
        unusedKeys = new TreeSet<>(mapping.keys().byLabel().keySet());
    }

    public static void read(Layout layout, ReadContext context, ItemSink sink) {
        MemoryLease meter = new MemoryLease(context.meter());
        try (Tape tape = sink.newTape()) {
            LayoutReader reader = new LayoutReader(layout, context.options(), meter, tape, sink);
            layout.walk(reader);
            reader.finish();
        }
        meter.release();
    }

    @Override
    public void report(Problem problem) {
        meter.checkTermination();
        pending.add(problem);
    }

    @Override
    public void node(Layout.Node node) {
        meter.checkTermination();
        if (fingerprints.add(node)) {
            add(node, false);
        }
    }

    private void add(Layout.Node given, boolean described) {
        Layout.Node node = labelsFrom == null ? given : labelsFrom.apply(given);
        Fields fields = node.fields();
        String id = node.uniqueId();
        node.labels().forEach(this::noteName);
        Map<String, Value> props = mapping.read(node.properties(), fields);
        IdentityOptions.NodeKey key = mapping.keyOf(node, props);
        long identity = key == null ? mapping.identity(node) : key.identity(props);
        if (described) {
            survey.addDescribedNode(id, identity);
        } else {
            survey.addNode(id, identity);
        }
        String scope = mapping.idScope();
        List<String> matchLabels = node.labels();
        Match match;
        if (key != null) {
            matchLabels = List.of(key.label());
            match = byKeys(key.label(), key.properties(), props, fields);
        } else if (scope != null) {
            matchLabels = node.labelsMayChange() ? List.of() : matchLabels;
            match = byImportId(scope + ":" + node.id(), props, fields);
        } else {
            match = byImportId(id, props, fields);
        }
        NodeItem item = new NodeItem(fields.place(), node.labels(), matchLabels, MergeRequest.of(props, match), id);
        check(item, fields, node.properties());
        boolean byFingerprint = key == null && scope == null;
        if (described && byFingerprint && node.properties().keys().isEmpty()) {
            fields.problems()
                    .add(Problem.warning(
                            Code.NO_KEY,
                            fields.place(),
                            "the file has only this node's id and labels, so it becomes a node of its own."
                                    + " If another file lists it, load both with the same idScope."));
        }
        pending.add(id, item, fields.problems(), byFingerprint, described);
    }

    @Override
    public void edge(Layout.Edge given) {
        meter.checkTermination();
        long content = fingerprints.ofProperties(given);
        if (!fingerprints.add(given, content)) {
            return;
        }
        for (Layout.Node end : given.describedEnds()) {
            if (!survey.has(end.uniqueId())) {
                add(end, true);
            }
        }
        Layout.Edge edge = typeFrom == null ? given : typeFrom.apply(given, defaultType);
        Fields fields = edge.fields();
        noteName(edge.type());
        Map<String, Value> props = mapping.read(edge.properties(), fields);
        Match settled = ownMatch(edge, props);
        String key = edge.key();
        Match match =
                settled != null ? settled : key != null && edge.keyValue() != null ? Match.on(key) : Match.Fixed.ABSENT;
        boolean known = survey.addEdge(edge);
        RelItem item = new RelItem(
                fields.place(),
                known ? withoutPlace(edge.start()) : edge.start(),
                edge.type(),
                known ? withoutPlace(edge.end()) : edge.end(),
                MergeRequest.of(props, match));
        check(item, fields, edge.properties());
        pending.add(item, fields.problems(), settled == null, content);
    }

    /** Null if that depends on the document's other edges. */
    private @Nullable Match ownMatch(Layout.Edge edge, Map<String, Value> props) {
        List<String> keys = mapping.keysOf(edge.type());
        if (!keys.isEmpty()) {
            return byKeys(edge.type(), keys, props, edge.fields());
        }
        return mapping.idScope() != null && edge.id() != null
                ? byImportId(mapping.idScope() + ":" + edge.id(), props, edge.fields())
                : null;
    }

    private static End withoutPlace(End end) {
        return end instanceof End.Id named
                ? new End.Id(named.id(), Place.NOWHERE)
                : new End.Index(((End.Index) end).index(), Place.NOWHERE);
    }

    private static Match byKeys(String name, List<String> keys, Map<String, Value> props, Fields fields) {
        for (String key : keys) {
            if (!props.containsKey(key) && !PendingItems.hasError(fields.problems())) {
                String remedy = Texts.nearest(key, props.keySet())
                        .map(near -> "Did you mean " + Texts.quote(near) + "?")
                        .orElse("Add it, or name other keys.");
                String cause =
                        "the property " + Texts.quote(key) + ", a key of " + Texts.quote(name) + ", is missing. ";
                fields.problems().add(Problem.error(Code.MISSING_KEY, fields.place(), cause + remedy));
            }
        }
        return new Match.Keys(keys);
    }

    private static Match byImportId(String id, Map<String, Value> props, Fields fields) {
        Value value = Value.of(id);
        Value earlier = props.put(IdentityOptions.IMPORT_ID, value);
        if (earlier != null && !earlier.equals(value)) {
            fields.problems().add(IdentityOptions.replacedImportId(fields.propertiesPlace()));
        }
        return IdentityOptions.BY_IMPORT_ID;
    }

    /** Checks here what the sink would, so that problems have the paths of this layout. */
    private static void check(Item item, Fields fields, Json.Obj properties) {
        if (!PendingItems.hasError(fields.problems())) {
            ItemCheck.Locator locator = (member, key) -> {
                int index = key == null ? -1 : properties.keys().indexOf(key);
                return key == null || index < 0
                        ? fields.place()
                        : fields.propertyPlace(key, properties.values().get(index));
            };
            ItemCheck.check(item, locator, fields.problems());
        }
    }

    private void noteName(String labelOrType) {
        if (!unusedKeys.isEmpty() && !unusedKeys.remove(labelOrType) && names.size() < NAMES_SUGGESTED) {
            names.add(labelOrType);
        }
    }

    private void finish() {
        for (String name : unusedKeys) {
            Place place = Options.place(KeysOption.OPTION.name()).key(name);
            String remedy = names.isEmpty() ? "" : " " + Texts.suggest(name, new TreeSet<>(names));
            report(Problem.warning(Code.IGNORED, place, "nothing in the document has this label or type." + remedy));
        }
        if (labelsFrom != null) {
            labelsFrom.finish("node", this::report);
        }
        if (typeFrom != null) {
            typeFrom.finish("edge", this::report);
        }
        fingerprints.end();
        pending.handOver(fingerprints.ofDocument());
    }
}
