package org.graphspec.format.tg.stored;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.function.ToIntFunction;
import org.graphspec.format.tg.codec.ContentType;
import org.graphspec.format.tg.codec.TgFile.Role;
import org.graphspec.format.tg.databoard.Datum;
import org.graphspec.format.tg.databoard.DatumParser;
import org.graphspec.format.tg.databoard.DatumPrinter;
import org.graphspec.item.EntityState;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.BadValue;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** The {@code :TgModel} node: what a file says beside its resources, and what its nodes have in common. */
public record ModelNode(Map<String, Value> props) {
    public static final String LABEL = "TgModel";

    public static final String FORMAT = "format";
    public static final String VERSION = "version";
    public static final String METADATA = "metadata";
    public static final String EXTENSIONS = "extensions";

    /** The URIs of the named Roots, and of the Internals that lie below no other. */
    public static final String ROOTS = "roots";

    /** The type of the first named Root. */
    public static final String ROOT_TYPE = "rootType";

    /** Present if the file spells the database root as a Root: that one's type. */
    public static final String DATABASE_ROOT_TYPE = "databaseRootType";

    public static final String FORMS = "forms";
    public static final String PREDICATES = "predicates";

    /** The keys that list the identities which the model names but does not own. */
    public static final Map<Role, String> SHARED = Collections.unmodifiableMap(
            new EnumMap<>(Map.of(Role.EXTERNAL, "externals", Role.OPTIONAL, "optionals", Role.INTERNAL, "internals")));

    /** By name. */
    public static Map<String, ModelNode> stored(StoredNodes stored, Meter meter) {
        Map<String, ModelNode> models = new TreeMap<>();
        for (EntityState state : stored.withLabel(LABEL)) {
            meter.reserve(HeapBytes.of(state.props()));
            ModelNode model = new ModelNode(state.props());
            models.put(model.name(), model);
        }
        return models;
    }

    /** Metadata or extensions as they are stored. */
    public static Value print(Map<String, Datum.Variant> variants, LongFunction<@Nullable String> uris) {
        List<Datum> items = new ArrayList<>();
        variants.forEach((name, variant) -> Collections.addAll(items, new Datum.Text(name), variant));
        return Value.of(
                DatumPrinter.print(new Datum.Variant(ContentType.NAMED_VARIANTS, new Datum.Items(items)), uris));
    }

    /** {@link #METADATA} or {@link #EXTENSIONS}, in the order of their names, as files have them. */
    public Map<String, Datum.Variant> variants(String key, ToIntFunction<String> resources) {
        Map<String, Datum.Variant> variants = new TreeMap<>();
        try {
            String json = props.containsKey(key) ? TgNames.text(props, key) : "{}";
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

    public String name() {
        return TgNames.text(props, TgNames.NAME);
    }

    public List<String> roots() {
        return TgNames.texts(props, ROOTS);
    }

    public Map<String, Role> shared() {
        Map<String, Role> roles = new HashMap<>();
        SHARED.forEach((role, key) -> TgNames.texts(props, key).forEach(uri -> roles.put(uri, role)));
        return roles;
    }

    public List<PredicatePair> links() {
        return TgNames.texts(props, PREDICATES).stream()
                .map(PredicatePair::parse)
                .toList();
    }

    public List<LiteralForm> forms() {
        return TgNames.texts(props, FORMS).stream()
                .flatMap(line -> LiteralForm.parse(line).stream())
                .toList();
    }
}
