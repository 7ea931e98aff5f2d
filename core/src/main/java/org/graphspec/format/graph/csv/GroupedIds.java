package org.graphspec.format.graph.csv;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphspec.format.graph.csv.HeaderField.Role;
import org.graphspec.format.graph.identity.Ids;
import org.graphspec.model.Meter;

/** The ids of a set of files, each with its group: {@code (Person)7}. They are stored, so their spelling must stay. */
final class GroupedIds {
    private static final int BYTES_PER_ALIAS = 160;

    private final Meter meter;
    private final Set<String> numericGroups = new HashSet<>();

    /** The groups that some relationships name in a single column. */
    private final Set<String> namedInOne = new HashSet<>();

    /** From the cells of a composite id run together, as such a column has them, to the id. */
    private final Map<String, String> aliases = new HashMap<>();

    private int withoutId;

    GroupedIds(List<GraphFile> files, Meter meter) {
        this.meter = meter;
        for (GraphFile file : files) {
            for (Role role : List.of(Role.ID, Role.START_ID, Role.END_ID)) {
                int[] columns = file.columns(role);
                HeaderField only = columns.length == 1 ? file.fields().get(columns[0]) : null;
                if (only != null && role != Role.ID) {
                    namedInOne.add(only.group());
                } else if (only != null && !file.hasEdges() && HeaderField.INTEGERS.contains(only.type())) {
                    numericGroups.add(only.group());
                }
            }
        }
    }

    /** A node without an id has its position among such nodes. */
    String ofNode(String group, List<String> cells) {
        if (cells.stream().allMatch(String::isEmpty)) {
            return Ids.ofPosition(withoutId++);
        }
        String id = spell(group, cells);
        if (cells.size() > 1 && namedInOne.contains(group)) {
            meter.reserve(BYTES_PER_ALIAS + 4L * id.length());
            String alias = spell(group, List.of(String.join("", cells)));
            String earlier = aliases.putIfAbsent(alias, id);
            if (earlier != null && !earlier.equals(id)) {
                // It could mean either, so it finds neither.
                aliases.put(alias, alias);
            }
        }
        return id;
    }

    /** Call it after all nodes. */
    String ofEnd(String group, List<String> cells) {
        String id = spell(group, cells);
        return aliases.isEmpty() ? id : aliases.getOrDefault(id, id);
    }

    private String spell(String group, List<String> cells) {
        if (cells.size() > 1) {
            return cells.stream()
                    .map(cell -> cell.replace("\\", "\\\\").replace(",", "\\,"))
                    .collect(Collectors.joining(",", "[" + group + "]", ""));
        }
        String id = numericGroups.contains(group) ? digits(cells.get(0)) : cells.get(0);
        boolean bare = group.isEmpty() && (id.isEmpty() || "([#".indexOf(id.charAt(0)) < 0);
        return bare ? id : "(" + group + ")" + id;
    }

    private static String digits(String cell) {
        try {
            return Long.toString(Long.parseLong(cell.strip()));
        } catch (NumberFormatException text) {
            return cell;
        }
    }
}
