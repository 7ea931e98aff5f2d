package org.graphspec.format.graph.identity;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.json.Json;
import org.graphspec.item.End;
import org.graphspec.item.Item;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.rule.ItemCheck;
import org.graphspec.item.rule.KeysOption;
import org.graphspec.model.Equality;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;

/** Decides how each node and edge of a layout matches, and hands it on as an item. */
public final class LayoutReader implements Layout.Visitor {
    /** The stored identity of what has no keys. */
    private static final String IMPORT_ID = "_importId";

    private static final Match BY_IMPORT_ID = Match.on(IMPORT_ID);
    private static final int NAMES_SUGGESTED = 100;

    private final Layout layout;
    private final IdentityOptions mapping;
    private final IdSurvey survey;
    private final ItemSink sink;
    private final String prefix;
    private final DocumentFingerprint fingerprints = new DocumentFingerprint();
    private final LongHashSet describedIds = new LongHashSet();
    /** How many parallel edges so far had each connection and content. */
    private final LongIntHashMap twins = new LongIntHashMap();

    private final Set<String> unusedKeys;
    private final Set<String> names = new HashSet<>();
    private int nodes;
    private int edges;

    private LayoutReader(Layout layout, IdentityOptions mapping, IdSurvey survey, ItemSink sink) {
        this.layout = layout;
        this.mapping = mapping;
        this.survey = survey;
        this.sink = sink;
        this.prefix = Objects.requireNonNullElse(mapping.idScope(), survey.fingerprint()) + ":";
        this.unusedKeys = new TreeSet<>(mapping.keys().byLabel().keySet());
    }

    public static void read(Layout layout, ReadContext context, ItemSink sink) {
        IdentityOptions mapping = IdentityOptions.of(context.options());
        IdSurvey survey = IdSurvey.of(layout, mapping, context.meter());
        LayoutReader reader = new LayoutReader(layout, mapping, survey, sink);
        layout.walk(reader);
        reader.reportUnusedKeys();
        survey.release();
    }

    @Override
    public void report(Problem problem) {
        sink.report(problem);
    }

    @Override
    public void node(Layout.Node node) {
        if (!survey.isRepeatedNode(nodes++)) {
            emit(node);
        }
    }

    private void emit(Layout.Node node) {
        Fields fields = node.fields();
        node.labels().forEach(this::noteName);
        Map<String, Value> props = mapping.read(node.properties(), fields, fields.problems());
        String keyLabel = mapping.hasKeys(node) ? mapping.keyLabel(node.labels(), props) : null;
        List<String> matchLabels;
        Match match;
        if (keyLabel != null) {
            matchLabels = List.of(keyLabel);
            match = byKeys(keyLabel, props, fields);
        } else {
            matchLabels = mapping.idScope() != null && node.labelsMayChange() ? List.of() : node.labels();
            match = byImportId(prefix + mapping.idInScope(node), props, fields);
        }
        NodeItem item = new NodeItem(
                fields.place(), node.labels(), matchLabels, MergeRequest.of(props, match), node.uniqueId());
        if (isSound(item, fields, node.properties())) {
            sink.node(item);
        } else {
            sink.rejectNode(item.id(), fields.problems());
        }
    }

    @Override
    public void edge(Layout.Edge edge) {
        int number = edges++;
        if (survey.isRepeatedEdge(number)) {
            return;
        }
        edge.describedEnds().forEach(this::emitIfUnlisted);
        Fields fields = edge.fields();
        noteName(edge.type());
        if (fields.problems().isEmpty()) {
            requireNode(edge.start(), fields);
            requireNode(edge.end(), fields);
        }
        Map<String, Value> props = mapping.read(edge.properties(), fields, fields.problems());
        Match match = match(edge, number, props);
        RelItem item =
                new RelItem(fields.place(), edge.start(), edge.type(), edge.end(), MergeRequest.of(props, match));
        if (isSound(item, fields, edge.properties())) {
            sink.relationship(item);
        } else {
            sink.rejectRelationship(fields.problems());
        }
    }

    private void emitIfUnlisted(Layout.Node node) {
        if (survey.lists(node.id()) || !describedIds.add(Equality.hash(node.id()))) {
            return;
        }
        if (node.properties().keys().isEmpty() && mapping.idScope() == null && !mapping.hasKeys(node)) {
            report(Problem.warning(
                    Code.NO_KEY,
                    node.fields().place(),
                    "the file has only this node's id and labels, so it becomes a node of its own."
                            + " If another file lists it, load both with the same idScope."));
        }
        emit(node);
    }

    private void requireNode(End end, Fields fields) {
        if (end instanceof End.Id named
                && !survey.lists(named.id())
                && !describedIds.contains(Equality.hash(named.id()))) {
            String message = "no node has the id " + Texts.quote(named.id()) + ". " + layout.unknownEndRemedy();
            fields.problems().add(Problem.error(Code.BAD_REFERENCE, end.place(), message));
        }
    }

    private Match match(Layout.Edge edge, int number, Map<String, Value> props) {
        if (!mapping.keysOf(edge.type()).isEmpty()) {
            return byKeys(edge.type(), props, edge.fields());
        }
        if (mapping.idScope() != null && edge.id() != null) {
            return byImportId(prefix + edge.id(), props, edge.fields());
        }
        if (survey.isParallel(number)) {
            // By content, so that neither a new order nor another file makes one edge overwrite another.
            long content = fingerprints.of("", edge.properties());
            int twin = twins.addTo(Equality.mix(survey.connection(number), content), 1);
            return byImportId(DocumentFingerprint.hex(content) + ":" + twin, props, edge.fields());
        }
        String key = edge.key();
        return key != null && edge.keyValue() != null ? Match.on(key) : Match.Fixed.ABSENT;
    }

    private Match byKeys(String name, Map<String, Value> props, Fields fields) {
        List<String> keys = mapping.keysOf(name);
        for (String key : keys) {
            if (!props.containsKey(key) && fields.problems().isEmpty()) {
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

    private Match byImportId(String id, Map<String, Value> props, Fields fields) {
        Value value = Value.of(id);
        Value earlier = props.put(IMPORT_ID, value);
        if (earlier != null && !earlier.equals(value)) {
            report(Problem.warning(
                    Code.LOSSY,
                    fields.propertiesPlace().key(IMPORT_ID),
                    "this property is replaced by the identity from this file. To keep it, name it in keys."));
        }
        return BY_IMPORT_ID;
    }

    /** Checks here what the sink would, so that problems have the paths of this layout. */
    private static boolean isSound(Item item, Fields fields, Json.Obj properties) {
        if (fields.problems().isEmpty()) {
            ItemCheck.Locator locator = (member, key) -> {
                int index = key == null ? -1 : properties.keys().indexOf(key);
                return key == null || index < 0
                        ? fields.place()
                        : properties
                                .values()
                                .get(index)
                                .at(fields.propertiesPlace().key(key));
            };
            ItemCheck.check(item, locator, fields.problems());
        }
        return fields.problems().isEmpty();
    }

    private void noteName(String labelOrType) {
        if (!unusedKeys.isEmpty() && !unusedKeys.remove(labelOrType) && names.size() < NAMES_SUGGESTED) {
            names.add(labelOrType);
        }
    }

    private void reportUnusedKeys() {
        for (String name : unusedKeys) {
            Place place = Options.place(KeysOption.OPTION.name()).key(name);
            String remedy = names.isEmpty() ? "" : " " + Texts.suggest(name, new TreeSet<>(names));
            report(Problem.warning(Code.IGNORED, place, "nothing in the document has this label or type." + remedy));
        }
    }
}
