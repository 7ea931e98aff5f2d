package org.graphspec.it.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graphspec.it.Project;
import org.graphspec.it.ServerProcess;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** APOC reads our GraphML, and we read its own. */
@Tag("slow")
class ApocGraphmlIT {
    private static final String GRAPH = """
            CREATE (a:Person:Member {name: 'Zo\u00eb <&>', age: 4000000000, tall: 1.7, member: true, tags: ['a', 'b, "c"'], sizes: [1, 2]}),
              (a)-[:KNOWS {since: 2020, marks: [0.5]}]->(b:Person {name: 'Bo'}), (a)-[:KNOWS {since: 2021}]->(b)""";
    private static final String CONTENT = """
            MATCH (a)-[r]->(b) REMOVE a._importId, r._importId, b._importId
            RETURN apoc.coll.sort(labels(a)) AS labels, properties(a), type(r), properties(r), labels(b), properties(b)
            ORDER BY r.since""";

    @Test
    void bothWays(@TempDir Path home) throws IOException, InterruptedException {
        assumeTrue(Project.runsOnNeo4j5(), "this APOC is built for Neo4j 5");
        try (ServerProcess server = new ServerProcess(home, "512m", "dbms.security.procedures.unrestricted=apoc.*")) {
            Project.installApoc(home.resolve("plugins"));
            Files.writeString(home.resolve("conf/apoc.conf"), "apoc.import.file.enabled=true\n");
            server.start();
            server.run(GRAPH, Map.of());
            List<Map<String, Object>> graph = server.run(CONTENT, Map.of());
            Object ours =
                    server.one("CALL graphspec.export({format: 'graphml'})").get("document");
            Object theirs = server.one("CALL apoc.export.graphml.all(null, {stream: true, useTypes: true})")
                    .get("data");
            Map<String, Object> files = Map.of("ours", ((String) ours).getBytes(UTF_8), "theirs", theirs);
            for (String load : List.of(
                    "CALL apoc.import.graphml($ours, {readLabels: true, compression: 'NONE'})",
                    "CALL graphspec.import($theirs)")) {
                server.run("MATCH (n) DETACH DELETE n", Map.of());
                server.run(load, files);
                assertThat(server.run(CONTENT, Map.of())).as(load).hasSize(2).isEqualTo(graph);
            }
        }
    }
}
