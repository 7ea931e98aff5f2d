package org.graphspec.export;

import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import org.graphspec.document.Formats;
import org.graphspec.format.Format;
import org.graphspec.format.GraphWriter;
import org.graphspec.format.WriteContext;
import org.graphspec.format.spec.SpecFormat;
import org.graphspec.item.rule.KeysOption;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.problem.Warnings;
import org.graphspec.store.TransactionNodes;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** One export, as chunks that are each written when asked for. */
public final class Export implements Iterator<Export.Chunk> {
    private static final Option<Integer> CHUNK_SIZE = Option.number("chunkSize", 1);

    public static final List<Option<?>> OPTIONS =
            List.of(Selection.NODES, Selection.RELATIONSHIPS, KeysOption.OPTION, CHUNK_SIZE);

    /**
     * A piece of the document.
     *
     * @param document a string, or the bytes of a binary format
     * @param warnings empty in all but the last chunk
     */
    public record Chunk(Object document, long nodes, long relationships, List<String> warnings) {}

    private final Meter meter;
    private final Format format;
    private final long chunkSize;
    private final Warnings warnings = new Warnings();
    private final ChunkBuffer buffer;
    private final GraphWriter writer;
    private final Selection selection;
    private final NodeItems nodes;
    private final RelationshipItems relationships;
    private int nextNode;
    private boolean finished;

    public Export(Transaction tx, Options options, Meter meter) {
        this.meter = meter;
        format = Formats.named(options);
        chunkSize = options.find(CHUNK_SIZE).map(Long::valueOf).orElse(Long.MAX_VALUE);
        buffer = new ChunkBuffer(meter);
        try {
            writer = format.writer(buffer, new WriteContext(options, meter, warnings, new TransactionNodes(tx, meter)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        selection = Selection.of(tx, options, meter);
        KeyRules rules = new KeyRules(tx, options.get(KeysOption.OPTION, KeysOption.NONE));
        warnOfIgnored(options, rules);
        // What an import of another format matches on is that format's own business.
        Warnings ofKeys = SpecFormat.ALL.contains(format) ? warnings : new Warnings();
        nodes = new NodeItems(tx, selection, rules, meter, ofKeys);
        relationships = new RelationshipItems(tx, selection, rules, meter, ofKeys);
    }

    private void warnOfIgnored(Options options, KeyRules rules) {
        Set<String> used = new HashSet<>(Set.of(Formats.FORMAT.name(), KeysOption.OPTION.name()));
        format.writeOptions().forEach(option -> used.add(option.name()));
        for (Option<?> option : Formats.WRITE_OPTIONS) {
            if (options.has(option) && used.add(option.name())) {
                warnings.add(
                        Code.IGNORED,
                        Options.place(option.name()),
                        "this option has no effect on an export as " + Texts.quote(format.name()) + ".");
            }
        }
        for (String name : rules.unusedNames()) {
            warnings.add(
                    Code.IGNORED,
                    Options.place(KeysOption.OPTION.name()).key(name),
                    "nothing in the database has this label or type. Check its spelling.");
        }
    }

    @Override
    public boolean hasNext() {
        return !finished;
    }

    @Override
    public Chunk next() {
        if (finished) {
            throw new NoSuchElementException();
        }
        try {
            return write();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NotFoundException e) {
            throw new Refusal(
                    Code.NOT_FOUND,
                    Place.NOWHERE,
                    "a node or a relationship was deleted during the export. Run it again while nothing deletes.");
        }
    }

    private Chunk write() throws IOException {
        long nodeCount = 0;
        long relationshipCount = 0;
        while (hasItems() && !isFull(nodeCount + relationshipCount)) {
            meter.checkTermination();
            if (nextNode < selection.nodeCount()) {
                writer.node(nodes.item(nextNode++));
                nodeCount++;
            } else {
                writer.relationship(relationships.next());
                relationshipCount++;
            }
        }
        if (!hasItems()) {
            finished = true;
            writer.finish();
            nodes.finish();
            relationships.finish();
        }
        return new Chunk(
                format.isBinary() ? buffer.takeBytes() : buffer.takeText(),
                nodeCount,
                relationshipCount,
                finished ? warnings.lines() : List.of());
    }

    private boolean hasItems() {
        return nextNode < selection.nodeCount() || relationships.hasNext();
    }

    /** A writer that holds its items back makes for a longer chunk, not for an empty one. */
    private boolean isFull(long items) throws IOException {
        if (items < chunkSize) {
            return false;
        }
        if (writer instanceof Flushable flushable) {
            flushable.flush();
        }
        return !buffer.isEmpty();
    }
}
