package org.graphspec.format.tg.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.graphspec.format.tg.read.AnonymousKeys.mix;

import java.util.Arrays;
import java.util.HexFormat;
import org.graphspec.format.tg.codec.TgFile;
import org.graphspec.format.tg.codec.TgFile.Statement;
import org.graphspec.format.tg.databoard.ByteWriter;
import org.graphspec.format.tg.databoard.DataWriter;
import org.graphspec.format.tg.databoard.Datum;
import org.graphspec.model.Digests;
import org.graphspec.model.Meter;

/** Gives a URI to each node that has none, by showing {@link AnonymousKeys} the file without its numbers. */
final class AnonymousNames {
    // The labels of edges that are no statement.
    private static final long NO_INVERSE = 1;
    private static final long SUBJECT_OF = 2;
    private static final long OBJECT_OF = 3;
    private static final long NAMES_IN_VALUE = 4;

    private final ResourceUris resources;
    private final AnonymousKeys keys;

    /** The hash of each named resource's URI; 0 for the others. */
    private final long[] names;

    private AnonymousNames(ResourceUris resources, AnonymousKeys keys) {
        this.resources = resources;
        this.keys = keys;
        this.names = new long[resources.count()];
        Arrays.setAll(
                names,
                resource -> resources.hasUri(resource)
                        ? Digests.first64Bits(resources.uri(resource).getBytes(UTF_8))
                        : 0);
    }

    static void assign(TgFile file, Facts facts, Folding folding, ResourceUris resources, String prefix, Meter meter) {
        int[] unnamed =
                folding.nodes().stream().filter(node -> !resources.hasUri(node)).toArray();
        AnonymousKeys keys = new AnonymousKeys(Arrays.stream(unnamed), meter);
        AnonymousNames graph = new AnonymousNames(resources, keys);
        for (Statement fact : facts.all()) {
            meter.checkTermination();
            if (folding.isRelationship(fact)) {
                graph.addFact(fact);
            }
        }
        for (int node : unnamed) {
            meter.checkTermination();
            Datum.Variant own = file.values().get(node);
            if (own != null) {
                graph.addValue(node, 0, own);
            }
            for (Folding.Fold fold : folding.foldsOf(node)) {
                long type =
                        fold.typing() == null ? 0 : graph.names[fold.typing().object()];
                graph.addValue(node, mix(graph.label(fold.fact()), type), fold.value());
            }
        }
        keys.assign()
                .forEach((key, node) ->
                        resources.name(node, prefix + HexFormat.of().toHexDigits(key)));
    }

    /** The same edges for a fact and for its reverse. */
    private void addFact(Statement fact) {
        keys.edge(fact.subject(), label(fact), fact.object(), names[fact.object()]);
        keys.edge(fact.object(), label(fact.reversed()), fact.subject(), names[fact.subject()]);
        addUse(fact);
        if (fact.hasInverse()) {
            addUse(fact.reversed());
        }
    }

    private void addUse(Statement fact) {
        if (!resources.hasUri(fact.predicate())) {
            join(fact.subject(), SUBJECT_OF, fact.predicate());
            join(fact.object(), OBJECT_OF, fact.predicate());
        }
    }

    private void addValue(int node, long label, Datum.Variant value) {
        ByteWriter bytes = new ByteWriter(Meter.NONE);
        new DataWriter(bytes, number -> resources.exists(number) ? names[resources.first((int) number)] : number)
                .variant(value);
        keys.content(node, mix(label, Digests.first64Bits(bytes.toArray())));
        value.forEachResource(number -> {
            if (resources.exists(number) && !resources.hasUri(resources.first((int) number))) {
                join(node, mix(NAMES_IN_VALUE, label), (int) number);
            }
        });
    }

    private void join(int from, long label, int to) {
        keys.edge(from, label, to, names[to]);
        keys.edge(to, ~label, from, names[from]);
    }

    private long label(Statement fact) {
        return mix(nameOf(fact.predicate()), nameOf(fact.inverse()));
    }

    private long nameOf(int predicate) {
        return predicate == TgFile.NONE ? NO_INVERSE : names[predicate];
    }
}
