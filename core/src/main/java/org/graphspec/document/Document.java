package org.graphspec.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.graphspec.format.GraphWriter;
import org.graphspec.format.ReadContext;
import org.graphspec.item.Combiner;
import org.graphspec.item.MergeUnit;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Row;
import org.graphspec.item.Scope;
import org.graphspec.item.rule.MatchShape;
import org.graphspec.model.Meter;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Warnings;
import org.graphspec.source.Input;
import org.jspecify.annotations.Nullable;

/**
 * A document that was read to its end and found sound. It holds its items compactly, in a temporary file once they are
 * many, so its heap does not grow with them.
 */
public final class Document implements AutoCloseable {
    final ItemCodec codec;
    /** Nodes or rows, in document order. */
    final Spool nodes;

    final Spool relationships;
    final NodeIndex index;
    final Map<MatchShape, int[]> shapes = new LinkedHashMap<>();
    final List<Scope> superseded = new ArrayList<>();
    final Warnings warnings = new Warnings();
    Combiner combiner = (stored, props) -> props;
    boolean combines;
    boolean mayBeCutOff;
    long size;
    long skipped;
    int rowWidth;

    Document(Meter meter) {
        codec = new ItemCodec(meter);
        nodes = new Spool(meter);
        relationships = new Spool(meter);
        index = new NodeIndex(meter);
    }

    /**
     * Reads and checks all of the input.
     *
     * @throws Refusal with the first problems and their total
     */
    public static Document read(Input input, ReadContext context) {
        return read(input, context, problem -> {});
    }

    /** The same, telling {@code listener} of every error and warning, those of the refusal too. */
    public static Document read(Input input, ReadContext context, Consumer<Problem> listener) {
        Document document = new Document(context.meter());
        try {
            new DocumentBuilder(document, context, listener).read(input);
            return document;
        } catch (RuntimeException | Error e) {
            document.close();
            throw e;
        }
    }

    /** The number of items, without those skipped. */
    public long size() {
        return size;
    }

    /** The items, or in a table the rows, that {@code onError: 'skip'} left out. */
    public long skipped() {
        return skipped;
    }

    /** Whether neither its download nor its format tells its end from a cut. */
    public boolean mayBeCutOff() {
        return mayBeCutOff;
    }

    public Warnings warnings() {
        return warnings;
    }

    /** Whether its items are rows. */
    public boolean isTable() {
        return rowWidth > 0;
    }

    /** Whether its items add to stored values, which no other format can say. */
    public boolean combines() {
        return combines;
    }

    public Combiner combiner() {
        return combiner;
    }

    /** The scopes of which this document is a new version. */
    public List<Scope> superseded() {
        return superseded;
    }

    /** How many node items match in each shape. */
    public Map<MatchShape, Integer> shapes() {
        Map<MatchShape, Integer> counts = new LinkedHashMap<>();
        shapes.forEach((shape, count) -> counts.put(shape, count[0]));
        return counts;
    }

    /** For each index of the document, which of the kept nodes it is; -1 for a relationship or a skipped node. */
    public IntStream nodeNumbers() {
        return IntStream.range(0, index.size()).map(index::numberAt);
    }

    /** Walks the nodes and then the relationships, or the rows. */
    public Walk walk() {
        return new Walk(nodes.cursor(), relationships.cursor());
    }

    /** Every node, of rows too, in order. */
    public void forEachNode(Consumer<NodeItem> action) {
        for (Spool.Cursor reader = nodes.cursor(); reader.hasNext(); ) {
            MergeUnit part = codec.read(reader);
            if (part instanceof Row row) {
                row.nodes().forEach(action);
            } else {
                action.accept((NodeItem) part);
            }
        }
    }

    /** Gives {@code writer} all nodes, then all relationships, and finishes it. */
    public void writeTo(GraphWriter writer) throws IOException {
        Walk walk = walk();
        for (MergeUnit part = walk.next(); part != null; part = walk.next()) {
            if (part instanceof RelItem relationship) {
                writer.relationship(relationship);
            } else {
                for (NodeItem node : part instanceof Row row ? row.nodes() : List.of((NodeItem) part)) {
                    writer.node(node);
                }
            }
        }
        Walk again = walk();
        int offset = 0;
        while (isTable() && again.next() instanceof Row row) {
            for (RelItem each : row.relationships()) {
                writer.relationship(each.between(offset + each.startIndex(), offset + each.endIndex()));
            }
            offset += row.nodes().size();
        }
        writer.finish();
    }

    @Override
    public void close() {
        nodes.close();
        relationships.close();
    }

    /** A position in the document. A free relationship's ends count the nodes that the walk has given, from 0. */
    public final class Walk {
        private final Spool.Cursor nodeReader;
        private final Spool.Cursor relationshipReader;

        private Walk(Spool.Cursor nodeReader, Spool.Cursor relationshipReader) {
            this.nodeReader = nodeReader;
            this.relationshipReader = relationshipReader;
        }

        /** Null at the end. */
        public @Nullable MergeUnit next() {
            if (nodeReader.hasNext()) {
                return codec.read(nodeReader);
            }
            while (relationshipReader.hasNext()) {
                RelItem relationship = (RelItem) codec.read(relationshipReader);
                int start = index.numberOf(relationship.start());
                int end = index.numberOf(relationship.end());
                if (start >= 0 && end >= 0) {
                    return relationship.between(start, end);
                }
            }
            return null;
        }

        /** A walk that goes on from here on its own. */
        public Walk fork() {
            return new Walk(nodeReader.fork(), relationshipReader.fork());
        }
    }
}
