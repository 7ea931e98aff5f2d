package org.graphspec.it.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodeLinkIT extends LayoutTests {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id   | 'a'    | 'b'    | 'a'                 | 'b'                 | {}
            id   | 'a'    | 'b'    | 0                   | 1.0                 | {}
            id   | 1      | 0      | 1                   | 0                   | {}
            id   | '1'    | '0'    | 1                   | 0                   | {}
            id   | 1      | '1'    | 1                   | '1'                 | {}
            id   | 'a'    | 0      | 'a'                 | 0                   | {}
            id   | [0, 1] | [1, 0] | [0, 1]              | [1, 0]              | {}
            id   | 'a'    | 'b'    | {id: 'a', index: 0} | {id: 'b', index: 1} | {}
            id   | 1      | 0      | 0                   | 1                   | {linkBy: 'index'}
            name | 'a'    | 'b'    | 'a'                 | 'b'                 | {}
            name | 'a'    | 'a'    | 0                   | '1'                 | {}
            name | 'a'    | 'b'    | {index: 0}          | {index: 1}          | {}
            key  | '1'    | '0'    | '1'                 | '0'                 | {}
            code | 1      | 0      | 1                   | 0                   | {linkBy: 'code'}
            """)
    void aLinkFindsItsEnds(String member, String first, String second, String source, String target, String config) {
        twice(
                "{links: [{source: %s, target: %s}], nodes: [{%s: %s, n: 1}, {%s: %s, n: 2}]}"
                        .formatted(source, target, member, first, member, second),
                config);
        assertData("CREATE (:Node {%s: %s, n: 1})-[:LINK]->(:Node {%s: %s, n: 2})"
                .formatted(member, first, member, second));
    }

    @Test
    void anUndirectedMultigraphKeepsEachEdgeOnce() {
        Map<String, Object> summary = twice("{directed: false, multigraph: true, graph: {name: 'g'},"
                + " nodes: [{id: 0, labels: ['A']}, {id: 1, pos: {x: 1}}], edges: [{source: 0, target: 1, key: 0},"
                + " {source: 0, target: 1, key: 1}, {source: 1, target: 0, key: 2, type: 'T', weight: 0.5}]}");
        assertThat(summary.get("warnings").toString()).contains("ignored: graph");
        assertThat(db.value("MATCH ()-[r]->() WHERE r._importId IS NOT NULL RETURN count(r)"))
                .isEqualTo(0L);
        assertData("CREATE (a:A {id: 0}), (b:Node {id: 1, pos: '{\"x\":1}'}), (a)-[:LINK {key: 0}]->(b),"
                + " (a)-[:LINK {key: 1}]->(b), (b)-[:T {key: 2, weight: 0.5}]->(a)");
    }

    @Test
    void optionsNameLabelTypeAndKeys() {
        String config =
                "{nodeLabel: 'City', relationshipType: 'ROAD', nested: 'flatten', keys: {City: 'id', ROAD: 'no'}}";
        String roads = "{nodes: [{id: 'a', at: {x: 1}}, {id: 'b'}], links: [{source: 'a', target: 'b', no: 1, km: 5},"
                + " {source: 'a', target: 'b', no: 2}]}";
        twice(roads, config);
        twice(roads.replace("km: 5", "km: 6"), config);
        db.assertGraph("CREATE (a:City {id: 'a', `at.x`: 1}), (b:City {id: 'b'}),"
                + " (a)-[:ROAD {no: 1, km: 6}]->(b), (a)-[:ROAD {no: 2}]->(b)");
        assertThat(twice(roads, "{keys: {node: 'id'}}").get("warnings").toString())
                .contains("config.keys.node", "Did you mean 'Node'");
        assertThat(refusal(roads, "{nested: 'fail'}")).contains("nodes[0].at");
    }

    @Test
    void badEndsAreRefusedOrSkipped() {
        String dangling = "{nodes: [{id: 1}, {id: 2}], links: [{source: 1, target: 2}, {source: 0, target: 1}]}";
        assertThat(refusal(dangling, "{}")).contains("links[1].source (line 1", "no node has the id '0'", "linkBy");
        assertThat(refusal(
                        "{nodes: [{}], links: [{source: 0, target: 1}, {source: 0}, {source: -1, target: 0}]}", "{}"))
                .contains("links[0].target", "links[1].target", "links[2].source");
        assertThat(refusal("{nodes: [{key: 1}, {key: 0}], links: [{source: 1, target: 0}]}", "{}"))
                .contains("Set linkBy to 'index' or to 'key'");
        assertThat(refusal("{nodes: [{id: 1}, {id: 1, a: 2}], links: [{source: 1, target: 1}]}", "{}"))
                .contains("nodes[1].id");
        assertThat(db.importing(Jsons.json(dangling), Map.of("onError", "skip")))
                .containsEntry("skipped", 1L)
                .containsEntry("relationshipsCreated", 1L);
    }

    @Test
    void aCutOffFileIsRefusedForThatAlone() {
        String whole = Jsons.json("{nodes: [{id: 'a', group: 1}], links: [{source: 'a', target: 'a'}, {source: 'a'}]}");
        assertThat(db.refusal("import", whole.substring(0, whole.length() - 5), Map.of()))
                .contains("ends too early")
                .doesNotContain("problems");
    }

    @Test
    void aGraphMayHaveNoLinks() {
        for (String document :
                List.of("{nodes: [{name: 'a'}], links: []}", "{multigraph: false, nodes: [{id: 1}], edges: []}")) {
            assertCreated(twice(document), 1, 0);
        }
    }
}
