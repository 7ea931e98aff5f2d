package org.graphspec.it.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Documents and options are written in relaxed JSON. */
abstract class LayoutTests {
    @RegisterExtension
    static final Db db = Db.shared();

    /** Imports the text, and checks that the same document as a Cypher value then adds nothing. */
    static Map<String, Object> twice(String document, String config) {
        Map<String, Object> first = db.importing(Jsons.json(document), Jsons.map(config));
        List<String> graph = db.graph();
        assertCreated(db.importing(Jsons.parse(document), Jsons.map(config)), 0, 0);
        assertThat(db.graph()).isEqualTo(graph);
        return first;
    }

    static Map<String, Object> twice(String document) {
        return twice(document, "{}");
    }

    static void assertCreated(Map<String, Object> summary, long nodes, long relationships) {
        assertThat(summary).containsEntry("nodesCreated", nodes).containsEntry("relationshipsCreated", relationships);
    }

    static String refusal(String document, String config) {
        return db.refusal("import", Jsons.json(document), Jsons.map(config));
    }

    /** Asserts the graph apart from its stored identities, and empties it. */
    static void assertData(String cypher) {
        db.run("MATCH (n) OPTIONAL MATCH (n)-[r]->() REMOVE n._importId, r._importId");
        db.assertGraph(cypher);
        db.clearData();
    }
}
