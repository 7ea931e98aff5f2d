package org.graphspec.suggest.graph;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graphspec.suggest.graph.Reference.Basis;
import org.graphspec.suggest.name.Lexicon;
import org.graphspec.suggest.name.Words;
import org.graphspec.suggest.profile.Column;

/** What a column's name says for its being a reference to a table. Values play no part here. */
final class NameSupport {
    /** @param letters how much of the name the target explains */
    record Candidate(Reference reference, int letters) {}

    private final Entity owner;
    private final Column column;
    private final Words words;
    private final Words stem;
    private final boolean marked;

    NameSupport(Entity owner, Column column) {
        this.owner = owner;
        this.column = column;
        this.words = column.words();
        this.stem = column.isList() ? Lexicon.stem(words).singular() : Lexicon.stem(words);
        this.marked = Lexicon.isIdentifier(words);
    }

    Optional<Candidate> towards(Entity target, Column key) {
        if (key.equals(column) || (column.isInteger() && stem.hasAny(Lexicon.MEASURE) && !marked)) {
            return Optional.empty();
        }
        boolean isOwnKey = target.key.contains(key);
        return byKeyName(target, key)
                .or(() -> byTableName(target, key))
                .filter(found ->
                        !target.equals(owner) || !found.reference().role().isEmpty())
                .or(() -> isOwnKey ? byRole(target, key) : Optional.empty());
    }

    private Optional<Candidate> found(Entity target, Column key, Words role, Basis basis, int letters) {
        return Optional.of(new Candidate(new Reference(List.of(column), target, List.of(key), role, basis), letters));
    }

    /** {@code sku}, {@code from_stop_id}. */
    private Optional<Candidate> byKeyName(Entity target, Column key) {
        Words keyName = key.words();
        boolean isOwnKey = target.key.contains(key);
        boolean isAccount = isOwnKey && key.isText() && Lexicon.ACCOUNT.contains(keyName.joined());
        if ((Lexicon.isGeneric(keyName) && !isAccount)
                || (!isOwnKey
                        && !target.isCalled(Lexicon.stem(keyName))
                        && !Lexicon.STANDARD_ID.contains(keyName.joined()))) {
            return Optional.empty();
        }
        Basis basis = mayBothCountRows(target, key)
                ? Basis.VALUES
                : Lexicon.isIdentifier(keyName) || key.isText() ? Basis.NAMED : Basis.LIKELY;
        return (column.isList() ? words.singular() : words)
                .before(keyName)
                .filter(role -> role.isEmpty() || Lexicon.isIdentifier(keyName) || key.isText())
                .flatMap(
                        role -> found(target, key, role, basis, keyName.joined().length()));
    }

    /** Unrelated tables may each number their rows under one name, such as {@code S.No} or {@code gid}. */
    private boolean mayBothCountRows(Entity target, Column key) {
        return column.isInteger()
                && (owner.key.contains(column)
                        || (owner.otherKeys.contains(column) && owner.columns.indexOf(column) == 0))
                && words.equals(key.words())
                && target.rank.compareTo(KeyRank.OWN_CODE) > 0
                && !target.isCalled(stem);
    }

    /** {@code customer_id}, {@code country}, {@code country_name}. */
    private Optional<Candidate> byTableName(Entity target, Column key) {
        boolean sameEnd = words.size() > 1 && words.last().equals(key.words().last());
        Words named = sameEnd ? words.first(words.size() - 1) : stem;
        Optional<Words> role = (marked ? named.singular() : named).before(target.name);
        int letters = target.name.joined().length();
        if (role.isEmpty()) {
            // Such as titleId for title.basics.
            return key.isText()
                            && target.name.size() > 1
                            && named.last().equals(target.name.head())
                            && target.key.contains(key)
                    ? found(
                            target,
                            key,
                            named.first(named.size() - 1),
                            Basis.HINTED,
                            named.last().length())
                    : Optional.empty();
        }
        if (!key.isInteger() || !column.isInteger()) {
            return found(
                    target,
                    key,
                    role.get(),
                    marked || sameEnd ? Basis.NAMED : Basis.LIKELY,
                    letters + (sameEnd ? words.last().length() : 0));
        }
        if (sameEnd || (KeyRank.isSurrogate(words) && target.key.contains(key))) {
            return found(
                    target,
                    key,
                    role.get(),
                    Basis.NAMED,
                    letters + (sameEnd ? words.last().length() : 0));
        }
        // units_on_order is a number of units, and order_number need not be an order's id.
        boolean plausible = role.get().isEmpty()
                || marked
                || isEnd(role.get())
                || role.get().hasAny(Lexicon.KIN)
                || role.get().hasAny(Lexicon.CHOICE);
        boolean isNumber = Lexicon.NUMBER_OR_THING.contains(words.joined())
                && !owner.name.all().contains(words.joined());
        return plausible && target.key.contains(key)
                ? found(target, key, role.get(), isNumber ? Basis.VALUES : Basis.LIKELY, letters)
                : Optional.empty();
    }

    /** {@code reportsTo}, {@code owner_id}, {@code shipVia}, {@code source}. */
    private Optional<Candidate> byRole(Entity target, Column key) {
        if (stem.isEmpty()
                || (target.rank == KeyRank.BORROWED && !target.equals(owner))
                || (owner.key.contains(column) && owner.rank.compareTo(KeyRank.OWN_CODE) <= 0)) {
            return Optional.empty();
        }
        boolean self = target.equals(owner);
        boolean pointing = Lexicon.PREPOSITION.contains(stem.last()) && stem.size() > 1;
        Words core = pointing ? stem.first(stem.size() - 1) : stem;
        boolean isStaff = target.name.hasAny(Lexicon.STAFF);
        boolean isPeople =
                Lexicon.PEOPLE.contains(target.name.last()) || (key.isText() && target.name.hasAny(Lexicon.PEOPLE));
        // As a bare word, 'following' or 'lead' is as often a count or a measure.
        boolean explicit = marked
                || pointing
                || !column.isInteger()
                || column.isList()
                || core.last().matches("parent|manager|mgr|supervisor|boss|owner|author|follower|followee");
        int fit = 0;
        if (!explicit) {
            fit = isEnd(stem) && !self && hasOppositeEnd() ? 1 : 0;
        } else if (Lexicon.KIN.contains(core.last()) || (core.head().equals("parent") && column.isText())) {
            fit = self ? 5 : 0;
        } else if (Lexicon.STAFF_ROLE.contains(core.last())) {
            fit = isStaff
                    ? (self ? 5 : 4)
                    : isPeople && self ? 3 : isPeople && target.name.last().matches("user|person") ? 2 : 0;
        } else if (Lexicon.PERSON_ROLE.contains(stem.last())) {
            fit = isPeople ? 2 : 0;
        } else if (isEnd(stem)) {
            fit = !self && (hasOppositeEnd() || !column.isInteger()) ? 1 : 0;
        } else if ((marked || pointing) && !self && abbreviates(core.last(), target)) {
            Words role = pointing ? stem : core.first(core.size() - 1);
            return found(target, key, role, Basis.HINTED, 3);
        }
        return fit == 0 ? Optional.empty() : found(target, key, stem, Basis.HINTED, fit);
    }

    /** Not where the table's name is a compound such as {@code productline}, which is no product. */
    private static boolean abbreviates(String word, Entity target) {
        String name = target.name.joined();
        return target.name.size() == 1
                && name.startsWith(word)
                && word.length() >= 3
                && (word.length() <= 4 || name.length() - word.length() <= 2);
    }

    private static boolean isEnd(Words name) {
        return name.size() == 1 && (name.hasAny(Lexicon.START) || name.hasAny(Lexicon.END));
    }

    /** A lone {@code source_id} is seldom one end of a tie, and a start with an end is often a range. */
    private boolean hasOppositeEnd() {
        Set<String> opposite = stem.hasAny(Lexicon.START) ? Lexicon.END : Lexicon.START;
        return (marked || !stem.last().matches("start|end"))
                && owner.columns.stream()
                        .map(other -> Lexicon.stem(other.words()))
                        .anyMatch(other -> isEnd(other) && other.hasAny(opposite));
    }
}
