package org.graphspec.format.table.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.graphspec.format.json.Json;
import org.graphspec.format.table.cell.CellReader;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * One path from the row, in the tree of all that a template takes. The tree is built before the first row, and each of
 * its members then learns once for each list of keys where its descendants stand.
 */
public final class Member {
    public static final int ABSENT = -1;
    public static final int REPEATED = -2;
    private static final int KEY_LISTS_KEPT = 256;

    public final FieldPath path;
    public final CellReader reader;

    /** For a column that is made of others, those. */
    public final List<Member> sources = new ArrayList<>(0);

    /** This member for the row itself. */
    public final Member parent;

    public final int depth;

    /** The list position that its last step gives, or -1. */
    final int position;

    private final Function<FieldPath, CellReader> readers;
    private final Map<String, Member> children = new LinkedHashMap<>();

    /** Everything below it, by the key that would lead straight there. */
    private final Map<String, Member> descendants = new HashMap<>();

    /** Its number among the descendants of each ancestor, by that one's depth. */
    private final int[] numbers;

    private final String[] shown;
    private final Map<List<String>, Keys> known = new HashMap<>();
    private final int kept;
    private int descendantCount;
    private @Nullable Keys last;

    /** What it gave for the frame that asked last, since several items may ask. */
    @Nullable
    Frame valueFor;

    Value value = Value.NULL;

    @Nullable
    Frame openedFor;

    @Nullable
    Json opened;

    /** The paths of its first elements, as far as rows have had them. */
    String @Nullable [] elementPaths;

    private @Nullable FieldPath spelling;

    /** The row. */
    public Member(Function<FieldPath, CellReader> readers) {
        this(null, FieldPath.ROW, readers, KEY_LISTS_KEPT);
    }

    private Member(@Nullable Member parent, FieldPath path, Function<FieldPath, CellReader> readers, int kept) {
        this.parent = parent == null ? this : parent;
        this.path = path;
        this.depth = path.size();
        this.position = depth == 0 ? -1 : path.position(depth - 1);
        this.readers = readers;
        this.reader = readers.apply(path);
        this.numbers = new int[depth];
        this.shown = new String[depth + 1];
        this.kept = kept;
    }

    /** The member at a path from this one, which is added to the tree if it is new. */
    public Member at(FieldPath rest) {
        Member member = this;
        for (int step = 0; step < rest.size(); step++) {
            member = member.child(rest.after(step).first(1));
        }
        return member;
    }

    private Member child(FieldPath step) {
        Member child = children.get(step.steps().get(0));
        if (child == null) {
            child = new Member(this, path.plus(step), readers, kept);
            children.put(step.steps().get(0), child);
            for (Member above = child; above.depth > 0; ) {
                above = above.parent;
                child.numbers[above.depth] = above.descendantCount++;
                above.descendants.put(child.below(above), child);
            }
        }
        return child;
    }

    /** Notes how the template spells it. The rows' own spelling wins, then the first. */
    public void spellAs(FieldPath given) {
        if (given.size() == depth && (spelling == null || given.equals(path))) {
            spelling = given.equals(path) ? path : given;
        }
    }

    /** The property that {@code '*'} makes of it, being {@code key} in {@code owner}: spelt as in the template. */
    @SuppressWarnings("ReferenceEquality")
    public String property(Member owner, String key) {
        return spelling == null || spelling == path
                ? key
                : spelling.after(owner.depth).text();
    }

    /** Whether it is {@code other}, or lies inside it. */
    public boolean isWithin(Member other) {
        return depth >= other.depth && ancestorAt(other.depth) == other;
    }

    /** Whether the template takes something through this key of it. */
    boolean leadsOn(String key) {
        return descendants.containsKey(key);
    }

    Member ancestorAt(int wanted) {
        Member member = this;
        while (member.depth > wanted) {
            member = member.parent;
        }
        return member;
    }

    /** Its path from an ancestor, as text. */
    public String below(Member ancestor) {
        return path.after(ancestor.depth).text();
    }

    /** The same for a message, with the dot that introduces it. */
    String shownBelow(Member ancestor) {
        if (shown[ancestor.depth] == null) {
            shown[ancestor.depth] =
                    Frame.shown(String.join("", path.after(ancestor.depth).steps()));
        }
        return shown[ancestor.depth];
    }

    /** Where things stand in an object at this path that has these keys. */
    public Keys keys(List<String> names) {
        Keys keys = last;
        if (keys == null || !keys.names.equals(names)) {
            if (known.size() > kept) {
                known.clear();
            }
            keys = known.computeIfAbsent(names, Keys::new);
            last = keys;
        }
        return keys;
    }

    /** One list of keys, laid over the member's descendants. */
    public final class Keys {
        public final List<String> names;
        private final int[] positions = new int[descendantCount];
        private Member @Nullable [] all;
        private List<Member> derived = List.of();
        private final Set<String> repeated = new HashSet<>(0);

        private Keys(List<String> names) {
            this.names = names;
            Arrays.fill(positions, ABSENT);
            for (int i = 0; i < names.size(); i++) {
                Member member = descendants.get(names.get(i));
                if (member != null) {
                    int number = member.numbers[depth];
                    positions[number] = positions[number] == ABSENT ? i : REPEATED;
                }
            }
        }

        /** The position of the key that leads straight to a descendant; or {@link #ABSENT}, or {@link #REPEATED}. */
        public int position(Member descendant) {
            return positions[descendant.numbers[depth]];
        }

        /** The furthest member on the way to a descendant that is one of these keys, or null. */
        public @Nullable Member toward(Member descendant) {
            for (Member member = descendant; member.depth > depth; member = member.parent) {
                if (position(member) != ABSENT) {
                    return member;
                }
            }
            return null;
        }

        /** A member for each key, for {@code '*'}. Those that the template does not name stay out of the tree. */
        public Member[] all() {
            if (all == null) {
                all = new Member[names.size()];
                derived = children.values().stream()
                        .filter(child -> !child.sources.isEmpty())
                        .toList();
                Set<String> seen = new HashSet<>();
                for (int i = 0; i < all.length; i++) {
                    String name = names.get(i);
                    Member named = descendants.get(name);
                    all[i] = named != null
                            ? named
                            : new Member(Member.this, path.plus(new FieldPath(List.of("." + name))), readers, 0);
                    if (!seen.add(name)) {
                        repeated.add(name);
                    }
                }
            }
            return all;
        }

        /** The columns beside these keys that are made of others. Known once {@link #all} was called. */
        public List<Member> derived() {
            return derived;
        }

        /** Known once {@link #all} was called. */
        public boolean isRepeated(int key) {
            return !repeated.isEmpty() && repeated.contains(names.get(key));
        }
    }
}
