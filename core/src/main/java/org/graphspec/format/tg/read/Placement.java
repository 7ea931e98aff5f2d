package org.graphspec.format.tg.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.tg.codec.TgFile;
import org.graphspec.format.tg.codec.TgFile.Identity;
import org.graphspec.format.tg.codec.TgFile.Role;
import org.graphspec.format.tg.databoard.ByteReader;
import org.graphspec.format.tg.stored.ModelNode;
import org.graphspec.format.tg.stored.TgNames;
import org.graphspec.format.tg.stored.TgOptions;
import org.graphspec.format.tg.stored.Uris;
import org.graphspec.item.EntityState;
import org.graphspec.item.Scope;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Where a file stands among what is stored: which model it is a save of, and what the other models have. */
final class Placement {
    private static final Place MODEL_OPTION = Options.place(TgOptions.MODEL.name());

    private final ResourceUris resources;
    private final StoredNodes stored;
    private final Map<String, ModelNode> others;
    private final String model;
    private final @Nullable ModelNode previous;

    /** The URIs that this file could claim but another model owns, with that model. */
    private final Map<String, String> foreign = new HashMap<>();

    Placement(TgFile file, ResourceUris resources, ReadContext context) {
        this.resources = resources;
        this.stored = context.stored();
        this.others = ModelNode.stored(stored, context.meter());
        this.model = context.options().find(TgOptions.MODEL).orElseGet(() -> defaultName(file, context.meter()));
        if (model.isEmpty() || Texts.hasLoneSurrogate(model)) {
            throw new Refusal(Code.BAD_OPTION, MODEL_OPTION, "the name is empty or not valid text. Give another.");
        }
        this.previous = others.remove(model);
        if (previous != null && !context.options().has(TgOptions.MODEL)) {
            checkSameKind(previous);
        }
        findForeign(context.meter());
    }

    private String defaultName(TgFile file, Meter meter) {
        Set<String> roots = new HashSet<>(resources.roots());
        if (roots.isEmpty()) {
            return "tg:file:" + ModelFingerprint.of(file, meter);
        }
        List<String> same = others.values().stream()
                .filter(other -> other.roots().stream().anyMatch(roots::contains))
                .map(ModelNode::name)
                .toList();
        if (same.size() > 1) {
            throw new Refusal(
                    Code.AMBIGUOUS,
                    MODEL_OPTION,
                    "the file has the roots of several stored models: " + Texts.quoteAll(same)
                            + ". Name the one that it replaces, or give another base.");
        }
        return same.isEmpty() ? resources.roots().get(0) : same.get(0);
    }

    /** Unrelated models often share a name such as "Model", and one must not replace the other unasked. */
    private void checkSameKind(ModelNode earlier) {
        String before = TgNames.text(earlier.props(), ModelNode.ROOT_TYPE);
        String now = resources.rootType();
        if (earlier.roots().equals(resources.roots()) && !Uris.name(before).equals(Uris.name(now))) {
            throw new Refusal(
                    Code.AMBIGUOUS,
                    MODEL_OPTION,
                    "the stored model " + Uris.quote(model) + " is of the type " + Uris.quote(before)
                            + ", and this file's of " + Uris.quote(now)
                            + ". Give another base to keep both, or name the stored model to replace it.");
        }
    }

    private void findForeign(Meter meter) {
        Set<String> roots = new HashSet<>(resources.roots());
        Set<Value> overlapping = new HashSet<>();
        others.forEach((name, other) -> {
            Set<String> theirs = new HashSet<>(other.roots());
            if (theirs.stream().anyMatch(root -> Uris.isWithin(root, roots))
                    || roots.stream().anyMatch(root -> Uris.isWithin(root, theirs))) {
                overlapping.add(Value.of(name));
            }
        });
        for (EntityState node : find(TgNames.MODEL, overlapping)) {
            String uri = TgNames.text(node.props(), TgNames.URI);
            meter.reserve(2 * HeapBytes.of(uri));
            foreign.put(uri, TgNames.text(node.props(), TgNames.MODEL));
        }
        for (Identity identity : resources.identities()) {
            String uri = resources.uri(identity.resource());
            String owner = foreign.get(uri);
            if (owner == null) {
                continue;
            }
            if (identity.role() == Role.ROOT) {
                throw new Refusal(
                        Code.ALREADY_EXISTS,
                        ByteReader.place(identity.offset()),
                        "the root " + Uris.quote(uri) + " belongs to the model " + Uris.quote(owner)
                                + ". Give another base to keep both, or that model's name to replace it.");
            }
            resources.share(identity.resource());
        }
    }

    String model() {
        return model;
    }

    boolean isForeign(String uri) {
        return foreign.containsKey(uri);
    }

    /** What the earlier save left, if there is one. */
    Optional<Scope> earlierSave() {
        return Optional.ofNullable(previous)
                .map(earlier -> new Scope(
                        List.of(TgNames.RESOURCE),
                        earlier.links().stream()
                                .map(link -> TgNames.relationshipType(link.predicate()))
                                .distinct()
                                .toList(),
                        Map.of(TgNames.MODEL, Value.of(model)),
                        true));
    }

    /** The resources that this save drops but another model names, with the role that they have there. */
    Map<String, Role> stillNeeded() {
        if (previous == null) {
            return Map.of();
        }
        Set<String> roots = new HashSet<>(previous.roots());
        Map<String, Role> named = new HashMap<>();
        others.values()
                .forEach(other -> other.shared().forEach((uri, role) -> {
                    if (!resources.isTaken(uri) && Uris.isWithin(uri, roots)) {
                        named.merge(uri, role, (first, second) -> first == Role.EXTERNAL ? second : first);
                    }
                }));
        Map<String, Role> needed = new TreeMap<>();
        for (EntityState node :
                find(TgNames.URI, named.keySet().stream().map(Value::of).collect(Collectors.toSet()))) {
            if (TgNames.text(node.props(), TgNames.MODEL).equals(model)) {
                String uri = TgNames.text(node.props(), TgNames.URI);
                needed.put(uri, named.getOrDefault(uri, Role.EXTERNAL));
            }
        }
        return needed;
    }

    /** Under {@code strict}: each External must exist and each Internal must not. A placeholder does not count. */
    void checkStrictly(ItemSink sink) {
        Set<Value> uris = resources.identities().stream()
                .map(identity -> Value.of(resources.uri(identity.resource())))
                .collect(Collectors.toSet());
        Set<String> existing = new HashSet<>();
        // A parent exists if its child does, even where the child came from a format without parents.
        Set<String> implied = new HashSet<>(Set.of("", Uris.DATABASE_ROOT));
        for (EntityState node : find(TgNames.URI, uris)) {
            if (!TgNames.isPlaceholder(node.props())) {
                String uri = TgNames.text(node.props(), TgNames.URI);
                existing.add(uri);
                while (implied.add(uri)) {
                    uri = Uris.parent(uri);
                }
            }
        }
        for (Identity identity : resources.identities()) {
            String uri = resources.uri(identity.resource());
            Place place = ByteReader.place(identity.offset());
            if (identity.role() == Role.EXTERNAL && !implied.contains(uri)) {
                sink.report(Problem.error(
                        Code.NOT_FOUND,
                        place,
                        "the External " + Uris.quote(uri)
                                + " is missing. Load its ontology first, or leave out strict."));
            } else if (identity.role() == Role.INTERNAL && existing.contains(uri) && !identity.isDatabaseRoot()) {
                sink.report(Problem.error(
                        Code.ALREADY_EXISTS,
                        place,
                        "the Internal " + Uris.quote(uri)
                                + " exists already. Delete it, or leave out strict to update it."));
            }
        }
    }

    private List<EntityState> find(String key, Set<Value> values) {
        return values.isEmpty() ? List.of() : stored.withValues(TgNames.RESOURCE, key, values);
    }
}
