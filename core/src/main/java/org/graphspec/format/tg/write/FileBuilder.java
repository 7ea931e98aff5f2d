package org.graphspec.format.tg.write;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.graphspec.format.tg.codec.TgFile;
import org.graphspec.format.tg.codec.TgFile.Identity;
import org.graphspec.format.tg.codec.TgFile.Role;
import org.graphspec.format.tg.codec.TgFile.Statement;
import org.graphspec.format.tg.databoard.Datum;
import org.graphspec.format.tg.stored.Literal;
import org.graphspec.format.tg.stored.LiteralForm;
import org.graphspec.format.tg.stored.PredicatePair;
import org.graphspec.format.tg.stored.Uris;
import org.graphspec.format.tg.write.GatheredItems.Vertex;
import org.graphspec.model.BadValue;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Errors;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Numbers the resources of a new file, and gives an identity to each that is named by URI alone. */
final class FileBuilder {
    private static final int ENTRY_BYTES = 120;

    private final Function<String, @Nullable Role> roles;
    private final @Nullable String databaseRootType;
    private final Omissions omissions;
    private final Meter meter;
    private final Errors errors = new Errors();
    private final Map<String, Integer> byUri = new HashMap<>();
    private final Map<String, Identity> identities = new LinkedHashMap<>();
    private final Map<String, String> rootsByName = new HashMap<>();
    private final Set<String> roots = new HashSet<>();
    private final BitSet own = new BitSet();
    private final Set<Statement> statements = new TreeSet<>();
    private final Map<Integer, Datum.Variant> values = new TreeMap<>();
    private int count;

    /**
     * @param roles the role of a URI that is not one of the file's own resources; null where nothing says one
     * @param databaseRootType null to spell the database root as an External
     */
    FileBuilder(
            Function<String, @Nullable Role> roles,
            @Nullable String databaseRootType,
            Omissions omissions,
            Meter meter) {
        this.roles = roles;
        this.databaseRootType = databaseRootType;
        this.omissions = omissions;
        this.meter = meter;
    }

    /** Adds one of the file's own resources, with no identity. All of these come before any use of their URIs. */
    int own(String uri) {
        int resource = uri.isEmpty() ? next() : byUri.computeIfAbsent(uri, key -> next());
        own.set(resource);
        return resource;
    }

    void root(String uri, String type) {
        String name = Uris.name(uri);
        String other = rootsByName.putIfAbsent(name, uri);
        if (name.isEmpty() || (other != null && !other.equals(uri))) {
            throw new Refusal(
                    Code.AMBIGUOUS,
                    Place.of(Uris.quote(uri)),
                    "each root of a file needs a name of its own, and this one's is " + Texts.quote(name)
                            + ". Choose one model with the option model, or change the root's uri.");
        }
        roots.add(uri);
        identities.put(uri, new Identity(own(uri), Role.ROOT, TgFile.NONE, name, type, 0));
    }

    /** The resource of a URI, which becomes an identity unless it is one of the file's own. */
    int resource(String uri) {
        if (!byUri.containsKey(uri)) {
            // No importer could find an External below a Root, which is new to it.
            if (roles.apply(uri) == null && Uris.isWithin(uri, roots)) {
                noteUnidentified(uri);
            } else {
                identify(uri);
            }
        }
        return byUri.computeIfAbsent(uri, key -> next());
    }

    /** Gives an identity to the resource of a URI and to those above it. Roots come first. */
    void identify(String uri) {
        Deque<String> path = new ArrayDeque<>();
        for (String step = uri; !identities.containsKey(step); step = Uris.parent(step)) {
            if (step.isEmpty() || step.length() > Uris.MAX_LENGTH) {
                noteUnidentified(uri);
                return;
            }
            path.push(step);
            if (step.equals(Uris.DATABASE_ROOT)) {
                break;
            }
        }
        for (String step : path) {
            meter.reserve(HeapBytes.of(step));
            identities.put(step, identity(step, byUri.computeIfAbsent(step, key -> next())));
        }
    }

    private void noteUnidentified(String uri) {
        omissions.add("the resource " + Uris.quote(uri)
                + " is written empty and anonymous, since it is not part of this export and cannot be an External");
    }

    private Identity identity(String uri, int resource) {
        if (uri.equals(Uris.DATABASE_ROOT)) {
            return databaseRootType == null
                    ? new Identity(resource, Role.EXTERNAL, TgFile.NONE, "", "", 0)
                    : new Identity(resource, Role.ROOT, TgFile.NONE, "", databaseRootType, 0);
        }
        Role role = own.get(resource) ? Role.INTERNAL : Objects.requireNonNullElse(roles.apply(uri), Role.EXTERNAL);
        return new Identity(resource, role, resource(Uris.parent(uri)), Uris.name(uri), "", 0);
    }

    /** False if the file has it already. */
    boolean statement(int subject, PredicatePair link, int object) {
        int predicate = resource(link.predicate());
        int inverse = link.inverse().isEmpty() ? TgFile.NONE : resource(link.inverse());
        hold();
        return statements.add(new Statement(subject, predicate, inverse, object));
    }

    /** Adds the literal that a node's property stands for; or, if the form has no link, the node's own value. */
    void literal(Vertex node, int owner, String key, LiteralForm form, Value value) {
        Datum.Variant variant;
        try {
            variant = new Literal(form.type(), value).toVariant(this::resource);
        } catch (BadValue e) {
            errors.add(Problem.error(Code.BAD_VALUE, node.place().key(key), e.reason()));
            return;
        }
        meter.reserve(HeapBytes.of(Map.of(key, value)));
        if (form.link().predicate().isEmpty()) {
            if (values.put(owner, variant) != null) {
                omissions.add("a resource has a value in several models, and only one is written");
            }
            return;
        }
        int literal = next();
        values.put(literal, variant);
        statement(owner, form.link(), literal);
        if (!form.instanceOf().isEmpty()) {
            statement(literal, form.typing(), resource(form.instanceOf()));
        }
    }

    TgFile build(
            String format, int version, Map<String, Datum.Variant> metadata, Map<String, Datum.Variant> extensions) {
        errors.refuseIfAny();
        return new TgFile(
                format,
                version,
                metadata,
                count,
                extensions,
                List.copyOf(identities.values()),
                List.copyOf(statements),
                values);
    }

    private int next() {
        hold();
        return count++;
    }

    private void hold() {
        meter.checkTermination();
        meter.reserve(ENTRY_BYTES);
    }
}
