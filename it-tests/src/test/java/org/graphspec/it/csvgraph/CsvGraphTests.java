package org.graphspec.it.csvgraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphspec.it.Db;
import org.junit.jupiter.api.extension.RegisterExtension;

abstract class CsvGraphTests {
    @RegisterExtension
    static final Db db = Db.shared();

    static Map<String, Object> job(String... files) {
        return Map.of(
                "sources", Stream.of(files).map(file -> Map.of("data", file)).toList());
    }

    /** The first summary. The second call must change nothing. */
    static Map<String, Object> twice(String procedure, Object argument, Map<String, ?> config) {
        Map<String, Object> first = db.call(procedure, argument, config).get(0);
        List<String> graph = db.graph();
        assertThat(db.call(procedure, argument, config).get(0))
                .containsEntry("nodesUnchanged", first.get("nodesCreated"))
                .containsEntry("relationshipsUnchanged", first.get("relationshipsCreated"));
        assertThat(db.graph()).isEqualTo(graph);
        return first;
    }

    /** Imports it twice, and gives the warnings. */
    static String gives(Object document, Map<String, ?> config, String cypher) {
        String warnings = twice("import", document, config).get("warnings").toString();
        assertData(cypher);
        return warnings;
    }

    static void forgetIdentities() {
        db.run("MATCH (n) OPTIONAL MATCH (n)-[r]->() REMOVE n._importId, r._importId");
    }

    static void assertData(String cypher) {
        forgetIdentities();
        db.assertGraph(cypher);
        db.clearData();
    }
}
