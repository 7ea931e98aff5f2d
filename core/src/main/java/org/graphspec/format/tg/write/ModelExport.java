package org.graphspec.format.tg.write;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.graphspec.format.WriteContext;
import org.graphspec.format.tg.codec.TgFile;
import org.graphspec.format.tg.codec.TgFile.Role;
import org.graphspec.format.tg.stored.LiteralForm;
import org.graphspec.format.tg.stored.ModelNode;
import org.graphspec.format.tg.stored.TgNames;
import org.graphspec.format.tg.stored.TgOptions;
import org.graphspec.format.tg.stored.Uris;
import org.graphspec.format.tg.write.GatheredItems.Arc;
import org.graphspec.format.tg.write.GatheredItems.Vertex;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;

/** Stored models to a file: the reverse of {@code TgReader}. Equal graphs give equal files, whatever their order. */
final class ModelExport {
    private final GatheredItems selection;
    private final Omissions omissions;
    private final Map<String, Role> shared = new TreeMap<>();
    private final Vocabulary vocabulary;
    private final ModelMembers members;
    private final FileBuilder file;
    private final int[] numbers;

    private ModelExport(GatheredItems selection, List<ModelNode> models, Omissions omissions, Meter meter) {
        this.selection = selection;
        this.omissions = omissions;
        for (ModelNode model : models) {
            model.shared().forEach((uri, role) -> shared.merge(uri, role, (a, b) -> a.tag > b.tag ? a : b));
        }
        vocabulary = new Vocabulary(models);
        members = new ModelMembers(selection, models, shared.keySet(), vocabulary, meter);
        String databaseRootType = models.get(0).props().get(ModelNode.DATABASE_ROOT_TYPE) instanceof Value.Text type
                ? type.value()
                : null;
        file = new FileBuilder(shared::get, databaseRootType, omissions, meter);
        numbers = new int[selection.nodes().size()];
    }

    static TgFile file(GatheredItems selection, List<ModelNode> models, WriteContext context, Omissions omissions) {
        if (context.options().has(TgOptions.BASE)) {
            context.warnings()
                    .add(Code.IGNORED, Options.place(TgOptions.BASE.name()), "this option has no effect on a model.");
        }
        if (models.size() > 1) {
            omissions.add("the models "
                    + Texts.quoteAll(models.stream().map(ModelNode::name).toList())
                    + " are written as one plain graph, without their formats, metadata and extensions."
                    + " Give the option model to export one as it came");
        }
        ModelExport export = new ModelExport(selection, models, omissions, context.meter());
        export.addResources();
        export.addStatements();
        export.noteStrangers(!context.options().has(TgOptions.MODEL));
        return export.build(models);
    }

    private void addResources() {
        List<Vertex> own = selection.nodes().stream()
                .filter(members::contains)
                .sorted(Comparator.comparing(Vertex::uri))
                .toList();
        own.stream()
                .filter(node -> valueOf(node).isEmpty())
                .forEach(node -> numbers[node.index()] = file.own(node.uri()));
        for (Vertex node : own) {
            if (identity(node).equals(TgNames.ROOT)) {
                file.root(node.uri(), TgNames.text(node.props(), TgNames.ROOT_TYPE));
            }
        }
        Set<String> internal = new HashSet<>();
        for (Vertex node : own) {
            // What a user adds to an ontology needs an identity as its siblings do.
            boolean addedToOntology = node.model().isEmpty() && internal.contains(Uris.parent(node.uri()));
            if (identity(node).equals(TgNames.INTERNAL) || addedToOntology) {
                internal.add(node.uri());
                file.identify(node.uri());
            }
        }
        shared.keySet().forEach(file::resource);
        for (Vertex node : own) {
            if (!valueOf(node).isEmpty()) {
                numbers[node.index()] = file.resource(valueOf(node));
            }
            addLiterals(node);
            node.labels().stream()
                    .filter(label -> !label.equals(TgNames.RESOURCE))
                    .forEach(label -> omissions.add("the label " + Texts.quote(label) + " is left out"));
        }
    }

    private static String identity(Vertex node) {
        return TgNames.text(node.props(), TgNames.IDENTITY);
    }

    private static String valueOf(Vertex node) {
        return TgNames.text(node.props(), TgNames.VALUE_OF);
    }

    private void addLiterals(Vertex node) {
        Map<String, String> formIds = TgNames.formIds(node.props());
        new TreeMap<>(node.props()).forEach((key, value) -> {
            String id = formIds.get(key);
            if (TgNames.NO_FORM.equals(id)) {
                if (!value.equals(Value.of(Uris.name(node.uri())))) {
                    omissions.add("the new name of " + Uris.quote(node.uri())
                            + " is left out, since an identity takes its name from its uri");
                }
            } else if (!TgNames.BOOKKEEPING.contains(key)) {
                LiteralForm form = id == null
                        ? vocabulary.formFor(key, value)
                        : storedForm(id, node.place().key(key));
                if (form == null) {
                    omissions.add("the property " + Texts.quote(key)
                            + " is left out, since its key stands for no one predicate of the model");
                } else {
                    file.literal(node, numbers[node.index()], key, form, value);
                }
            }
        });
    }

    private LiteralForm storedForm(String id, Place place) {
        LiteralForm form = vocabulary.form(id);
        if (form == null) {
            throw new Refusal(
                    Code.NOT_FOUND,
                    place,
                    "the :" + ModelNode.LABEL + " node lacks the form " + Texts.quote(id) + " that " + TgNames.PROPS
                            + " names. Import the model's file again.");
        }
        return form;
    }

    private void addStatements() {
        // Numbered in the order of their URIs, not of the relationships.
        Set<String> named = new TreeSet<>();
        for (Arc arc : members.statements()) {
            Stream.of(arc.start(), arc.end())
                    .filter(node -> !members.contains(node))
                    .forEach(node -> named.add(node.uri()));
            vocabulary.links(arc).forEach(link -> Collections.addAll(named, link.predicate(), link.inverse()));
        }
        named.remove("");
        named.forEach(file::resource);
        for (Arc arc : members.statements()) {
            vocabulary.links(arc).forEach(link -> file.statement(number(arc.start()), link, number(arc.end())));
            omissions.relationshipProperties(arc, true);
        }
    }

    private int number(Vertex node) {
        return members.contains(node) ? numbers[node.index()] : file.resource(node.uri());
    }

    /** @param everything whether the whole selection was asked for, and not one model of it */
    private void noteStrangers(boolean everything) {
        Set<Arc> written = Collections.newSetFromMap(new IdentityHashMap<>());
        written.addAll(members.statements());
        BitSet ends = new BitSet();
        for (Arc arc : selection.relationships()) {
            if (written.contains(arc)) {
                ends.set(arc.start().index());
                ends.set(arc.end().index());
            } else if (everything || (arc.model().isEmpty() && members.touches(arc))) {
                omissions.add("a relationship of the type " + Texts.quote(arc.type())
                        + " is left out, since it has no predicate or does not join a model to a resource");
            }
        }
        for (Vertex node : everything ? selection.nodes() : List.<Vertex>of()) {
            boolean known = members.contains(node) || ends.get(node.index()) || shared.containsKey(node.uri());
            if (!known && !TgNames.isPlaceholder(node.props()) && !node.labels().contains(ModelNode.LABEL)) {
                omissions.add("a node that belongs to no model is left out");
            }
        }
    }

    private TgFile build(List<ModelNode> models) {
        if (models.size() > 1) {

            return file.build(TgFile.PLAIN_FORMAT, 1, Map.of(), Map.of());
        }
        ModelNode model = models.get(0);
        if (!(model.props().get(ModelNode.FORMAT) instanceof Value.Text format
                && model.props().get(ModelNode.VERSION) instanceof Value.Int version
                && version.value() == (int) version.value())) {
            throw new Refusal(
                    Code.BAD_VALUE,
                    Place.of(ModelNode.LABEL + " " + Uris.quote(model.name())),
                    "the format is no string or the version no 32-bit integer. Set them, as to 'graph' and 1.");
        }
        return file.build(
                format.value(),
                (int) version.value(),
                model.variants(ModelNode.METADATA, file::resource),
                model.variants(ModelNode.EXTENSIONS, file::resource));
    }
}
