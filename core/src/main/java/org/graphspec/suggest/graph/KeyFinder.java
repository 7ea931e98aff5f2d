package org.graphspec.suggest.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graphspec.suggest.name.Lexicon;
import org.graphspec.suggest.name.Words;
import org.graphspec.suggest.profile.Census;
import org.graphspec.suggest.profile.Census.Tuple;
import org.graphspec.suggest.profile.Column;

/** Finds columns that are different in every row of a whole table. */
final class KeyFinder {
    private static final int MOST_CANDIDATES = 8;

    private final Census census;
    private final Consumer<String> notes;

    KeyFinder(Census census, Consumer<String> notes) {
        this.census = census;
        this.notes = notes;
    }

    /** Gives a table the best key of one column, if it has one, and notes its other unique identifiers. */
    void findSingle(Entity table, List<Entity> tables) {
        Map<Column, KeyRank> ranks = new LinkedHashMap<>();
        table.columns.forEach(column -> ranks.put(column, KeyRank.of(column, table, tables)));
        List<Tuple> likely = census.screen(ranks.entrySet().stream()
                .filter(ranked -> ranked.getValue() != KeyRank.NONE)
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST_CANDIDATES)
                .map(ranked -> Tuple.of(ranked.getKey()))
                .toList());
        census.count(likely);
        for (Tuple tuple : likely) {
            Column column = tuple.columns().get(0);
            KeyRank rank = ranks.getOrDefault(column, KeyRank.NONE);
            if (census.distinct(tuple) < table.level.rows()) {
                continue;
            }
            if (table.key.isEmpty()) {
                table.setKey(List.of(column));
                table.rank = rank;
            } else if (rank != KeyRank.BORROWED && !table.level.table.isHeaderless()) {
                table.otherKeys.add(column);
            }
        }
        ranks.forEach((column, rank) -> {
            if (rank == KeyRank.OWN_ID && table.rank != KeyRank.OWN_ID) {
                notes.accept(table.note(Entity.quote(List.of(column)) + " looks like the key, but some rows repeat"
                        + " its value. Mend those, or make it the match to merge them."));
            }
        });
    }

    /**
     * Few columns that are unique together with {@code given}, which the result leaves out.
     *
     * @param perList whether they need only be unique in each list
     */
    Optional<List<Column>> complete(Entity entity, List<Column> given, boolean perList) {
        List<Column> usable = entity.columns.stream()
                .filter(column -> column.mayBeInKey() && !given.contains(column))
                .sorted(Comparator.comparingInt(column -> unfitness(column, entity)))
                .limit(MOST_CANDIDATES)
                .toList();
        List<List<Column>> choices = new ArrayList<>();
        for (int bits = given.isEmpty() ? 1 : 0; bits < 1 << usable.size(); bits++) {
            int chosen = bits;
            if (Integer.bitCount(bits) <= 3 || (bits & (bits + 1)) == 0) {
                choices.add(usable.stream()
                        .filter(column -> (chosen >> usable.indexOf(column) & 1) == 1)
                        .sorted(Comparator.comparingInt(entity.columns::indexOf))
                        .toList());
            }
        }
        choices.removeIf(choice -> given.isEmpty() && choice.stream().allMatch(KeyFinder::isOrdinal));
        // A measure may be unique by chance, so two identifiers go before it.
        choices.sort(Comparator.<List<Column>>comparingInt(choice -> choice.stream()
                        .mapToInt(column -> unfitness(column, entity))
                        .sum())
                .thenComparingInt(choice ->
                        choice.stream().mapToInt(entity.columns::indexOf).sum()));
        return census.firstUnique(choices.stream()
                        .map(choice -> new Tuple(
                                Stream.concat(given.stream(), choice.stream()).toList(), perList))
                        .toList())
                .map(tuple ->
                        tuple.columns().subList(given.size(), tuple.columns().size()));
    }

    private static boolean isOrdinal(Column column) {
        Words words = column.words();
        return column.isInteger() && (words.hasAny(Lexicon.ORDINAL) || Lexicon.ORDINAL.contains(words.joined()));
    }

    private static int unfitness(Column column, Entity entity) {
        Words words = column.words();
        if (isOrdinal(column)) {
            return 2;
        }
        if (entity.refersBy(column) || (column.mayIdentify() && Lexicon.isIdentifier(words))) {
            return 3;
        }
        boolean leads = entity.columns.indexOf(column) < 2 && entity.columns.size() > 2;
        if (column.isTime() || words.last().matches("year|timestamp|season")) {
            return leads ? 4 : 7;
        }
        if (leads && column.mayIdentify() && !words.hasAny(Lexicon.MEASURE)) {
            return 4;
        }
        return column.isText() ? 9 : column.isInteger() && !words.hasAny(Lexicon.MEASURE) ? 12 : 30;
    }

    /** Those of the columns that have one value for each value of {@code key}. */
    List<Column> dependents(Column key, List<Column> columns) {
        List<Tuple> pairs =
                columns.stream().map(column -> Tuple.of(key, column)).toList();
        census.count(pairs);
        long keys = census.distinct(Tuple.of(key)) + (key.isComplete() ? 0 : 1);
        return pairs.stream()
                .filter(pair -> census.distinct(pair) <= keys)
                .map(pair -> pair.columns().get(1))
                .toList();
    }
}
