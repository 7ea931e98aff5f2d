package org.graphspec.it.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.Test;

class GraphDocumentIT extends LayoutTests {
    private static final String FIRST = "{nodes: [{id: 'Ada', type: 'Person', properties: {born: 1815, job: 'poet'}},"
            + " {id: 'Ada', type: 'Language'}], relationships: [{source: {id: 'Ada', type: 'Language'},"
            + " target: {id: 'Ada', type: 'Person', properties: {}}, type: 'HONOURS', properties: {a: 1}}],"
            + " source: {page_content: 'text'}}";
    private static final String SECOND = "{nodes: [{id: 'Ada', type: 'Person', properties: {job: 'analyst'}}],"
            + " relationships: [{source: 'Ada', target: {id: 'London', type: 'City'}, type: 'IN'},"
            + " {source: {id: 'Ada', type: 'Language'}, target: {id: 'Ada'}, type: 'HONOURS', properties: {b: 2}},"
            + " {source: 'Ada', target: 7, type: 'IN'}]}";
    private static final String BOTH = "CREATE (p:Person {id: 'Ada', born: 1815, job: 'analyst'}),"
            + " (:Language {id: 'Ada'})-[:HONOURS {a: 1, b: 2}]->(p), (p)-[:IN]->(:City {id: 'London'}), (p)-[:IN]->(:Node {id: 7})";

    @Test
    void repeatsJoinAcrossDocuments() {
        Map<String, Object> summary = twice("[" + FIRST + ", " + SECOND + "]");
        assertCreated(summary, 4, 3);
        assertThat(summary.get("warnings").toString()).contains("'source'", "[1].nodes[0].properties.job", "'poet'");
        assertThat(db.importing(Jsons.json(FIRST) + "\n" + Jsons.json(SECOND), Map.of()))
                .containsEntry("propertiesSet", 0L)
                .containsEntry("nodesUnchanged", 4L);
        db.assertGraph(BOTH);
    }

    @Test
    void aNodeIsItsTypeAndIdAcrossLoads() {
        twice(FIRST);
        twice(SECOND);
        db.assertGraph(BOTH);
    }

    @Test
    void aBareIdOfSeveralTypesIsRefused() {
        assertThat(refusal(FIRST.replace("{id: 'Ada', type: 'Language'}, target", "'Ada', target"), "{}"))
                .contains("relationships[0].source", "several types");
    }

    @Test
    void langChainJsWrapsItsObjects() {
        String node = "{lc: 1, type: 'constructor', id: ['Node'], kwargs: {id: 'a', type: 'T', properties: {}}}";
        twice(
                "[{lc: 1, type: 'constructor', id: ['GraphDocument'], kwargs: {nodes: [%s], relationships: [{lc: 1, kwargs: {source: %s, target: %s, type: 'R'}}]}}]"
                        .formatted(node, node, node));
        db.assertGraph("CREATE (a:T {id: 'a'})-[:R]->(a)");
    }

    @Test
    void graphragIdsHoldWithinTheFile() {
        String graph =
                "{nodes: [{id: '0', label: 'Chunk', properties: {text: 't'}, embedding_properties: {embedding: [0.5]}},"
                        + " {id: '1', label: 'City', properties: {}, embedding_properties: null}],"
                        + " relationships: [{start_node_id: '1', end_node_id: '0', type: 'FROM_CHUNK', properties: {}}]}";
        twice(graph);
        assertData("CREATE (:City {id: '1'})-[:FROM_CHUNK]->(:Chunk {id: '0', text: 't', embedding: [0.5]})");
        assertThat(refusal(graph.replace("end_node_id: '0'", "end_node_id: '9'"), "{}"))
                .contains("relationships[0].end_node_id", "no node has the id '9'");
    }
}
