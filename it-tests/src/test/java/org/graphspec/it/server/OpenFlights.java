package org.graphspec.it.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphspec.it.Jsons;
import org.graphspec.it.Project;

/** A JSON Graph Spec document made of OpenFlights' CSV files, as a user's script would make it. */
final class OpenFlights {
    private static final Pattern ID_AND_NAME = Pattern.compile("(\\d+),\"(.*?)\",\".*");

    private OpenFlights() {}

    static String document() throws IOException {
        Map<String, Integer> indexById = new HashMap<>();
        List<Object> nodes = new ArrayList<>();
        for (String line : Files.readAllLines(Project.publicData("openflights/airports.dat"))) {
            Matcher airport = ID_AND_NAME.matcher(line);
            assertThat(airport.matches()).as(line).isTrue();
            indexById.put(airport.group(1), nodes.size());
            Map<String, Object> props = Map.of("id", Long.parseLong(airport.group(1)), "name", airport.group(2));
            nodes.add(Map.of("labels", List.of("Airport"), "props", props, "match", List.of("id")));
        }
        List<Object> rels = new ArrayList<>();
        for (String line : Files.readAllLines(Project.publicData("openflights/routes.dat"))) {
            String[] cells = line.split(",", -1);
            Integer start = indexById.get(cells[3]);
            Integer end = indexById.get(cells[5]);
            if (start != null && end != null) {
                Map<String, Object> props = Map.of("airline", cells[0], "equipment", cells[8]);
                rels.add(Map.of(
                        "start", start, "end", end, "type", "ROUTE", "props", props, "match", List.of("airline")));
            }
        }
        return Jsons.write(Map.of("nodes", nodes, "rels", rels));
    }
}
