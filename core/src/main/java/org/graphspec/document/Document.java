package org.graphspec.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphspec.document.check.Gaps;
import org.graphspec.document.spool.ItemCodec;
import org.graphspec.document.spool.Spool;
import org.graphspec.format.GraphWriter;
import org.graphspec.format.ReadContext;
import org.graphspec.item.Item;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.MergeUnit;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Replacement;
import org.graphspec.item.Row;
import org.graphspec.item.Scope;
import org.graphspec.item.StoredNodes;
import org.graphspec.item.rule.MatchShape;
import org.graphspec.model.Meter;
import org.graphspec.option.BatchOptions;
import org.graphspec.option.Options;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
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
    final List<Section> sections = new ArrayList<>();
    final ShapeCounts shapes;
    final List<Scope> superseded = new ArrayList<>();
    final Warnings warnings = new Warnings();
    final Gaps gaps = new Gaps();
    Options options;

    boolean freeRelationships;
    boolean mayBeCutOff;
    long size;
    long skipped;

    private Document(Options options, Meter meter) {
        this.options = options;
        codec = new ItemCodec(meter);
        shapes = new ShapeCounts(meter);
        // Automatic batches must fit under small memory limits too.
        long bytesInMemory = options.get(BatchOptions.SIZE, 0) == BatchOptions.AUTOMATIC ? 1 << 20 : 8 << 20;
        nodes = new Spool(meter, bytesInMemory);
        relationships = new Spool(meter, bytesInMemory);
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
        return read(input, context.options(), context.meter(), whole -> context.stored(), listener);
    }

    /** The same, where {@code stored} gives the look at the database that suits the {@link #options} of the whole import. */
    public static Document read(
            Input input,
            Options options,
            Meter meter,
            Function<Options, StoredNodes> stored,
            Consumer<Problem> listener) {
        Document document = new Document(options, meter);
        try {
            new DocumentReader(document, meter, stored, listener).read(input);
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

    /** The options of the whole import: the call's, and what a job sets of {@code batchSize}, {@code prune} and so on. */
    public Options options() {
        return options;
    }

    /** One for each source, in order. */
    public List<Section> sections() {
        return sections;
    }

    /** Whether a relationship stands outside a row, and so needs its nodes to be known by their numbers. */
    public boolean hasFreeRelationships() {
        return freeRelationships;
    }

    /** Whether some items add to stored values, which no other format can say. */
    public boolean combines() {
        return sections.stream().anyMatch(section -> section.combines);
    }

    /** Whether some items take the place of stored statements, which no other format can say either. */
    public boolean replaces() {
        return sections.stream().anyMatch(Section::replaces);
    }

    /** Refuses if a job's empty file, or a page without rows, may be why the document lacks what would be pruned. */
    public void requireNoEmptySource(Scope pruned) {
        // Only another source can touch the nodes whose own relationships are missing.
        boolean isSafe = pruned.isAnchored() && pruned.labels().isEmpty() && (size == 0 || sections.size() == 1);
        if (!isSafe) {
            gaps.requireNone(pruned, codec::mentions);
        }
    }

    /** The scopes of which this document is a new version. */
    public List<Scope> superseded() {
        return superseded;
    }

    /** How many node items match in each shape. */
    public Map<MatchShape, Integer> shapes() {
        return shapes.asMap();
    }

    /** For each index of the document, which of the kept nodes it is; -1 for a relationship or a skipped node. */
    public IntStream nodeNumbers() {
        return sections.stream()
                .flatMapToInt(section -> IntStream.range(0, section.index.size())
                        .map(section.index::numberAt)
                        .map(number -> number < 0 ? number : section.firstNode + number));
    }

    /** Walks section by section: its rows, or its nodes and then its relationships. */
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

    /**
     * All nodes, then all relationships, whose ends count those nodes. No node depends on a relationship, so this order
     * gives the same graph as the walk's.
     */
    Stream<SectionItem> items() {
        Walk walk =
                new Walk(sections.stream().anyMatch(Section::isTable) ? nodes.cursor() : null, relationships.cursor());
        int[] nodesSoFar = {0};
        return Stream.concat(nodeItems(), walk.units().mapMulti((unit, out) -> {
            int offset = nodesSoFar[0];
            if (unit instanceof Row row) {
                nodesSoFar[0] += row.nodes().size();
                for (RelItem each : row.relationships()) {
                    RelItem counted = each.between(offset + each.startIndex(), offset + each.endIndex());
                    out.accept(new SectionItem(counted, walk.section()));
                }
            } else if (unit instanceof RelItem relationship) {
                out.accept(new SectionItem(relationship, walk.section()));
            } else {
                nodesSoFar[0]++;
            }
        }));
    }

    Stream<SectionItem> nodeItems() {
        Walk walk = new Walk(nodes.cursor(), null);
        return walk.units()
                .mapMulti((unit, out) -> (unit instanceof Row row ? row.nodes() : List.of((NodeItem) unit))
                        .forEach(node -> out.accept(new SectionItem(
                                walk.section().replaces() ? withoutClaims(node) : node, walk.section()))));
    }

    private static NodeItem withoutClaims(NodeItem node) {
        MergeRequest body =
                node.body().withProps(Replacement.withoutClaims(node.body().props()));
        return new NodeItem(node.place(), node.labels(), node.matchLabels(), body, node.id());
    }

    /** Gives {@code writer} all nodes, then all relationships, and finishes it. */
    public void writeTo(GraphWriter writer) throws IOException {
        write(items().iterator(), writer);
    }

    static void write(Iterator<SectionItem> items, GraphWriter writer) throws IOException {
        while (items.hasNext()) {
            Item item = items.next().item();
            if (item instanceof NodeItem node) {
                writer.node(node);
            } else {
                writer.relationship((RelItem) item);
            }
        }
        writer.finish();
    }

    @Override
    public void close() {
        nodes.close();
        relationships.close();
    }

    /**
     * A position in the document. A free relationship's ends count the nodes that the walk has given, from 0: those of
     * rows and of earlier sections too.
     */
    public final class Walk {
        /** Null to pass over what that spool holds. */
        private final Spool.@Nullable Cursor nodeReader;

        private final Spool.@Nullable Cursor relationshipReader;
        private int section;
        private long nodesRead;
        private long relationshipsRead;

        private Walk(Spool.@Nullable Cursor nodeReader, Spool.@Nullable Cursor relationshipReader) {
            this.nodeReader = nodeReader;
            this.relationshipReader = relationshipReader;
        }

        /** Null at the end. */
        public @Nullable MergeUnit next() {
            for (; section < sections.size(); section++, nodesRead = 0, relationshipsRead = 0) {
                Section current = sections.get(section);
                if (nodeReader != null && nodesRead < current.nodeRecords && nodeReader.hasNext()) {
                    nodesRead++;
                    return codec.read(nodeReader);
                }
                while (relationshipReader != null
                        && relationshipsRead < current.relationshipRecords
                        && relationshipReader.hasNext()) {
                    relationshipsRead++;
                    RelItem relationship = (RelItem) codec.read(relationshipReader);
                    int start = current.index.numberOf(relationship.start());
                    int end = current.index.numberOf(relationship.end());
                    if (start >= 0 && end >= 0) {
                        return relationship.between(current.firstNode + start, current.firstNode + end);
                    }
                }
            }
            return null;
        }

        /** The section of the unit that {@link #next} has just given. */
        public Section section() {
            return sections.get(section);
        }

        /** A walk that goes on from here on its own. */
        public Walk fork() {
            Walk fork = new Walk(
                    nodeReader == null ? null : nodeReader.fork(),
                    relationshipReader == null ? null : relationshipReader.fork());
            fork.section = section;
            fork.nodesRead = nodesRead;
            fork.relationshipsRead = relationshipsRead;
            return fork;
        }

        private Stream<MergeUnit> units() {
            return Stream.generate(this::next).takeWhile(Objects::nonNull);
        }
    }
}
