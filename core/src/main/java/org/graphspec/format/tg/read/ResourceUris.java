package org.graphspec.format.tg.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.format.tg.codec.TgFile;
import org.graphspec.format.tg.codec.TgFile.Identity;
import org.graphspec.format.tg.codec.TgFile.Role;
import org.graphspec.format.tg.databoard.ByteReader;
import org.graphspec.format.tg.stored.PredicatePair;
import org.graphspec.format.tg.stored.Uris;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** The URI of each resource of a file, and whether its model owns it. It starts with the identities. */
public final class ResourceUris {
    private static final int BYTES_EACH = 64;

    private final Meter meter;
    private final @Nullable String[] uris;
    private final Map<String, Integer> byUri = new HashMap<>();
    private final Map<Integer, Identity> identities = new LinkedHashMap<>();

    /** Where a file names one resource twice, the first number for the second. */
    private final Map<Integer, Integer> twins = new HashMap<>();

    private final Map<Integer, String> layer0Names = new HashMap<>();
    private final BitSet shared = new BitSet();
    private final List<String> roots = new ArrayList<>();

    public ResourceUris(TgFile file, String base, Meter meter) {
        this.meter = meter;
        meter.reserve((long) BYTES_EACH * file.resourceCount());
        uris = new String[file.resourceCount()];
        for (Identity identity : file.identities()) {
            add(identity, uriOf(identity, base), file);
        }
        Collections.sort(roots);
    }

    private String uriOf(Identity identity, String base) {
        if (identity.isDatabaseRoot()) {
            return Uris.DATABASE_ROOT;
        }
        if (Texts.hasLoneSurrogate(identity.name()) || Texts.hasLoneSurrogate(identity.type())) {
            throw ByteReader.corrupt(identity.offset(), "an identity has a lone surrogate, half of a character");
        }
        String top = identity.role() == Role.ROOT ? base : Uris.DATABASE_ROOT;
        String uri = Uris.child(identity.parent() == TgFile.NONE ? top : uri(identity.parent()), identity.name());
        if (uri.length() > Uris.MAX_LENGTH) {
            throw new Refusal(
                    Code.LIMIT,
                    ByteReader.place(identity.offset()),
                    "the URI " + Texts.quote(uri) + " is longer than " + Uris.MAX_LENGTH
                            + " characters. Shorten its names.");
        }
        return uri;
    }

    private void add(Identity identity, String uri, TgFile file) {
        int resource = identity.resource();
        boolean own = !identity.isDatabaseRoot() && (identity.role() == Role.ROOT || identity.role() == Role.INTERNAL);
        Integer earlier = byUri.get(uri);
        if (earlier != null) {
            if (own || !isShared(earlier) || file.values().containsKey(resource)) {
                throw new Refusal(
                        Code.DUPLICATE_ID,
                        ByteReader.place(identity.offset()),
                        "resources " + earlier + " and " + resource + " both have the URI " + Uris.quote(uri)
                                + ". Rename one of them, or export them separately.");
            }
            twins.put(resource, earlier);
            return;
        }
        name(resource, uri);
        identities.put(resource, identity);
        shared.set(resource, !own);
        if (own && (identity.parent() == TgFile.NONE || isShared(first(identity.parent())))) {
            roots.add(uri);
        }
        String term = Uris.layer0Name(uri);
        if (!term.isEmpty()) {
            layer0Names.put(resource, term);
        }
    }

    int count() {
        return uris.length;
    }

    /** The number that stands for this resource. */
    int first(int resource) {
        return twins.isEmpty() ? resource : twins.getOrDefault(resource, resource);
    }

    void name(int resource, String uri) {
        meter.checkTermination();
        meter.reserve(2 * HeapBytes.of(uri));
        uris[resource] = uri;
        byUri.put(uri, resource);
    }

    boolean hasUri(int resource) {
        return uris[resource] != null;
    }

    public boolean isTaken(String uri) {
        return byUri.containsKey(uri);
    }

    /** Empty for {@link TgFile#NONE}, and for a resource that has none yet. */
    String uri(int resource) {
        String uri = resource == TgFile.NONE ? null : uris[first(resource)];
        return uri == null ? "" : uri;
    }

    /** Whether a number in a value is that of a resource. */
    boolean exists(long number) {
        return number >= 0 && number < uris.length;
    }

    /** What stands for the number in a stored value. */
    @Nullable
    String uriInValue(long number) {
        String uri = exists(number) ? uris[first((int) number)] : null;
        meter.reserve(uri == null ? 0 : 2L * uri.length());
        return uri;
    }

    PredicatePair link(TgFile.Statement statement) {
        return new PredicatePair(uri(statement.predicate()), uri(statement.inverse()));
    }

    boolean isLayer0(int resource, String name) {
        return name.equals(layer0Names.get(resource));
    }

    Collection<Identity> identities() {
        return identities.values();
    }

    @Nullable
    Identity identity(int resource) {
        return identities.get(resource);
    }

    /** Whether other models may name it too, so that this one never changes or deletes it. */
    boolean isShared(int resource) {
        return shared.get(resource);
    }

    void share(int resource) {
        shared.set(resource);
    }

    /** See {@code ModelNode.ROOTS}. */
    List<String> roots() {
        return roots;
    }

    /** See {@code ModelNode.ROOT_TYPE}; empty if there is none. */
    String rootType() {
        return identities().stream()
                .filter(identity -> identity.role() == Role.ROOT && !identity.isDatabaseRoot())
                .min(Comparator.comparing(Identity::name))
                .map(Identity::type)
                .orElse("");
    }
}
