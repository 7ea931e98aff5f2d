package org.graphspec.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.graphspec.format.Format;
import org.graphspec.item.EntityState;
import org.graphspec.item.NodeItem;
import org.graphspec.item.rule.KeysOption;
import org.graphspec.model.Meter;
import org.graphspec.option.Options;
import org.graphspec.problem.Place;
import org.graphspec.problem.Warnings;
import org.graphspec.store.Entities;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** What an extraction shares with an export: how nodes are read and identified, and how the document is held. */
public final class Excerpt {
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Selection selection;
    private final NodeItems items;

    /** It reads {@code keys} from the options. */
    public Excerpt(Transaction tx, List<Node> nodes, Options options, Meter meter) {
        selection =
                Selection.of(tx, Options.of(Map.of(Selection.NODES.name(), nodes), List.of(Selection.NODES)), meter);
        KeyRules rules = new KeyRules(tx, options.get(KeysOption.OPTION, KeysOption.NONE));
        items = new NodeItems(tx, selection, rules, meter, new Warnings());
    }

    /** The item that an export would write for one of the nodes. */
    public NodeItem item(Node node) {
        return items.item(selection.indexOf(Entities.id(node)));
    }

    /** With sorted labels and keys. A value that no document can hold is refused. */
    public static EntityState state(Entity entity) {
        return EntityReader.state(entity, Place.NOWHERE);
    }

    /** A string, or the bytes of a binary format. */
    public static Object document(Format format, Meter meter, Content content) throws IOException {
        ChunkBuffer buffer = new ChunkBuffer(meter);
        content.writeTo(buffer);
        return format.isBinary() ? buffer.takeBytes() : buffer.takeText();
    }
}
