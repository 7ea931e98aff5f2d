package org.graphspec.item.rule;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphspec.item.Item;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Update;
import org.graphspec.model.Equality;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The rules that an item of any format must keep, whatever the database holds. */
public final class ItemCheck {
    /** Finds a part of an item in the input. */
    @FunctionalInterface
    public interface Locator {
        /**
         * The place of {@code member}, such as {@code props}, or of one key in it.
         */
        Place locate(String member, @Nullable String key);
    }

    private final Locator locator;
    private final List<Problem> problems;

    private ItemCheck(Locator locator, List<Problem> problems) {
        this.locator = locator;
        this.problems = problems;
    }

    /** Adds the item's problems to {@code problems}. */
    public static void check(Item item, List<Problem> problems) {
        Place place = item.place();
        check(
                item,
                (member, key) ->
                        key == null ? place.key(member) : place.key(member).key(key),
                problems);
    }

    public static void check(Item item, Locator locator, List<Problem> problems) {
        ItemCheck check = new ItemCheck(locator, problems);
        if (item instanceof NodeItem node) {
            check.labels(node);
        } else if (item instanceof RelItem relationship) {
            check.name(relationship.type(), "type", "type", null);
        }
        MergeRequest body = item.body();
        check.values("props", body.props());
        check.match(item);
        if (body.update() instanceof Update.Keys listed) {
            listed.keys().forEach(key -> check.inProps("update", key, body.props()));
        } else if (body.update() instanceof Update.Values explicit) {
            check.values("update", explicit.values());
        }
    }

    private void labels(NodeItem node) {
        node.labels().forEach(label -> name(label, "label", "labels", null));
        if (!node.matchLabels().equals(node.labels())) {
            Set<String> labels = new HashSet<>(node.labels());
            for (String label : node.matchLabels()) {
                if (!labels.contains(label)) {
                    report(
                            Code.MISSING_KEY,
                            "matchLabels",
                            null,
                            Texts.quote(label)
                                    + " is not among the item's labels. Add it to labels, or leave it out here.");
                }
            }
        }
    }

    private void match(Item item) {
        MergeRequest body = item.body();
        if (body.match() instanceof Match.Keys listed) {
            for (String key : listed.keys()) {
                if (inProps("match", key, body.props())) {
                    matchValue("props", key, body.props().getOrDefault(key, Value.NULL));
                }
            }
        } else if (body.match() instanceof Match.Values explicit) {
            values("match", explicit.values());
            explicit.values().forEach((key, value) -> matchValue("match", key, value));
        } else if (body.match() == Match.Fixed.ABSENT && item instanceof NodeItem) {
            body.props().forEach((key, value) -> {
                if (!value.isNull()) {
                    matchValue("props", key, value);
                }
            });
        }
    }

    private void matchValue(String member, String key, Value value) {
        if (value.isNull()) {
            report(Code.NULL_MATCH, member, key, "the match key is null. Give it a value, or match on another key.");
        } else if (Equality.hasNaN(value)) {
            report(
                    Code.BAD_VALUE,
                    member,
                    key,
                    "NaN equals nothing, so it cannot be matched on. Match on another key.");
        }
    }

    private boolean inProps(String member, String key, Map<String, Value> props) {
        if (props.containsKey(key)) {
            return true;
        }
        String remedy = Texts.nearest(key, props.keySet())
                .map(name -> "Did you mean " + Texts.quote(name) + "?")
                .orElse("Add it to props, or take it out of " + member + ".");
        report(Code.MISSING_KEY, member, null, "the key " + Texts.quote(key) + " is not in props. " + remedy);
        return false;
    }

    private void values(String member, Map<String, Value> values) {
        if (values.isEmpty()) {
            return;
        }
        values.forEach((key, value) -> {
            name(key, "key", member, key);
            if (hasLoneSurrogate(value)) {
                report(
                        Code.BAD_VALUE,
                        member,
                        key,
                        "the text has a lone surrogate, half of a character, which cannot be stored. Complete or remove it.");
            }
        });
    }

    private static boolean hasLoneSurrogate(Value value) {
        return value instanceof Value.ListOf list
                ? list.elements().stream().anyMatch(ItemCheck::hasLoneSurrogate)
                : value instanceof Value.Text text && Texts.hasLoneSurrogate(text.value());
    }

    private void name(String name, String kind, String member, @Nullable String key) {
        if (name.isEmpty()) {
            report(Code.BAD_NAME, member, key, "the " + kind + " is empty. Give it a name.");
        } else if (name.length() > Texts.MAX_NAME_LENGTH) {
            report(
                    Code.BAD_NAME,
                    member,
                    key,
                    "the " + kind + " is longer than " + Texts.MAX_NAME_LENGTH + " characters. Shorten it.");
        } else if (name.indexOf(0) >= 0 || Texts.hasLoneSurrogate(name)) {
            report(
                    Code.BAD_NAME,
                    member,
                    key,
                    "the " + kind + " " + Texts.quote(name) + " has a NUL character or a lone surrogate. Remove it.");
        }
    }

    private void report(Code code, String member, @Nullable String key, String message) {
        problems.add(Problem.error(code, locator.locate(member, key), message));
    }
}
