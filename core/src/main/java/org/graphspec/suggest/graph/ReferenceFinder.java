package org.graphspec.suggest.graph;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.graphspec.suggest.graph.NameSupport.Candidate;
import org.graphspec.suggest.graph.Reference.Basis;
import org.graphspec.suggest.name.Lexicon;
import org.graphspec.suggest.name.Words;
import org.graphspec.suggest.profile.Census;
import org.graphspec.suggest.profile.Census.Tuple;
import org.graphspec.suggest.profile.Column;

/** Finds the columns that refer to tables. Both the name and the values must fit, and only one table may. */
final class ReferenceFinder {
    private static final int LEAST_UNNAMED_VALUES = 20;
    /** Far enough to leave a short run of ids, and near enough to stay in their range. */
    private static final long[] SHIFTS = {-37, 37};

    /** Of tables with the same key, the one that the others extend comes first. */
    private final Comparator<Entity> seniority;

    private final Census census;
    private final List<Entity> tables;
    private final Consumer<String> notes;

    ReferenceFinder(Census census, List<Entity> tables, Consumer<String> notes) {
        this.census = census;
        this.tables = tables;
        this.notes = notes;
        this.seniority = Comparator.<Entity, KeyRank>comparing(table -> table.rank)
                .thenComparingInt(table -> table.rank == KeyRank.OWN_ID ? table.name.size() : 0)
                .thenComparingLong(table -> -table.level.rows())
                .thenComparingInt(table -> -table.columns.size())
                .thenComparingInt(tables::indexOf);
    }

    void findSingle(Entity entity) {
        Map<Column, List<Candidate>> candidates = new LinkedHashMap<>();
        for (Column column : entity.columns) {
            boolean isOwnId = entity.key.contains(column) && entity.rank == KeyRank.OWN_ID;
            if (column.mayIdentify() && column.filled() > 0 && (!isOwnId || !Lexicon.isGeneric(column.words()))) {
                candidates.put(
                        column, entity.level.table.isHeaderless() ? unnamed(entity, column) : named(entity, column));
            }
        }
        census.count(candidates.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> Tuple.of(entry.getKey()))
                .toList());
        candidates.forEach((column, found) -> choose(entity, column, found));
    }

    private List<Candidate> named(Entity entity, Column column) {
        NameSupport name = new NameSupport(entity, column);
        List<Candidate> all = tables.stream()
                .filter(target -> target.key.size() == 1)
                .filter(target -> !entity.key.contains(column)
                        || !hasSameKey(entity, target)
                        || seniority.compare(target, entity) < 0)
                .flatMap(target -> Stream.concat(
                                target.key.stream(), target.equals(entity) ? Stream.empty() : target.otherKeys.stream())
                        .flatMap(key -> name.towards(target, key).stream()))
                .toList();
        // If a table has the very name, the column means no other, whatever its values.
        boolean hasNamed = all.stream().anyMatch(each -> each.reference().basis() != Basis.HINTED);
        return all.stream()
                .filter(each -> !hasNamed || each.reference().basis() != Basis.HINTED)
                .toList();
    }

    private static boolean hasSameKey(Entity one, Entity other) {
        return one.key.get(0).words().joined().equals(other.key.get(0).words().joined());
    }

    private List<Candidate> unnamed(Entity entity, Column column) {
        return tables.stream()
                .filter(target -> target.key.size() == 1 && !entity.key.contains(column))
                .filter(target -> target.key.get(0).isInteger() == column.isInteger())
                .map(target -> new Candidate(
                        new Reference(List.of(column), target, target.key, Words.of(""), Basis.VALUES), 0))
                .toList();
    }

    private void choose(Entity entity, Column column, List<Candidate> candidates) {
        List<Candidate> fitting = candidates.stream()
                .filter(each -> valuesFit(each.reference()))
                .sorted(Comparator.<Candidate>comparingInt(each -> -each.letters())
                        .thenComparing(each -> !each.reference().isToOwnKey())
                        .thenComparing(each -> each.reference().target(), seniority))
                .toList();
        if (fitting.isEmpty()) {
            doubt(entity, column, candidates);
            return;
        }
        Candidate best = fitting.get(0);
        List<String> rivals = fitting.stream()
                .filter(each -> each.letters() == best.letters())
                .map(each -> each.reference().target())
                .filter(target -> target.equals(best.reference().target())
                        || !isExtension(target, best.reference().target()))
                .map(target -> target.level.table.title())
                .distinct()
                .toList();
        if (rivals.size() > 1) {
            stays(entity, column, "it may refer to " + String.join(" or ", rivals));
        } else {
            entity.references.add(best.reference());
        }
    }

    private static boolean isExtension(Entity table, Entity senior) {
        return hasSameKey(table, senior) && !Lexicon.isGeneric(table.key.get(0).words());
    }

    private boolean valuesFit(Reference reference) {
        long distinct = reference.distinct(census);
        long dangling = reference.dangling(census);
        if (!reference.isToOwnKey()) {
            return distinct > 0 && dangling == 0;
        }
        // One stray value, such as 0 for 'none', is allowed for.
        boolean contained = distinct > dangling
                && (distinct - dangling >= reference.basis().share * distinct
                        || (dangling == 1 && reference.role().hasAny(Lexicon.KIN)));
        return contained && (reference.basis() != Basis.VALUES || isNoAccident(reference, distinct, dangling));
    }

    /** Numbers that lie among the keys by chance would do so too if they were a little larger or smaller. */
    private boolean isNoAccident(Reference reference, long distinct, long dangling) {
        Tuple values = Tuple.of(reference.columns());
        return distinct >= LEAST_UNNAMED_VALUES
                && LongStream.of(SHIFTS)
                        .allMatch(shift -> census.missing(values, Tuple.of(reference.keys()), shift)
                                >= 2 * dangling + (reference.columns().get(0).isInteger() ? Math.abs(shift) + 10 : 1));
    }

    private void doubt(Entity entity, Column column, List<Candidate> candidates) {
        Optional<Reference> nearest = candidates.stream()
                .map(Candidate::reference)
                .filter(each -> each.dangling(census) < each.distinct(census))
                .filter(each -> !entity.level.table.isHeaderless()
                        || (each.distinct(census) >= LEAST_UNNAMED_VALUES && each.dangling(census) == 0))
                .min(Comparator.comparingLong(each -> each.dangling(census)));
        if (nearest.isPresent()) {
            Reference near = nearest.get();
            long distinct = near.distinct(census);
            stays(
                    entity,
                    column,
                    (distinct - near.dangling(census)) + " of its " + distinct + " values are keys of "
                            + near.target().level.table.title() + ", which may be chance");
        } else if (tables.size() > 1
                && entity.parent == null
                && column.steps.size() == 1
                && !entity.key.contains(column)
                && !entity.otherKeys.contains(column)
                && !entity.isCalled(Lexicon.stem(column.words()))
                && (KeyRank.isSurrogate(column.words()) || column.words().head().equals("parent"))
                && !Lexicon.isGeneric(column.words())) {
            stays(entity, column, "it looks like a reference, but no table has both its name and its values");
        }
    }

    private void stays(Entity entity, Column column, String reason) {
        notes.accept(entity.note(Entity.quote(List.of(column)) + " stays a property: " + reason + "."));
    }

    /** Columns that have the names of another table's key of several. */
    void findComposite(Entity entity, Entity target) {
        List<Column> columns = target.key.stream()
                .flatMap(key -> entity.columns.stream()
                        .filter(column ->
                                column.words().joined().equals(key.words().joined()))
                        .filter(column -> column.mayIdentify() && key.mayIdentify() && !column.isList())
                        .limit(1))
                .toList();
        boolean isSibling = Set.copyOf(columns).equals(Set.copyOf(entity.key));
        if (columns.size() < target.key.size() || isSibling || entity.level.table.isHeaderless()) {
            return;
        }
        Reference reference = new Reference(columns, target, target.key, Words.of(""), Basis.LIKELY);
        // Rows with a null count as one more value.
        long allowed = reference.isComplete() ? 0 : 1;
        if (valuesFit(reference) || (reference.dangling(census) <= allowed && reference.distinct(census) > allowed)) {
            entity.references.add(reference);
        }
    }
}
