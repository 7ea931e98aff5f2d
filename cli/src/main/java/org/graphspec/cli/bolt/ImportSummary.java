package org.graphspec.cli.bolt;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.graphspec.option.Option;
import org.jspecify.annotations.Nullable;

/** The summary row of an import, under the procedures' column names. A null is a count that the route cannot tell. */
public record ImportSummary(Map<String, @Nullable Object> columns) {
    static final List<String> COUNTS = List.of(
            "nodesCreated",
            "nodesUpdated",
            "nodesUnchanged",
            "nodesDeleted",
            "relationshipsCreated",
            "relationshipsUpdated",
            "relationshipsUnchanged",
            "relationshipsDeleted",
            "propertiesSet",
            "propertiesRemoved",
            "labelsAdded",
            "labelsRemoved");

    public List<String> warnings() {
        return Option.asTexts(requireNonNull(columns.get("warnings")));
    }

    public String json() {
        return BoltValues.toJson(columns);
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (String subject : List.of("nodes", "relationships", "properties", "labels")) {
            lines.add(COUNTS.stream()
                    .filter(column -> column.startsWith(subject))
                    .map(column -> {
                        String verb = column.substring(subject.length()).toLowerCase(Locale.ROOT);
                        return columns.get(column) == null ? verb + " unknown" : columns.get(column) + " " + verb;
                    })
                    .collect(Collectors.joining(", ", subject + ": ", "")));
        }
        lines.add("skipped: " + columns.get("skipped") + ", batches: " + columns.get("batches") + ", time: "
                + columns.get("timeMillis") + " ms");
        return lines;
    }
}
