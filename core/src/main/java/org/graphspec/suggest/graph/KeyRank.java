package org.graphspec.suggest.graph;

import java.util.List;
import java.util.Set;
import org.graphspec.suggest.name.Lexicon;
import org.graphspec.suggest.name.Words;
import org.graphspec.suggest.profile.Column;

/** How well a unique column's name and place suit a key, the best first. */
enum KeyRank {
    /** {@code id}, or {@code order_id} in orders. */
    OWN_ID,
    /** {@code code}, {@code sku}. */
    OWN_CODE,
    LEADING_ID,
    FIRST_COLUMN,
    CAPTION,
    OTHER_ID,
    /** It is named after another table. */
    BORROWED,
    NONE;

    private static final Set<String> SURROGATE = Set.of("id", "key", "pk", "sk", "uuid", "guid");

    static KeyRank of(Column column, Entity entity, List<Entity> tables) {
        if (!column.mayBeInKey() || !column.mayIdentify()) {
            return NONE;
        }
        if (column.name().equals("$key") || column.steps.get(0).equals("_id")) {
            return OWN_ID;
        }
        Words words = column.words();
        Words stem = Lexicon.stem(words);
        boolean first = entity.columns.get(0).equals(column);
        // A cursor is unique, but changes with the query.
        if (column.tellingSteps().size() > 1 || column.name().equals("cursor")) {
            return NONE;
        }
        if (!Lexicon.isIdentifier(words)) {
            boolean caption = column.isText()
                    && (entity.isCalled(words)
                            || (Lexicon.CAPTION.contains(words.last())
                                    && (words.size() == 1 || entity.isCalled(words.first(words.size() - 1)))));
            boolean measures = words.hasAny(Lexicon.MEASURE) || words.last().matches("time|timestamp");
            return first && !measures ? FIRST_COLUMN : caption ? CAPTION : NONE;
        }
        boolean borrowed = tables.stream()
                .anyMatch(other -> !other.equals(entity)
                        && !other.name.equals(entity.name)
                        && stem.singular().before(other.name).isPresent());
        // shop_orders may own order_id, but employee_territories does not own territory_id.
        boolean endsName = first
                && entity.name
                        .before(stem)
                        .filter(rest -> tables.stream().noneMatch(other -> other.isCalled(rest)))
                        .isPresent();
        if (stem.isEmpty()
                || endsName
                || stem.singular().joined().equals(entity.name.joined())
                || (!borrowed && entity.isCalled(stem))) {
            return words.hasAny(SURROGATE) ? OWN_ID : OWN_CODE;
        }
        if (borrowed) {
            return first ? LEADING_ID : BORROWED;
        }
        return Lexicon.STANDARD_ID.contains(words.joined()) ? OWN_CODE : first ? LEADING_ID : OTHER_ID;
    }

    static boolean isSurrogate(Words name) {
        return name.hasAny(SURROGATE)
                || name.last().equals("ids")
                || name.last().equals("fk")
                || name.last().equals("ref");
    }
}
