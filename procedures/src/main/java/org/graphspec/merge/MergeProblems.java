package org.graphspec.merge;

import java.util.List;
import java.util.Map;
import org.graphspec.item.Item;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.rule.Step;
import org.graphspec.merge.target.Violation;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The engine's problems, in words. */
final class MergeProblems {
    private MergeProblems() {}

    /** @param cause a likelier one than that the entity is missing */
    static Problem notFound(Item item, Step step, @Nullable String cause, boolean skipping) {
        return Problem.error(
                Code.NOT_FOUND,
                item.place(),
                "exists is true, but nothing matches" + on(item, step)
                        + (cause != null
                                ? ". " + cause
                                : skipping ? "." : ". Load it first, or set onError: 'skip' to leave it out."));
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

    private static String on(Item item, Step step) {
        List<String> names = item instanceof NodeItem node ? node.matchLabels() : List.of(((RelItem) item).type());
        Map<String, Value> match = step.match();
        return (names.isEmpty() ? "" : " " + Texts.quoteAll(names))
                + (match == null || match.isEmpty() ? "" : " with " + TypedText.describe(match));
    }
}
