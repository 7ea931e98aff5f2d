package org.graphspec.format.tg.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.graphspec.format.GraphWriter;
import org.graphspec.format.WriteContext;
import org.graphspec.format.tg.codec.TgEncoder;
import org.graphspec.format.tg.codec.TgFile;
import org.graphspec.format.tg.stored.ModelNode;
import org.graphspec.format.tg.stored.TgOptions;
import org.graphspec.format.tg.stored.Uris;
import org.graphspec.format.tg.write.GatheredItems.Arc;
import org.graphspec.format.tg.write.GatheredItems.Vertex;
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
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;

/** Gathers the items, then writes the models among them or, if there are none, the graph as it is. */
public final class TgWriter implements GraphWriter {
    private static final Policy DEFAULTS = Policy.of(Options.NONE);
    private static final Place MODEL_OPTION = Options.place(TgOptions.MODEL.name());

    private final OutputStream out;
    private final WriteContext context;
    private final GatheredItems selection = new GatheredItems(new ArrayList<>(), new ArrayList<>());

    public TgWriter(OutputStream out, WriteContext context) {
        this.out = out;
        this.context = context;
    }

    @Override
    public void node(NodeItem node) {
        selection.nodes().add(new Vertex(selection.nodes().size(), node.labels(), hold(node)));
    }

    @Override
    public void relationship(RelItem item) {
        List<Vertex> nodes = selection.nodes();
        selection
                .relationships()
                .add(new Arc(nodes.get(item.startIndex()), item.type(), nodes.get(item.endIndex()), hold(item)));
    }

    private Map<String, Value> hold(Item item) {
        Map<String, Value> props = Step.of(item, DEFAULTS).onCreate();
        context.meter().checkTermination();
        context.meter().reserve(HeapBytes.of(props));
        return props;
    }

    @Override
    public void finish() throws IOException {
        List<ModelNode> models = chosenModels();
        Omissions omissions = new Omissions();
        TgFile file = models.isEmpty()
                ? PlainExport.file(selection, context, omissions)
                : ModelExport.file(selection, models, context, omissions);
        omissions.report(context.warnings());
        out.write(TgEncoder.encode(file, context.meter()));
        out.flush();
    }

    private List<ModelNode> chosenModels() {
        Map<String, ModelNode> known = ModelNode.stored(context.stored(), context.meter());
        Set<String> present = new TreeSet<>();
        for (Vertex node : selection.nodes()) {
            if (node.labels().contains(ModelNode.LABEL)) {
                ModelNode model = new ModelNode(node.props());
                known.put(model.name(), model);
                present.add(model.name());
            } else if (node.isResource()) {
                present.add(node.model());
            }
        }
        selection.relationships().forEach(relationship -> present.add(relationship.model()));
        present.remove("");
        Collection<String> chosen = context.options()
                .find(TgOptions.MODEL)
                .<Collection<String>>map(wanted -> List.of(find(wanted, present)))
                .orElse(present);
        List<ModelNode> models = new ArrayList<>();
        for (String name : chosen) {
            ModelNode model = known.get(name);
            if (model == null) {
                throw new Refusal(
                        Code.NOT_FOUND,
                        Place.NOWHERE,
                        "the model " + Uris.quote(name) + " has no :" + ModelNode.LABEL
                                + " node, which holds the types of its literals. Import its file again.");
            }
            models.add(model);
        }
        return models;
    }

    /** By its full name, or by the last part of that. */
    private static String find(String wanted, Set<String> present) {
        List<String> found = present.contains(wanted)
                ? List.of(wanted)
                : present.stream()
                        .filter(name -> Uris.name(name).equals(wanted))
                        .toList();
        if (found.size() > 1) {
            throw new Refusal(
                    Code.AMBIGUOUS,
                    MODEL_OPTION,
                    "several models are called " + Texts.quote(wanted) + ". Use one of " + Texts.quoteAll(found) + ".");
        }
        if (found.isEmpty()) {
            throw new Refusal(
                    Code.NOT_FOUND,
                    MODEL_OPTION,
                    "there is no model " + Texts.quote(wanted) + " to export. "
                            + (present.isEmpty()
                                    ? "Import a Transferable Graph first."
                                    : Texts.suggest(wanted, present)));
        }
        return found.get(0);
    }
}
