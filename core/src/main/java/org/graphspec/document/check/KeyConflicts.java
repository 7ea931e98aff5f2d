package org.graphspec.document.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.graphspec.item.Item;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Update;
import org.graphspec.item.rule.Step;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;

/** Finds a key that two sources of a job type differently, such as 7 and '7', which would never match each other. */
public final class KeyConflicts {
    /** Bounds the comparing where labels come from the data. */
    private static final int MOST_KINDS_OF_ITEM = 1_000;

    private static final int USE_BYTES = 300;

    /** A relationship's type stands as its labels. */
    private record Owner(boolean isNode, List<String> labels, List<String> matchLabels) {}

    /** How one source gives one property of one kind of item. */
    private static final class KeyUse {
        final Owner owner;
        final Value example;
        final Place place;
        final Class<?> type;
        boolean mixed;
        boolean matched;
        /** Whether some value is not text, or is text that starts as a number does. */
        boolean couldBeNumber;

        KeyUse(Owner owner, Value example, Place place) {
            this.owner = owner;
            this.example = example;
            this.place = place;
            this.type = typeOf(example);
        }

        boolean looksFor(KeyUse other) {
            return matched && owner.isNode == other.owner.isNode && other.owner.labels.containsAll(owner.matchLabels);
        }
    }

    private final Meter meter;
    private final Map<String, List<KeyUse>> earlier = new HashMap<>();
    private final Map<Owner, Map<String, KeyUse>> current = new LinkedHashMap<>();

    public KeyConflicts(Meter meter) {
        this.meter = meter;
    }

    public void note(Item item, UnaryOperator<Place> locator) {
        if (item.body().update() == Update.Fixed.COMBINE || (item instanceof RelItem && !hasKeys(item))) {
            return;
        }
        Owner owner = item instanceof NodeItem node
                ? new Owner(true, node.labels(), node.matchLabels())
                : new Owner(false, List.of(((RelItem) item).type()), List.of(((RelItem) item).type()));
        Map<String, KeyUse> uses = current.size() < MOST_KINDS_OF_ITEM
                ? current.computeIfAbsent(owner, key -> new LinkedHashMap<>())
                : current.get(owner);
        if (uses == null) {
            return;
        }
        Map<String, Value> match = Step.matchValues(item);
        for (Map<String, Value> values : match == null
                ? List.of(item.body().props())
                : List.of(match, item.body().props())) {
            values.forEach((key, value) -> {
                if (value.isNull()) {
                    return;
                }
                KeyUse use = uses.get(key);
                if (use == null) {
                    meter.reserve(USE_BYTES);
                    use = new KeyUse(owner, value, locator.apply(item.place()));
                    uses.put(key, use);
                }
                use.mixed |= use.type != typeOf(value);
                use.matched = use.matched || (match != null && match.containsKey(key));
                use.couldBeNumber = use.couldBeNumber || couldBeNumber(value);
            });
        }
    }

    private static boolean hasKeys(Item relationship) {
        Map<String, Value> match = Step.matchValues(relationship);
        return match != null && !match.isEmpty();
    }

    /** Compares the source that was just read with those before it. One that mixes types itself means to. */
    public void endSource(Consumer<Problem> problems) {
        List<Runnable> additions = new ArrayList<>();
        Map<String, Problem> conflicts = new LinkedHashMap<>();
        current.values()
                .forEach(uses -> uses.forEach((key, use) -> {
                    meter.checkTermination();
                    List<KeyUse> others = earlier.computeIfAbsent(key, first -> new ArrayList<>());
                    boolean known = use.mixed;
                    for (KeyUse other : use.mixed ? List.<KeyUse>of() : others) {
                        if (other.type != use.type && (use.looksFor(other) || other.looksFor(use))) {
                            KeyUse seeker = use.looksFor(other) ? use : other;
                            conflicts.putIfAbsent(
                                    seeker.owner.matchLabels + key, conflict(key, seeker.owner, other, use));
                        }
                        known |=
                                other.type == use.type && other.matched == use.matched && other.owner.equals(use.owner);
                    }
                    if (!known && others.size() < MOST_KINDS_OF_ITEM) {
                        additions.add(() -> others.add(use));
                    }
                }));
        additions.forEach(Runnable::run);
        current.clear();
        conflicts.values().forEach(problems);
    }

    private static Problem conflict(String key, Owner owner, KeyUse first, KeyUse second) {
        String cause = "the key " + Texts.quote(key)
                + (owner.matchLabels.isEmpty() ? "" : " of " + Texts.quoteAll(owner.matchLabels)) + " is "
                + describe(second.example) + " here, but " + describe(first.example) + " in " + first.place.file()
                + ", so the two never match. Give it the same type in both, with types";
        // Words beside numbers are two sets of keys, more likely than a forgotten type.
        boolean apart = (first.type == Number.class && !second.couldBeNumber)
                || (second.type == Number.class && !first.couldBeNumber);
        return apart
                ? Problem.warning(Code.WRONG_TYPE, second.place, cause + ", unless that is meant.")
                : Problem.error(
                        Code.WRONG_TYPE, second.place, cause + "; if they are meant to differ, load them apart.");
    }

    private static Class<?> typeOf(Value value) {
        if (value instanceof Value.Int || value instanceof Value.Real) {
            return Number.class;
        }
        return value instanceof Value.Time time ? time.value().getClass() : value.getClass();
    }

    private static boolean couldBeNumber(Value value) {
        if (!(value instanceof Value.Text text)) {
            return true;
        }
        String start = text.value().stripLeading();
        return !start.isEmpty() && "0123456789+-.".indexOf(start.charAt(0)) >= 0;
    }

    private static String describe(Value value) {
        String shown = Texts.printable(TypedText.print(value), 80);
        if (value instanceof Value.Text) {
            return "text ('" + shown + "')";
        }
        String type = value instanceof Value.Int
                ? "an integer"
                : value instanceof Value.Real
                        ? "a float"
                        : value instanceof Value.ListOf
                                ? "a list"
                                : value instanceof Value.Bool ? "a boolean" : "a " + TypedText.typeOf(value);
        return type + " (" + shown + ")";
    }
}
