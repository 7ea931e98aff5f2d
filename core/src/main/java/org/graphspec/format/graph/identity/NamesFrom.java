package org.graphspec.format.graph.identity;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.graphspec.format.NameLimit;
import org.graphspec.format.json.Json;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The option {@code labelsFrom} or {@code typeFrom}: it turns a property into labels, or into the type. */
final class NamesFrom {
    /** Where the formats have an edge's type. */
    private static final List<String> TYPE_MEMBERS = List.of("type", "relation", "label");

    private static final int KEYS_SUGGESTED = 100;

    private final String option;
    private final String property;
    private final NameLimit limit;
    private final Set<String> otherKeys = new TreeSet<>();
    private boolean found;

    private NamesFrom(String option, String property, NameLimit limit) {
        this.option = option;
        this.property = property;
        this.limit = limit;
    }

    /** Null if the option is not given. */
    static @Nullable NamesFrom of(Option<String> option, String names, Options options) {
        return options.find(option)
                .map(property -> new NamesFrom(option.name(), property, new NameLimit(options, names, property)))
                .orElse(null);
    }

    Layout.Node apply(Layout.Node node) {
        Json given = find(node.properties(), node.fields());
        if (given == null) {
            return node;
        }
        Set<String> labels = new LinkedHashSet<>(node.labelsMayChange() ? node.labels() : List.of());
        for (Json element : elements(given)) {
            String label = name(element, node.fields(), "a string, a whole number or a list of them");
            if (label != null) {
                labels.add(label);
            }
        }
        boolean named = !labels.isEmpty();
        return new Layout.Node(
                node.fields(),
                node.graph(),
                node.id(),
                named ? List.copyOf(labels) : node.labels(),
                named,
                Fields.without(node.properties(), property),
                node.key());
    }

    Layout.Edge apply(Layout.Edge edge, String defaultType) {
        Json given = find(edge.properties(), edge.fields());
        if (given == null) {
            return edge;
        }
        String type = name(given, edge.fields(), "a string or a whole number");
        Json.Obj properties = Fields.without(edge.properties(), property);
        if (type != null && !type.equals(edge.type()) && !edge.type().equals(defaultType)) {
            keepOwnType(edge, properties);
        }
        return edge.with(type == null ? edge.type() : type, properties);
    }

    /** Warns if nothing had the property. */
    void finish(String items, Consumer<Problem> problems) {
        if (!found && !otherKeys.isEmpty()) {
            problems.accept(Problem.warning(
                    Code.IGNORED,
                    Options.place(option),
                    "no " + items + " has the property " + Texts.quote(property) + ". "
                            + Texts.suggest(property, otherKeys)));
        }
    }

    private @Nullable Json find(Json.Obj properties, Fields fields) {
        Json given = properties.get(property);
        // The format may have taken that very member for the label or type.
        found = found || given != null || fields.whole().get(property) != null;
        if (!found && otherKeys.size() < KEYS_SUGGESTED) {
            otherKeys.addAll(properties.keys());
        }
        return given;
    }

    private static List<Json> elements(Json json) {
        if (json instanceof Json.Scalar scalar && scalar.value() instanceof Value.ListOf list) {
            return list.elements().stream()
                    .<Json>map(element -> new Json.Scalar(element, json.line(), json.column()))
                    .toList();
        }
        return json instanceof Json.Arr array ? array.elements() : List.of(json);
    }

    /** Null if it names nothing. */
    private @Nullable String name(Json json, Fields fields, String wanted) {
        String name = json instanceof Json.Scalar scalar && scalar.value() instanceof Value.Bool flag
                ? String.valueOf(flag.value())
                : Ids.plain(json);
        if (name == null && !json.isNull()) {
            fields.problems()
                    .add(Problem.error(
                            Code.WRONG_TYPE,
                            fields.propertyPlace(property, json),
                            option + " found " + json.describe() + ". Give " + wanted + "."));
        }
        if (name == null || name.isEmpty()) {
            return null;
        }
        limit.count(name, () -> fields.propertyPlace(property, json));
        return name;
    }

    /** The type that the format gave goes back under its own name, if that is free. */
    private void keepOwnType(Layout.Edge edge, Json.Obj properties) {
        for (String member : TYPE_MEMBERS) {
            Json own = edge.fields().whole().get(member);
            if (own != null
                    && edge.type().equals(own.asText())
                    && !properties.keys().contains(member)) {
                Fields.put(properties, member, own);
                return;
            }
        }
        edge.fields()
                .problems()
                .add(Problem.warning(
                        Code.LOSSY,
                        edge.fields().place(),
                        "the file's own type " + Texts.quote(edge.type()) + " gives way to " + option
                                + ", and was not stored."));
    }
}
