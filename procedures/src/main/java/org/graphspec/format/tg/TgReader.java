package org.graphspec.format.tg;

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
import org.graphspec.format.tg.Folding.Fold;
import org.graphspec.format.tg.TgFile.Identity;
import org.graphspec.format.tg.TgFile.Role;
import org.graphspec.format.tg.TgFile.Statement;
import org.graphspec.model.Body;
import org.graphspec.model.Code;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Match;
import org.graphspec.model.Meter;
import org.graphspec.model.NodeItem;
import org.graphspec.model.Place;
import org.graphspec.model.Problem;
import org.graphspec.model.RelItem;
import org.graphspec.model.Update;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** A {@link TgFile} to items: a node for each resource that is not folded, the model's node, and the relationships. */
final class TgReader {
    /** Hints for Simantics' storage that hold only for the file's own numbering. */
    private static final Set<String> NUMBERING_HINTS = Set.of("clustering", "clusterSets");

    private static final List<String> LABELS = List.of(Stored.RESOURCE);
    private static final Match BY_URI = Match.on(Stored.URI);
    private static final Match BY_PREDICATE = Match.on(Stored.PREDICATE, Stored.MODEL);

    private final TgFile file;
    private final Resources resources;
    private final Facts facts;
    private final Folding folding;
    private final ItemSink sink;
    private final Meter meter;
    private final Value model;
    private final String anonymousPrefix;
    private final Map<Form, String> formIds = new HashMap<>();
    private final Map<Integer, String> shortKeys = new HashMap<>();
    private final int[] nodeIndex;
    private int nodes;

    private TgReader(TgFile file, Resources resources, Placement placement, ItemSink sink, Meter meter) {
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

    static void read(TgFile file, ReadContext context, ItemSink sink) {
        Resources resources =
                new Resources(file, Uris.base(context.options()).orElse(Uris.DEFAULT_BASE), context.meter());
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
                props.put(Stored.VALUE_OF, Value.of(uri));
                own(place, anonymousPrefix + "value-" + Uris.digest(uri.getBytes(UTF_8)), props, resource, null);
            }
            return;
        }
        if (identity != null) {
            props.put(Stored.IDENTITY, Value.of(identity.role() == Role.ROOT ? Stored.ROOT : Stored.INTERNAL));
            if (identity.role() == Role.ROOT) {
                props.put(Stored.ROOT_TYPE, Value.of(identity.type()));
            }
        }
        own(place, uri, props, resource, identity);
    }

    private void shared(Place place, String uri, Role role) {
        boolean placeholder = role == Role.EXTERNAL && !uri.equals(Uris.DATABASE_ROOT);
        node(
                place,
                placeholder
                        ? Map.of(Stored.URI, Value.of(uri), Stored.PLACEHOLDER, Value.of(true))
                        : Map.of(Stored.URI, Value.of(uri)));
    }

    private void own(Place place, String uri, Map<String, Value> props, int resource, @Nullable Identity identity) {
        props.put(Stored.URI, Value.of(uri));
        props.put(Stored.MODEL, model);
        List<String> entries = new ArrayList<>();
        Datum.Variant value = file.values().get(resource);
        if (value != null) {
            Literal literal = Literal.of(value, resources::uriInValue);
            props.put(Stored.VALUE, literal.value());
            entries.add(idOf(Form.ofOwnValue(literal.type())) + " " + Stored.VALUE);
        }
        List<Fold> folds = new ArrayList<>(folding.foldsOf(resource));
        folds.sort(Comparator.comparing(
                        (Fold fold) -> !resources.isLayer0(fold.fact().predicate(), "HasName"))
                .thenComparing(fold -> resources.uri(fold.fact().predicate())));
        folds.forEach(fold -> entries.add(addProperty(fold, props)));
        if (identity != null && props.putIfAbsent(Stored.NAME, Value.of(identity.name())) == null) {
            entries.add(Stored.NO_FORM + " " + Stored.NAME);
        }
        if (!entries.isEmpty()) {
            props.put(Stored.PROPS, Value.ofTexts(entries));
        }
        node(place, props);
    }

    /** Gives its entry in {@link Stored#PROPS}. */
    private String addProperty(Fold fold, Map<String, Value> props) {
        Link link = resources.link(fold.fact());
        String key = shortKeys.computeIfAbsent(fold.fact().predicate(), predicate -> Stored.shortKey(link.predicate()));
        if (props.containsKey(key)) {
            key = link.predicate();
        }
        Literal literal = Literal.of(fold.value(), resources::uriInValue);
        props.put(key, literal.value());
        Statement typing = fold.typing();
        Form form = typing == null
                ? new Form(literal.type(), link, Link.NONE, "")
                : new Form(literal.type(), link, resources.link(typing), resources.uri(typing.object()));
        return idOf(form) + " " + key;
    }

    private String idOf(Form form) {
        return formIds.computeIfAbsent(form, added -> {
            meter.reserve(2 * HeapBytes.of(added.print()));
            return added.id();
        });
    }

    private void node(Place place, Map<String, Value> props) {
        sink.node(NodeItem.of(place, LABELS, Body.of(props, BY_URI, Update.Fixed.COMBINE)));
        nodes++;
    }

    /** Gives the links that they have. */
    private Set<Link> relationships() {
        // Facts that differ only in their inverse, if a file has any, come together and share a relationship.
        List<Statement> sorted = facts.all().stream()
                .filter(folding::isRelationship)
                .map(facts::directed)
                .sorted()
                .toList();
        Set<Link> links = new HashSet<>();
        Map<Integer, String> types = new HashMap<>();
        Set<String> inverses = new TreeSet<>();
        for (int i = 0; i < sorted.size(); i++) {
            Statement fact = sorted.get(i);
            Link link = resources.link(fact);
            links.add(link);
            inverses.add(link.inverse());
            if (i + 1 < sorted.size() && differOnlyInInverse(fact, sorted.get(i + 1))) {
                continue;
            }
            Map<String, Value> props = new LinkedHashMap<>();
            props.put(Stored.PREDICATE, Value.of(link.predicate()));
            props.put(Stored.MODEL, model);
            Value inverse = fact.hasInverse() ? Value.of(link.inverse()) : Value.NULL;
            props.put(Stored.INVERSE, inverses.size() > 1 ? Value.ofTexts(inverses) : inverse);
            inverses.clear();
            sink.relationship(RelItem.of(
                    Place.item("resources", fact.subject()),
                    nodeIndex[fact.subject()],
                    types.computeIfAbsent(fact.predicate(), predicate -> Stored.relationshipType(link.predicate())),
                    nodeIndex[fact.object()],
                    Body.of(props, BY_PREDICATE)));
        }
        return links;
    }

    private static boolean differOnlyInInverse(Statement a, Statement b) {
        return a.subject() == b.subject() && a.predicate() == b.predicate() && a.object() == b.object();
    }

    private void modelNode(Set<Link> links) {
        Map<String, Datum.Variant> extensions = new TreeMap<>(file.extensions());
        extensions.keySet().removeAll(NUMBERING_HINTS);
        Map<String, Value> props = new LinkedHashMap<>();
        props.put(Stored.NAME, model);
        props.put(ModelNode.FORMAT, Value.of(file.format()));
        props.put(ModelNode.VERSION, Value.of(file.version()));
        props.put(ModelNode.METADATA, ModelNode.print(new TreeMap<>(file.metadata()), resources::uriInValue));
        props.put(ModelNode.EXTENSIONS, ModelNode.print(extensions, resources::uriInValue));
        props.put(ModelNode.ROOTS, Value.ofTexts(resources.roots()));
        props.put(ModelNode.ROOT_TYPE, Value.of(resources.rootType()));
        props.put(ModelNode.FORMS, sorted(formIds.keySet().stream().map(Form::print)));
        props.put(ModelNode.PREDICATES, sorted(links.stream().map(Link::print)));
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
                Body.of(props, Match.on(Stored.NAME), Update.Fixed.COMBINE)));
    }

    private Value sorted(Stream<String> texts) {
        return Value.ofTexts(
                texts.peek(text -> meter.reserve(HeapBytes.of(text))).sorted().toList());
    }
}
