package org.graphspec.format.table.field;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphspec.format.json.Json;
import org.jspecify.annotations.Nullable;

/** Which members the rows were seen to have, along the paths that a template takes. Lists are passed through. */
public final class FieldSurvey {
    private static final int MEMBERS_LISTED = 1_000;

    /** What was seen at one path. */
    public static final class Seen {
        private final String foldedPath;
        private final boolean followed;
        private final boolean repeats;
        private final Map<String, Seen> members = new LinkedHashMap<>();
        private final Map<String, List<String>> alike = new HashMap<>();
        private boolean list;
        private boolean filled;

        private Seen(String foldedPath, boolean followed, boolean repeats) {
            this.foldedPath = foldedPath;
            this.followed = followed;
            this.repeats = repeats;
        }

        public Set<String> members() {
            return members.keySet();
        }

        /** Whether there was ever more than a null or an empty list, so that a member could have shown. */
        public boolean isFilled() {
            return filled;
        }
    }

    /**
     * How far a path leads.
     *
     * @param path spelt as the rows spell it
     * @param found how many of its steps the rows have
     * @param keys the members that those steps name
     * @param last what was seen where they end
     * @param rivals the members that one step may equally mean
     */
    public record Sighting(FieldPath path, int found, List<String> keys, Seen last, List<String> rivals) {
        public boolean isComplete() {
            return found == path.size();
        }

        private Sighting under(FieldPath head, @Nullable String key, List<String> headRivals) {
            List<String> all = new ArrayList<>(keys);
            if (key != null) {
                all.add(0, key);
            }
            return new Sighting(
                    head.plus(path), head.size() + found, all, last, headRivals.size() > 1 ? headRivals : rivals);
        }
    }

    private final Seen row = new Seen("", true, false);
    private final Set<String> repeated = new HashSet<>();
    private final Set<FieldPath> derived;

    /** Every run of steps in a wanted path, folded: the keys that may lead somewhere. */
    private final Set<String> runs = new HashSet<>();

    private final List<WantedField> open;
    private boolean grown = true;

    /** The {@code derived} paths are of columns that are made of others, which no row need have. */
    public FieldSurvey(List<WantedField> wanted, Collection<FieldPath> eaches, Set<FieldPath> derived) {
        this.open = new ArrayList<>(wanted);
        this.derived = derived;
        eaches.forEach(each -> repeated.add(
                FieldPath.fold(String.join("", each.withoutPositions().steps()))));
        for (WantedField field : wanted) {
            for (FieldName name : field.names()) {
                FieldPath path = field.each().plus(name.whole());
                for (int from = 0; from < path.size(); from++) {
                    for (int to = from + 1; to <= path.size(); to++) {
                        runs.add(FieldPath.fold(path.first(to).after(from).text()));
                    }
                }
            }
        }
    }

    /** The names of a header, all of which are kept. */
    public void addColumns(Collection<String> names) {
        row.filled = true;
        names.stream().distinct().forEach(name -> admit(row, name));
    }

    /** Notes the value that a row has at {@code path}. */
    public void add(FieldPath path, Json json) {
        Sighting sighting = find(path, false);
        if (sighting.isComplete()) {
            add(sighting.last(), json, !path.isEmpty() && path.position(path.size() - 1) >= 0);
        }
    }

    public void addRow(Json json) {
        add(row, json, false);
    }

    private void add(Seen seen, Json json, boolean isElement) {
        if (json instanceof Json.Arr array) {
            grown |= !seen.list;
            seen.list = true;
            array.elements().forEach(element -> add(seen, element, true));
        } else if (json instanceof Json.Obj object && seen.repeats && !isElement) {
            object.values().forEach(entry -> add(seen, entry, true));
        } else if (json instanceof Json.Obj object) {
            seen.filled = true;
            for (int i = 0; i < object.keys().size(); i++) {
                Seen member = member(seen, object.keys().get(i));
                if (member != null && member.followed) {
                    add(member, object.values().get(i), false);
                }
            }
        } else {
            seen.filled |= !json.isNull();
        }
    }

    private @Nullable Seen member(Seen seen, String key) {
        Seen member = seen.members.get(key);
        int size = seen.members.size();
        boolean room = member == null
                && (size < MEMBERS_LISTED
                        || (size < 2 * MEMBERS_LISTED + runs.size() && runs.contains(FieldPath.fold(key))));
        return room ? admit(seen, key) : member;
    }

    private Seen admit(Seen seen, String key) {
        String folded = FieldPath.fold(key);
        String path = seen.foldedPath + "." + folded;
        Seen member = new Seen(path, runs.contains(folded), repeated.contains(path));
        seen.members.put(key, member);
        seen.alike.computeIfAbsent(folded, same -> new ArrayList<>()).add(key);
        grown |= member.followed;
        return member;
    }

    /** Whether all that is wanted was seen, spelt as the template spells it, so that more rows would tell nothing. */
    public boolean isComplete() {
        if (grown) {
            grown = false;
            open.removeIf(field -> find(field, false).isComplete());
        }
        return open.isEmpty();
    }

    /** The first of the field's names that the rows have; failing that, its first name. */
    public Sighting find(WantedField field, boolean folding) {
        Sighting first = null;
        for (FieldName name : field.names()) {
            Sighting sighting = find(field.each().plus(name.whole()), folding);
            if (name.isSpecial() && !sighting.isComplete()) {
                sighting = find(field.each(), folding);
                if (sighting.isComplete()) {
                    sighting = find(enclosing(field.each(), name.outward()).plus(name.path()), folding);
                }
            }
            if (sighting.isComplete()) {
                return sighting;
            }
            first = first == null ? sighting : first;
        }
        return first == null ? find(FieldPath.ROW, false) : first;
    }

    private FieldPath enclosing(FieldPath each, int outward) {
        FieldPath path = each;
        for (int left = outward; left > 0 && !path.isEmpty(); ) {
            boolean wasPosition = path.position(path.size() - 1) >= 0;
            path = path.parent();
            Sighting sighting = find(path, true);
            if (!wasPosition && sighting.isComplete() && (sighting.last().list || sighting.last().repeats)) {
                left--;
            }
        }
        return path;
    }

    /** With {@code folding}, a member that is spelt a little differently will do, if none is spelt the same. */
    public Sighting find(FieldPath path, boolean folding) {
        if (derived.contains(path)) {
            return new Sighting(path, path.size(), List.of(), row, List.of());
        }
        Sighting exact = walk(row, path, false);
        return exact.isComplete() || !folding ? exact : walk(row, path, true);
    }

    private Sighting walk(Seen seen, FieldPath path, boolean folding) {
        Sighting best = new Sighting(path, 0, List.of(), seen, List.of());
        for (int steps = path.size(); steps > 0 && !best.isComplete(); steps--) {
            String text = path.first(steps).text();
            List<String> keys = seen.members.containsKey(text)
                    ? List.of(text)
                    : folding ? seen.alike.getOrDefault(FieldPath.fold(text), List.of()) : List.of();
            Seen member = keys.isEmpty() ? null : seen.members.get(keys.get(0));
            if (member != null) {
                Sighting next =
                        walk(member, path.after(steps), folding).under(FieldPath.of(keys.get(0)), keys.get(0), keys);
                best = next.isComplete() || next.found() > best.found() ? next : best;
            }
        }
        if (best.found() == 0 && !path.isEmpty() && path.position(0) >= 0 && (seen != row || row.list)) {
            return walk(seen, path.after(1), folding).under(path.first(1), null, List.of());
        }
        return best;
    }
}
