package org.graphspec.format.tg.write;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.graphspec.format.WriteContext;
import org.graphspec.format.tg.codec.TgFile;
import org.graphspec.format.tg.codec.TgFile.Role;
import org.graphspec.format.tg.stored.Literal;
import org.graphspec.format.tg.stored.LiteralForm;
import org.graphspec.format.tg.stored.PredicatePair;
import org.graphspec.format.tg.stored.TgNames;
import org.graphspec.format.tg.stored.TgOptions;
import org.graphspec.format.tg.stored.Uris;
import org.graphspec.format.tg.write.GatheredItems.Arc;
import org.graphspec.format.tg.write.GatheredItems.Vertex;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;

/** A graph that came from no Transferable Graph, to a file. Its labels, types and keys become URIs below a base. */
final class PlainExport {
    private static final String LAYER0 = "http://www.simantics.org/Layer0-1.1";
    private static final PredicatePair INSTANCE_OF = new PredicatePair(LAYER0 + "/InstanceOf", "");
    private static final PredicatePair HAS_NAME = new PredicatePair(LAYER0 + "/HasName", LAYER0 + "/NameOf");

    private final Optional<String> base;
    private final Omissions omissions;
    private final FileBuilder file;

    private PlainExport(Optional<String> base, Omissions omissions, Meter meter) {
        this.base = base;
        this.omissions = omissions;
        // The base, and what lies above and below it, is made if it is missing. All else must exist.
        this.file = new FileBuilder(
                uri -> base.filter(top -> (top + "/").startsWith(uri + "/") || uri.startsWith(top + "/"))
                                .isPresent()
                        ? Role.OPTIONAL
                        : Role.EXTERNAL,
                null,
                omissions,
                meter);
    }

    static TgFile file(GatheredItems selection, WriteContext context, Omissions omissions) {
        Optional<String> base = Uris.base(context.options());
        if (base.isPresent() && !isIdentity(base.get())) {
            throw new Refusal(
                    Code.BAD_OPTION,
                    Options.place(TgOptions.BASE.name()),
                    "a Transferable Graph can name only plain paths below http://. Give one such as 'http://example.org/graph'.");
        }
        PlainExport export = new PlainExport(base, omissions, context.meter());
        export.add(selection);
        return export.file.build(TgFile.PLAIN_FORMAT, 1, Map.of(), Map.of());
    }

    /** Whether an import of the URI's identity gives the same URI. */
    private static boolean isIdentity(String uri) {
        if (!uri.startsWith(Uris.DATABASE_ROOT + "/") || uri.length() > Uris.MAX_LENGTH) {
            return false;
        }
        return Arrays.stream(uri.substring(Uris.DATABASE_ROOT.length() + 1).split("/", -1))
                .allMatch(step -> Uris.child("", Uris.name(step)).equals("/" + step));
    }

    private void add(GatheredItems selection) {
        List<Vertex> nodes = selection.nodes();
        String[] uris = nodes.stream()
                .map(node -> node.isResource() && isIdentity(node.uri()) ? node.uri() : "")
                .toArray(String[]::new);
        int[] numbers = new int[nodes.size()];
        for (Vertex node : nodes) {
            if (uris[node.index()].isEmpty() || !TgNames.isPlaceholder(node.props())) {
                numbers[node.index()] = file.own(uris[node.index()]);
            }
        }
        for (Vertex node : nodes) {
            String uri = uris[node.index()];
            if (!uri.isEmpty()) {
                file.identify(uri);
                numbers[node.index()] = file.resource(uri);
            }
            describe(node, numbers[node.index()], !uri.isEmpty());
        }
        for (Arc arc : selection.relationships()) {
            int start = numbers[arc.start().index()];
            int end = numbers[arc.end().index()];
            boolean named = isIdentity(arc.predicate());
            for (PredicatePair link :
                    named ? arc.links() : List.of(new PredicatePair(term("relationship type", arc.type()), ""))) {
                if (!file.statement(start, link, end)) {
                    omissions.add("a repeated relationship is left out, since statements are a set");
                }
            }
            omissions.relationshipProperties(arc, named);
        }
    }

    private void describe(Vertex node, int resource, boolean identified) {
        for (String label : node.labels()) {
            if (!label.equals(TgNames.RESOURCE)) {
                file.statement(resource, INSTANCE_OF, file.resource(term("label", label)));
            }
        }
        new TreeMap<>(node.props()).forEach((key, given) -> {
            if (identified && (key.equals(TgNames.URI) || key.equals(TgNames.PLACEHOLDER))) {
                return;
            }
            Value value = Literal.typeFor(given) == null ? asText(key, given) : given;
            String type = requireNonNull(Literal.typeFor(value));
            PredicatePair link = key.equals(TgNames.NAME) && value instanceof Value.Text
                    ? HAS_NAME
                    : new PredicatePair(term("key", key), "");
            String instanceOf = LAYER0 + "/" + type.replace("[]", "Array");
            file.literal(node, resource, key, new LiteralForm(type, link, INSTANCE_OF, instanceOf), value);
        });
    }

    private Value asText(String key, Value value) {
        omissions.add("the property " + Texts.quote(key) + " is written as text, since the format lacks its type");
        return value instanceof Value.ListOf list
                ? Value.ofTexts(list.elements().stream().map(TypedText::print).toList())
                : Value.of(TypedText.print(value));
    }

    private String term(String kind, String name) {
        if (isIdentity(name)) {
            return name;
        }
        return Uris.child(
                base.orElseThrow(() -> new Refusal(
                        Code.MISSING_KEY,
                        Options.place(TgOptions.BASE.name()),
                        "this graph did not come from a Transferable Graph, so the " + kind + " " + Texts.quote(name)
                                + " has no URI. Give a base for such names, as in base: 'http://example.org/graph'.")),
                name);
    }
}
