package org.graphspec.it.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JgfIT extends LayoutTests {
    @Test
    void nodesAreAMapOrAList() {
        String edges = "edges: [{source: 'a', target: 'b', relation: 'is', id: 'e', label: 'L', metadata: {w: 1}},"
                + " {source: 'a', target: 'b', directed: false}]";
        String members = "label: 'A', metadata: {id: 7, tags: [{t: 1}]}";
        for (String nodes : List.of("{a: {" + members + "}, b: {}}", "[{id: 'a', " + members + "}, {id: 'b'}]")) {
            twice("{graph: {" + edges + ", hyperedges: [], directed: true, nodes: " + nodes + "}}");
            assertData(
                    "CREATE (a:Node {id: 'a', label: 'A', `metadata.id`: 7, tags: '[{\"t\":1}]'}), (b:Node {id: 'b'}),"
                            + " (a)-[:is {id: 'e', label: 'L', w: 1}]->(b), (a)-[:LINK {directed: false}]->(b)");
        }
    }

    @Test
    void eachGraphHasItsOwnIdsUnlessTheyAreJoined() {
        String graph = "{nodes: {a: {}, b: {}}, edges: [{source: 'a', target: 'b'}]}";
        String document = "{graphs: [" + graph + ", " + graph + "]}";
        assertCreated(twice(document), 4, 2);
        for (String config : List.of("{keys: {Node: 'id'}}", "{idScope: 's'}")) {
            db.clearData();
            assertCreated(twice(document, config), 2, 2);
        }
        assertThat(refusal("{graphs: [" + graph + ", {edges: [{source: 'a', target: 'b'}]}]}", "{}"))
                .contains("graphs[1].edges[0].source");
    }

    @Test
    void whatWouldBeLostIsRefused() {
        assertThat(refusal("{graph: {nodes: {a: {}}, hyperedges: [{nodes: ['a']}]}}", "{}"))
                .contains("graph.hyperedges (line 1", "hyperedges cannot be stored");
        assertThat(refusal("{graph: {nodes: {a: {}}, links: [{source: 'a', target: 'a'}]}}", "{}"))
                .contains("graph.links", "would be lost");
        assertThat(refusal("{graph: {nodes: {a: {id: 'b'}, c: {metadata: 1}}}}", "{}"))
                .contains("graph.nodes.a.id", "graph.nodes.c.metadata");
    }
}
