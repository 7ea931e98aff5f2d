package org.graphspec.suggest.graph;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.graphspec.suggest.graph.Entity.Form;
import org.graphspec.suggest.name.Lexicon;
import org.graphspec.suggest.name.Words;
import org.graphspec.suggest.profile.Census;
import org.graphspec.suggest.profile.Census.Tuple;
import org.graphspec.suggest.profile.Column;

/** Decides what the objects inside a row stand for. */
final class Nesting {
    private final Census census;
    private final KeyFinder keys;

    Nesting(Census census, KeyFinder keys) {
        this.census = census;
        this.keys = keys;
    }

    /** Makes a node of each object that has an id and is described alike wherever it stands. */
    void liftObjects(Entity entity) {
        for (Column id : List.copyOf(entity.columns)) {
            List<String> prefix = id.steps.subList(0, id.steps.size() - 1);
            boolean isId = prefix.size() == entity.prefix.size() + 1
                    && id.tellingSteps().size() > 1
                    && id.steps.get(prefix.size()).matches("(?i)_?(id|uuid)");
            if (!isId || !id.mayIdentify() || id.isList() || entity.refersBy(id) || !entity.columns.contains(id)) {
                continue;
            }
            List<Column> members = entity.columns.stream()
                    .filter(column -> column.steps.size() > prefix.size()
                            && column.steps.subList(0, prefix.size()).equals(prefix))
                    .filter(column -> !entity.refersBy(column))
                    .toList();
            List<Column> plain =
                    members.stream().filter(column -> !column.isNested()).toList();
            if (members.size() > 1
                    && members.stream().noneMatch(entity.key::contains)
                    && keys.dependents(id, plain).size() == plain.size()) {
                Words name = Words.of(prefix.get(prefix.size() - 1));
                Entity object =
                        new Entity(entity.level, entity, name.isEmpty() ? Words.of("item") : name, prefix, members);
                object.setKey(List.of(id));
                entity.columns.removeAll(members);
                entity.parts.add(object);
                liftObjects(object);
            }
        }
    }

    /** The elements of a list are nodes with a key, ties to a table's nodes, or else nodes of their parent alone. */
    void settleList(Entity child, Entity parent) {
        Optional<Column> id = child.columns.stream()
                .filter(column -> column.mayBeInKey()
                        && column.mayIdentify()
                        && !child.refersBy(column)
                        && column.tellingSteps().size() == 1)
                .filter(column -> isOwnId(column, child) || (child.references.isEmpty() && isForeignId(column)))
                .min(Comparator.comparing(column -> !isOwnId(column, child)));
        if (id.isPresent() && isOwnId(id.get(), child) && census.distinct(Tuple.of(id.get())) == child.level.rows()) {
            child.setKey(List.of(id.get()));
            return;
        }
        boolean isShared = id.isPresent()
                ? share(child, id.get(), !isOwnId(id.get(), child))
                : child.references.isEmpty() && !child.columns.isEmpty() && shareWhole(child);
        if (isShared) {
            return;
        }
        if (child.parts.isEmpty()
                && child.references.size() == 1
                && child.references.get(0).isComplete()
                && !child.references.get(0).isList()) {
            Optional<List<Column>> key =
                    keys.complete(child, child.references.get(0).columns(), true);
            child.form = Form.LINK;
            child.key = key.orElse(List.of());
            child.repeats = key.isEmpty();
        } else {
            child.form = parent.form == Form.KEYLESS ? Form.KEYLESS : Form.POSITIONED;
        }
    }

    private static boolean isOwnId(Column column, Entity child) {
        Words stem = Lexicon.stem(column.words());
        return (KeyRank.isSurrogate(column.words()) || column.words().last().equals("code"))
                && (stem.isEmpty() || child.isCalled(stem));
    }

    private static boolean isForeignId(Column column) {
        Words words = column.words();
        return Lexicon.STANDARD_ID.contains(words.joined())
                || (KeyRank.isSurrogate(words) && !Lexicon.isGeneric(words));
    }

    /** What varies between the mentions of one id belongs to the relationship. */
    private boolean share(Entity child, Column id, boolean isForeign) {
        if (census.distinct(new Tuple(List.of(id), true)) < child.level.rows()
                || (isForeign && !child.parts.isEmpty())) {
            return false;
        }
        List<Column> others =
                child.columns.stream().filter(column -> !column.equals(id)).toList();
        List<Column> fixed = keys
                .dependents(
                        id, others.stream().filter(column -> !column.isNested()).toList())
                .stream()
                .filter(column -> !isForeign || column.isText())
                .toList();
        // Ids that start again at 1 in each list describe nothing alike.
        boolean describes = fixed.stream().anyMatch(column -> column.isText() && census.distinct(Tuple.of(column)) > 1);
        if (!isForeign && !describes && (fixed.size() < others.size() || !child.parts.isEmpty())) {
            return false;
        }
        child.setKey(List.of(id));
        others.stream()
                .filter(column -> !fixed.contains(column) && !child.refersBy(column))
                .forEach(child.ofTie::add);
        if (isForeign) {
            child.label = id.words().joined().equals("sku")
                    ? "Product"
                    : Lexicon.STANDARD_ID.contains(id.words().joined())
                            ? child.label
                            : Lexicon.stem(id.words()).asLabel();
        }
        return true;
    }

    /** Elements that recur whole, as tags do, are found by their first member. */
    private boolean shareWhole(Entity child) {
        Column first = child.columns.get(0);
        boolean isSimple = child.parts.isEmpty()
                && first.mayBeInKey()
                && first.mayIdentify()
                && child.columns.stream().allMatch(column -> column.equals(first) || column.isText())
                && child.columns.stream()
                        .anyMatch(column ->
                                Lexicon.CAPTION.contains(column.words().last()));
        boolean recurs =
                isSimple && (child.columns.size() == 1 || census.distinct(Tuple.of(first)) < child.level.rows());
        return recurs
                && keys.dependents(first, child.columns).size() == child.columns.size()
                && share(child, first, false);
    }
}
