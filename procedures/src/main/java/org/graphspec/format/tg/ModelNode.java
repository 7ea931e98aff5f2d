package org.graphspec.format.tg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.function.ToIntFunction;
import org.graphspec.format.tg.TgFile.Role;
import org.graphspec.model.BadValue;
import org.graphspec.model.Code;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Meter;
import org.graphspec.model.Place;
import org.graphspec.model.Refusal;
import org.graphspec.model.State;
import org.graphspec.model.StoredNodes;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** The {@code :TgModel} node: what a file says beside its resources, and what its nodes have in common. */
record ModelNode(Map<String, Value> props) {
    static final String LABEL = "TgModel";

    static final String FORMAT = "format";
    static final String VERSION = "version";
    static final String METADATA = "metadata";
    static final String EXTENSIONS = "extensions";

    /** The URIs of the named Roots, and of the Internals that lie below no other. */
    static final String ROOTS = "roots";

    /** The type of the first named Root. */
    static final String ROOT_TYPE = "rootType";

    /** Present if the file spells the database root as a Root: that one's type. */
    static final String DATABASE_ROOT_TYPE = "databaseRootType";

    static final String FORMS = "forms";
    static final String PREDICATES = "predicates";

    /** The keys that list the identities which the model names but does not own. */
    static final Map<Role, String> SHARED = Collections.unmodifiableMap(
            new EnumMap<>(Map.of(Role.EXTERNAL, "externals", Role.OPTIONAL, "optionals", Role.INTERNAL, "internals")));

    /** By name. */
    static Map<String, ModelNode> stored(StoredNodes stored, Meter meter) {
        Map<String, ModelNode> models = new TreeMap<>();
        for (State state : stored.withLabel(LABEL)) {
            meter.reserve(HeapBytes.of(state.props()));
            ModelNode model = new ModelNode(state.props());
            models.put(model.name(), model);
        }
        return models;
    }

    /** Metadata or extensions as they are stored. */
    static Value print(Map<String, Datum.Variant> variants, LongFunction<@Nullable String> uris) {
        List<Datum> items = new ArrayList<>();
        variants.forEach((name, variant) -> Collections.addAll(items, new Datum.Text(name), variant));
        return Value.of(
                DatumPrinter.print(new Datum.Variant(ContentType.NAMED_VARIANTS, new Datum.Items(items)), uris));
    }

    /** {@link #METADATA} or {@link #EXTENSIONS}, in the order of their names, as files have them. */
    Map<String, Datum.Variant> variants(String key, ToIntFunction<String> resources) {
        Map<String, Datum.Variant> variants = new TreeMap<>();
        try {
            String json = props.containsKey(key) ? Stored.text(props, key) : "{}";
            List<Datum> items = ((Datum.Items) DatumParser.parse(json, ContentType.NAMED_VARIANTS, resources)).items();
            for (int i = 0; i < items.size(); i += 2) {
                variants.put(((Datum.Text) items.get(i)).text(), (Datum.Variant) items.get(i + 1));
            }
        } catch (BadValue e) {
            throw new Refusal(
                    Code.BAD_VALUE, Place.of(LABEL + " " + Uris.quote(name())).key(key), e.reason());
        }
        return variants;
    }

    String name() {
        return Stored.text(props, Stored.NAME);
    }

    List<String> roots() {
        return Stored.texts(props, ROOTS);
    }

    Map<String, Role> shared() {
        Map<String, Role> roles = new HashMap<>();
        SHARED.forEach((role, key) -> Stored.texts(props, key).forEach(uri -> roles.put(uri, role)));
        return roles;
    }

    List<Link> links() {
        return Stored.texts(props, PREDICATES).stream().map(Link::parse).toList();
    }

    List<Form> forms() {
        return Stored.texts(props, FORMS).stream()
                .flatMap(line -> Form.parse(line).stream())
                .toList();
    }
}
