package org.graphspec.it.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.junit.jupiter.api.extension.RegisterExtension;

abstract class XmlGraphTests {
    @RegisterExtension
    static final Db db = Db.shared();

    static String graphml(String keys, String items) {
        return "<graphml xmlns='http://graphml.graphdrawing.org/xmlns' xmlns:y='http://www.yworks.com/xml/graphml'>"
                + keys + "\n<graph edgedefault='directed'>\n" + items + "</graph></graphml>";
    }

    static String gexf(String content) {
        return "<gexf xmlns='http://gexf.net/1.3' xmlns:viz='http://gexf.net/1.3/viz'>" + content + "</gexf>";
    }

    /** The warnings of the first import. The second must change nothing. */
    static String twice(Object document, Map<String, ?> config) {
        Map<String, Object> first = db.importing(document, config);
        List<String> graph = db.graph();
        assertThat(db.importing(document, config))
                .containsEntry("nodesUnchanged", first.get("nodesCreated"))
                .containsEntry("relationshipsUnchanged", first.get("relationshipsCreated"));
        assertThat(db.graph()).isEqualTo(graph);
        return first.get("warnings").toString();
    }

    static String twice(Object document) {
        return twice(document, Map.of());
    }

    static String refusal(Object document) {
        return db.refusal("import", document, Map.of());
    }

    static void forgetIdentities() {
        db.run("MATCH (n) OPTIONAL MATCH (n)-[r]->() REMOVE n._importId, r._importId");
    }

    static void assertData(String cypher) {
        forgetIdentities();
        db.assertGraph(cypher);
        db.clearData();
    }

    static Map<String, Object> export(String format) {
        return db.run("CALL graphspec.export({format: $format})", Map.of("format", format))
                .get(0);
    }
}
