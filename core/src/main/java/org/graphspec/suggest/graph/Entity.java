package org.graphspec.suggest.graph;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.model.Texts;
import org.graphspec.suggest.name.Words;
import org.graphspec.suggest.profile.Column;
import org.graphspec.suggest.profile.Level;
import org.jspecify.annotations.Nullable;

/** What the elements of one level stand for, or an object inside them. */
final class Entity {
    enum Form {
        /** A node, found by its key. */
        KEYED,
        /** A node, found by its parent's key and its position in the list. */
        POSITIONED,
        /** A node that nothing identifies. */
        KEYLESS,
        /** A relationship between its references, or from its parent to its one reference. */
        LINK
    }

    final Level level;
    final @Nullable Entity parent;
    /** What the data calls it, in the singular. */
    final Words name;
    /** The path of an object that is no element of a list; otherwise empty. */
    final List<String> prefix;

    final List<Column> columns;
    final List<Entity> parts = new ArrayList<>();
    final List<Reference> references = new ArrayList<>();
    /** Other columns that are unique, by which a reference may find it. */
    final List<Column> otherKeys = new ArrayList<>();
    /** The columns that describe its tie to the parent, where several parents share it. */
    final List<Column> ofTie = new ArrayList<>();

    Form form = Form.KEYLESS;
    /** Of a link: what tells relationships between the same nodes apart. */
    List<Column> key = List.of();
    /** Of a link: whether even its key does not. */
    boolean repeats;

    KeyRank rank = KeyRank.NONE;
    String label;

    Entity(Level level, @Nullable Entity parent) {
        this(level, parent, level.name(), List.of(), level.columns());
        level.children().forEach(child -> parts.add(new Entity(child, this)));
    }

    Entity(Level level, @Nullable Entity parent, Words name, List<String> prefix, List<Column> columns) {
        this.level = level;
        this.parent = parent;
        this.name = name.singular();
        this.prefix = prefix;
        this.label = this.name.asLabel();
        this.columns = new ArrayList<>(columns);
        // A delimiter at the end of each line makes such a column.
        this.columns.removeIf(column -> column.filled() == 0 && column.name().matches("column\\d+"));
    }

    /** It and its parts, each before its own. */
    Stream<Entity> all() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Entity::all));
    }

    void setKey(List<Column> columns) {
        key = columns;
        form = Form.KEYED;
    }

    boolean refersBy(Column column) {
        return references.stream().anyMatch(reference -> reference.columns().contains(column));
    }

    /** The columns that are stored on it. */
    List<Column> properties() {
        return columns.stream()
                .filter(column -> !ofTie.contains(column))
                .filter(column -> !refersBy(column) || key.contains(column) || otherKeys.contains(column))
                .toList();
    }

    /** A column keeps its name if Cypher takes that without backticks. */
    String property(Column column) {
        Set<String> taken = new HashSet<>();
        columns.stream().map(this::ownName).filter(Entity::isPlain).forEach(taken::add);
        if (isPlain(ownName(column))) {
            return ownName(column);
        }
        for (Column each : columns) {
            String free = isPlain(ownName(each)) ? "" : freeName(each, taken);
            if (each.equals(column)) {
                return free;
            }
        }
        throw new IllegalArgumentException(column.name());
    }

    private String freeName(Column column, Set<String> taken) {
        String telling = prefix.isEmpty() ? String.join(".", column.tellingSteps()) : ownName(column);
        String wanted = isPlain(telling) ? telling : Words.of(telling).asProperty();
        return taken.add(wanted)
                ? wanted
                : Words.unused(Words.of(ownName(column)).asProperty(), taken);
    }

    private String ownName(Column column) {
        return String.join(".", column.steps.subList(prefix.size(), column.steps.size()));
    }

    private static boolean isPlain(String name) {
        return !name.isEmpty() && name.chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c));
    }

    /** Whether the words are its name, or the start of it as {@code cust} is. */
    boolean isCalled(Words words) {
        String given = words.singular().joined();
        return name.joined().equals(given)
                || (given.length() >= 3 && name.size() == 1 && name.joined().startsWith(given));
    }

    /** A note on its table. */
    String note(String text) {
        return level.table.title() + ": " + text;
    }

    static String quote(List<Column> columns) {
        return columns.stream().map(column -> Texts.quote(column.path())).collect(Collectors.joining(" + "));
    }
}
