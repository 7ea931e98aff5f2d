package org.graphspec.suggest.profile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.format.json.Json;
import org.graphspec.suggest.name.Words;
import org.jspecify.annotations.Nullable;

/** The rows of a table, or the objects of a list inside them. */
public final class Level {
    public final Profile table;

    /** The list, in the level above. */
    private final @Nullable Column list;

    private final Map<String, Column> members = new LinkedHashMap<>();
    private final List<Column> columns = new ArrayList<>();
    private final List<Level> children = new ArrayList<>();
    long rows;

    Level(Profile table, @Nullable Column list) {
        this.table = table;
        this.list = list;
    }

    Column member(String name) {
        Column known = members.get(name);
        return known != null ? known : members.computeIfAbsent(name, first -> new Column(this, List.of(name)));
    }

    /** Returns whether all its members could become columns. */
    boolean add(Json.Obj element) {
        rows++;
        boolean whole = true;
        for (int i = 0; i < element.keys().size(); i++) {
            String key = element.keys().get(i);
            if (key.isEmpty()
                    || key.endsWith("*")
                    || (list != null && table.isCrowded() && !members.containsKey(key))) {
                whole = false;
            } else {
                member(key).add(element.values().get(i));
            }
        }
        return whole;
    }

    /** Sorts the members into columns and lists, once all rows are in. */
    void settle() {
        members.values().forEach(this::settle);
        columns.forEach(column -> column.unwrap(column.steps.size() > 1 && isWrapper(column.steps.get(0))));
        Set<String> heads = columns.stream().map(column -> column.words.head()).collect(Collectors.toSet());
        boolean prefixed = columns.size() > 1
                && heads.size() == 1
                && columns.stream().allMatch(column -> column.name().matches("\\p{L}{1,3}_.+"))
                && columns.stream()
                        .allMatch(column ->
                                column.words.size() > 1 && !column.words.head().equals("id"));
        for (Column column : columns) {
            if (prefixed) {
                column.words = column.words.after(1);
            } else if (list != null && column.words.joined().equals("id")) {
                column.words = name().singular().plus(column.words);
            }
        }
    }

    /** As GeoJSON, JSON:API, Elasticsearch, Airtable and GraphQL have around a record's own fields. */
    private boolean isWrapper(String member) {
        return member.matches("properties|attributes|_source|fields")
                || (member.equals("node") && Set.of("node", "cursor").containsAll(members.keySet()));
    }

    private void settle(Column member) {
        if (member.isFlattened()) {
            member.members.values().forEach(this::settle);
        } else if (member.isChildList() && member.children != null) {
            children.add(member.children);
            member.children.settle();
        } else {
            columns.add(member);
        }
    }

    public List<Column> columns() {
        return columns;
    }

    public List<Level> children() {
        return children;
    }

    /** This level and all below it. */
    public Stream<Level> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Level::all));
    }

    public long rows() {
        return rows;
    }

    public Words name() {
        if (list == null) {
            return table.name();
        }
        // In {tags: {nodes: [...]}} the outer name is the telling one.
        int last = list.steps.size() - 1;
        boolean plain = last > 0 && list.steps.get(last).matches("data|items|nodes|edges|results|values?|list");
        Words name = Words.of(list.steps.get(plain ? last - 1 : last));
        return name.isEmpty() ? Words.of("item") : name;
    }

    /** The path of the list from the row; empty for the rows themselves. */
    public String each() {
        return list == null ? "" : list.path();
    }

    int depth() {
        return list == null ? 0 : list.level.depth() + 1;
    }

    /** Gives the elements in one row, each with a number that those of one list share. */
    void elementsOf(Json.Obj row, long[] listsSeen, ObjLongConsumer<Json.Obj> action) {
        Column holder = list;
        if (holder == null) {
            action.accept(row, 0);
            return;
        }
        holder.level.elementsOf(row, listsSeen, (parent, outer) -> {
            long number = listsSeen[0]++;
            if (holder.cellOf(parent) instanceof Json.Arr array) {
                array.elements().forEach(element -> action.accept((Json.Obj) element, number));
            }
        });
    }
}
