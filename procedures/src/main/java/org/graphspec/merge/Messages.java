package org.graphspec.merge;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graphspec.model.Code;
import org.graphspec.model.Item;
import org.graphspec.model.NodeItem;
import org.graphspec.model.Place;
import org.graphspec.model.Problem;
import org.graphspec.model.RelItem;
import org.graphspec.model.Shape;
import org.graphspec.model.Step;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** The engine's problems, in words. */
final class Messages {
    private Messages() {}

    static Problem notFound(Item item, Step step, boolean skipping) {
        return Problem.error(
                Code.NOT_FOUND,
                item.place(),
                "exists is true, but nothing matches" + on(item, step)
                        + (skipping ? "." : ". Load it first, or set onError: 'skip' to leave it out."));
    }

    static Problem alreadyExists(Item item, Step step) {
        return Problem.error(
                Code.ALREADY_EXISTS,
                item.place(),
                "exists is false, but there is a match" + on(item, step)
                        + ". Use another key, or leave exists out to update it.");
    }

    static Problem several(Item item, Step step, int count, boolean refused) {
        String cause = count + (item instanceof NodeItem ? " nodes" : " relationships") + " match" + on(item, step);
        return refused
                ? Problem.error(
                        Code.MULTIPLE_MATCHES,
                        item.place(),
                        cause + ". Match on more keys, or set onMultipleMatches: 'all'.")
                : Problem.warning(
                        Code.MULTIPLE_MATCHES,
                        item.place(),
                        cause + ", and all were used. Match on more keys to pick one.");
    }

    static Problem violation(Item item, Violation violation) {
        return Problem.error(
                Code.CONSTRAINT,
                item.place(),
                "this breaks a constraint: " + violation.getMessage()
                        + ". Match on the constraint's keys (and with matchLabels on its label alone), or change the value.");
    }

    static Problem noIndex(Shape shape, @Nullable String label) {
        if (label == null) {
            return Problem.warning(
                    Code.NO_INDEX,
                    Place.NOWHERE,
                    "items without labels are matched by reading every node. Give them a label that has an index.");
        }
        String keys = shape.keys().stream().map(key -> "n." + name(key)).collect(Collectors.joining(", "));
        return Problem.warning(
                Code.NO_INDEX,
                Place.NOWHERE,
                "no index covers this match, so each import reads all " + Texts.quote(label)
                        + " nodes, and concurrent imports can create duplicates. Run: CREATE CONSTRAINT IF NOT EXISTS FOR (n:"
                        + name(label) + ") REQUIRE " + (shape.keys().size() == 1 ? keys : "(" + keys + ")")
                        + " IS UNIQUE");
    }

    private static String name(String name) {
        return name.matches("[A-Za-z_][A-Za-z0-9_]*") ? name : Texts.cypherName(name);
    }

    private static String on(Item item, Step step) {
        List<String> names = item instanceof NodeItem node ? node.matchLabels() : List.of(((RelItem) item).type());
        Map<String, Value> match = step.match();
        return (names.isEmpty() ? "" : " " + Texts.quoteAll(names))
                + (match == null || match.isEmpty() ? "" : " with " + values(match));
    }

    static String values(Map<String, Value> values) {
        return values.entrySet().stream()
                .limit(5)
                .map(entry -> Texts.printable(entry.getKey(), 80) + " = "
                        + (entry.getValue() instanceof Value.Text text
                                ? Texts.quote(text.value())
                                : Texts.printable(TypedText.print(entry.getValue()), 80)))
                .collect(Collectors.joining(", "));
    }
}
