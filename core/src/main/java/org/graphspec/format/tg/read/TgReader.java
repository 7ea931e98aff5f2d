package org.graphspec.format.tg.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.tg.codec.ContentType;
import org.graphspec.format.tg.codec.TgFile;
import org.graphspec.format.tg.codec.TgFile.Identity;
import org.graphspec.format.tg.codec.TgFile.Role;
import org.graphspec.format.tg.codec.TgFile.Statement;
import org.graphspec.format.tg.databoard.Datum;
import org.graphspec.format.tg.read.Folding.Fold;
import org.graphspec.format.tg.stored.Literal;
import org.graphspec.format.tg.stored.LiteralForm;
import org.graphspec.format.tg.stored.ModelCombiner;
import org.graphspec.format.tg.stored.ModelNode;
import org.graphspec.format.tg.stored.PredicatePair;
import org.graphspec.format.tg.stored.TgNames;
import org.graphspec.format.tg.stored.TgOptions;
import org.graphspec.format.tg.stored.Uris;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Update;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** A {@link TgFile} to items: a node for each resource that is not folded, the model's node, and the relationships. */
public final class TgReader {
    /** Hints for Simantics' storage that hold only for the file's own numbering. */
    private static final Set<String> NUMBERING_HINTS = Set.of("clustering", "clusterSets");

    private static final List<String> LABELS = List.of(TgNames.RESOURCE);
    private static final Match BY_URI = Match.on(TgNames.URI);
    private static final Match BY_PREDICATE = Match.on(TgNames.PREDICATE, TgNames.MODEL);

    private final TgFile file;
    private final ResourceUris resources;
    private final Facts facts;
    private final Folding folding;
    private final ItemSink sink;
    private final Meter meter;
    private final Value model;
    private final String anonymousPrefix;
    private final Map<LiteralForm, String> formIds = new HashMap<>();
    private final Map<Integer, String> shortKeys = new HashMap<>();
    private final int[] nodeIndex;
    private int nodes;

    private TgReader(TgFile file, ResourceUris resources, Placement placement, ItemSink sink, Meter meter) {
        this.file = file;
        this.resources = resources;
        this.sink = sink;
        this.meter = meter;
        model = Value.of(placement.model());
        anonymousPrefix = Uris.anonymousPrefix(placement.model());
        nodeIndex = new int[resources.count()];
        facts = new Facts(file, resources, meter);
        DerivedNames.assign(file, facts, resources, placement::isForeign);
        folding = new Folding(file, facts, resources, meter);
        AnonymousNames.assign(file, facts, folding, resources, anonymousPrefix, meter);
    }

    public static void read(TgFile file, ReadContext context, ItemSink sink) {
        ResourceUris resources =
                new ResourceUris(file, Uris.base(context.options()).orElse(Uris.DEFAULT_BASE), context.meter());
        Placement placement = new Placement(file, resources, context);
        if (context.options().get(TgOptions.STRICT, false)) {
            placement.checkStrictly(sink);
        }
        if (resources.roots().isEmpty() && !context.options().has(TgOptions.MODEL)) {
            sink.report(Problem.warning(
                    Code.NO_KEY,
                    Place.NOWHERE,
                    "the file has no named Root and no Internal, so a newer save would not be known as the same model."
                            + " Give the option model to name it."));
        }
        sink.combineWith(new ModelCombiner(placement.model()));
        placement.earlierSave().ifPresent(sink::supersede);
        TgReader reader = new TgReader(file, resources, placement, sink, context.meter());
        reader.folding.nodes().stream().forEach(reader::resource);
        placement.stillNeeded().forEach((uri, role) -> reader.shared(Place.NOWHERE, uri, role));
        reader.modelNode(reader.relationships());
        long unused = reader.folding.unused();
        if (unused > 0) {
            sink.report(Problem.warning(
                    Code.IGNORED,
                    Place.of(ContentType.FIRST_FIELD),
                    "the file says nothing about " + unused + " of its resources, so they get no nodes."));
        }
    }

    private void resource(int resource) {
        nodeIndex[resource] = nodes;
        Place place = Place.item("resources", resource);
        String uri = resources.uri(resource);
        Identity identity = resources.identity(resource);
        Datum.Variant value = file.values().get(resource);
        Map<String, Value> props = new LinkedHashMap<>();
        if (identity != null && resources.isShared(resource)) {
            shared(place, uri, identity.role());
            if (value != null) {
                props.put(TgNames.VALUE_OF, Value.of(uri));
                own(place, anonymousPrefix + "value-" + Uris.digest(uri.getBytes(UTF_8)), props, resource, null);
            }
            return;
        }
        if (identity != null) {
            props.put(TgNames.IDENTITY, Value.of(identity.role() == Role.ROOT ? TgNames.ROOT : TgNames.INTERNAL));
            if (identity.role() == Role.ROOT) {
                props.put(TgNames.ROOT_TYPE, Value.of(identity.type()));
            }
        }
        own(place, uri, props, resource, identity);
    }

    private void shared(Place place, String uri, Role role) {
        boolean placeholder = role == Role.EXTERNAL && !uri.equals(Uris.DATABASE_ROOT);
        node(
                place,
                placeholder
                        ? Map.of(TgNames.URI, Value.of(uri), TgNames.PLACEHOLDER, Value.of(true))
                        : Map.of(TgNames.URI, Value.of(uri)));
    }

    private void own(Place place, String uri, Map<String, Value> props, int resource, @Nullable Identity identity) {
        props.put(TgNames.URI, Value.of(uri));
        props.put(TgNames.MODEL, model);
        List<String> entries = new ArrayList<>();
        Datum.Variant value = file.values().get(resource);
        if (value != null) {
            Literal literal = Literal.of(value, resources::uriInValue);
            props.put(TgNames.VALUE, literal.value());
            entries.add(idOf(LiteralForm.ofOwnValue(literal.type())) + " " + TgNames.VALUE);
        }
        List<Fold> folds = new ArrayList<>(folding.foldsOf(resource));
        folds.sort(Comparator.comparing(
                        (Fold fold) -> !resources.isLayer0(fold.fact().predicate(), "HasName"))
                .thenComparing(fold -> resources.uri(fold.fact().predicate())));
        folds.forEach(fold -> entries.add(addProperty(fold, props)));
        if (identity != null && props.putIfAbsent(TgNames.NAME, Value.of(identity.name())) == null) {
            entries.add(TgNames.NO_FORM + " " + TgNames.NAME);
        }
        if (!entries.isEmpty()) {
            props.put(TgNames.PROPS, Value.ofTexts(entries));
        }
        node(place, props);
    }

    /** Gives its entry in {@link TgNames#PROPS}. */
    private String addProperty(Fold fold, Map<String, Value> props) {
        PredicatePair link = resources.link(fold.fact());
        String key =
                shortKeys.computeIfAbsent(fold.fact().predicate(), predicate -> TgNames.shortKey(link.predicate()));
        if (props.containsKey(key)) {
            key = link.predicate();
        }
        Literal literal = Literal.of(fold.value(), resources::uriInValue);
        props.put(key, literal.value());
        Statement typing = fold.typing();
        LiteralForm form = typing == null
                ? new LiteralForm(literal.type(), link, PredicatePair.NONE, "")
                : new LiteralForm(literal.type(), link, resources.link(typing), resources.uri(typing.object()));
        return idOf(form) + " " + key;
    }

    private String idOf(LiteralForm form) {
        return formIds.computeIfAbsent(form, added -> {
            meter.reserve(2 * HeapBytes.of(added.print()));
            return added.id();
        });
    }

    private void node(Place place, Map<String, Value> props) {
        sink.node(NodeItem.of(place, LABELS, MergeRequest.of(props, BY_URI, Update.Fixed.COMBINE)));
        nodes++;
    }

    /** Gives the links that they have. */
    private Set<PredicatePair> relationships() {
        // Facts that differ only in their inverse, if a file has any, come together and share a relationship.
        List<Statement> sorted = facts.all().stream()
                .filter(folding::isRelationship)
                .map(facts::directed)
                .sorted()
                .toList();
        Set<PredicatePair> links = new HashSet<>();
        Map<Integer, String> types = new HashMap<>();
        Set<String> inverses = new TreeSet<>();
        for (int i = 0; i < sorted.size(); i++) {
            Statement fact = sorted.get(i);
            PredicatePair link = resources.link(fact);
            links.add(link);
            inverses.add(link.inverse());
            if (i + 1 < sorted.size() && differOnlyInInverse(fact, sorted.get(i + 1))) {
                continue;
            }
            Map<String, Value> props = new LinkedHashMap<>();
            props.put(TgNames.PREDICATE, Value.of(link.predicate()));
            props.put(TgNames.MODEL, model);
            Value inverse = fact.hasInverse() ? Value.of(link.inverse()) : Value.NULL;
            props.put(TgNames.INVERSE, inverses.size() > 1 ? Value.ofTexts(inverses) : inverse);
            inverses.clear();
            sink.relationship(RelItem.of(
                    Place.item("resources", fact.subject()),
                    nodeIndex[fact.subject()],
                    types.computeIfAbsent(fact.predicate(), predicate -> TgNames.relationshipType(link.predicate())),
                    nodeIndex[fact.object()],
                    MergeRequest.of(props, BY_PREDICATE)));
        }
        return links;
    }

    private static boolean differOnlyInInverse(Statement a, Statement b) {
        return a.subject() == b.subject() && a.predicate() == b.predicate() && a.object() == b.object();
    }

    private void modelNode(Set<PredicatePair> links) {
        Map<String, Datum.Variant> extensions = new TreeMap<>(file.extensions());
        extensions.keySet().removeAll(NUMBERING_HINTS);
        Map<String, Value> props = new LinkedHashMap<>();
        props.put(TgNames.NAME, model);
        props.put(ModelNode.FORMAT, Value.of(file.format()));
        props.put(ModelNode.VERSION, Value.of(file.version()));
        props.put(ModelNode.METADATA, ModelNode.print(new TreeMap<>(file.metadata()), resources::uriInValue));
        props.put(ModelNode.EXTENSIONS, ModelNode.print(extensions, resources::uriInValue));
        props.put(ModelNode.ROOTS, Value.ofTexts(resources.roots()));
        props.put(ModelNode.ROOT_TYPE, Value.of(resources.rootType()));
        props.put(ModelNode.FORMS, sorted(formIds.keySet().stream().map(LiteralForm::print)));
        props.put(ModelNode.PREDICATES, sorted(links.stream().map(PredicatePair::print)));
        ModelNode.SHARED.forEach((role, key) -> props.put(
                key,
                sorted(resources.identities().stream()
                        .filter(identity -> resources.isShared(identity.resource()))
                        .filter(identity -> (identity.isDatabaseRoot() ? Role.EXTERNAL : identity.role()) == role)
                        .map(identity -> resources.uri(identity.resource())))));
        for (Identity identity : resources.identities()) {
            if (identity.isDatabaseRoot() && identity.role() == Role.ROOT) {
                props.put(ModelNode.DATABASE_ROOT_TYPE, Value.of(identity.type()));
            }
        }
        sink.node(NodeItem.of(
                Place.of("container"),
                List.of(ModelNode.LABEL),
                MergeRequest.of(props, Match.on(TgNames.NAME), Update.Fixed.COMBINE)));
    }

    private Value sorted(Stream<String> texts) {
        return Value.ofTexts(
                texts.peek(text -> meter.reserve(HeapBytes.of(text))).sorted().toList());
    }
}
