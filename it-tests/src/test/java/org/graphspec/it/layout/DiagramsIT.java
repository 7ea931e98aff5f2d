package org.graphspec.it.layout;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagramsIT extends LayoutTests {
    private static final String NODES =
            "{data: {id: 'a', w: 1.5}, position: {x: 1, y: 2}, classes: 'big red'}, {data: {id: 2, parent: 'a'}}";
    private static final String EDGE = "{data: {id: 'e', source: 'a', target: '2'}}";
    private static final String ARROWS = "{style: {radius: 50}, nodes: ["
            + "{id: 'n0', position: {x: 0, y: 0}, caption: 'Ines', labels: [], properties: {'': ''}, style: {}},"
            + " {id: 'n1', position: {x: 9, y: 0}, caption: '', labels: ['Book'], properties: {pages: '12'}}],"
            + " relationships: [{id: 'n0', fromId: 'n0', toId: 'n1', type: 'WROTE', properties: {}},"
            + " {id: 'n1', fromId: 'n1', toId: 'n1', type: '', properties: {a: 'b'}}]}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[" + EDGE + ", " + NODES + "]",
                "{elements: [" + NODES + ", " + EDGE + "], zoom: 1}",
                "{data: [], directed: true, multigraph: false, elements: {edges: [" + EDGE + "], nodes: [" + NODES
                        + "]}}",
                "{nodes: [" + NODES + "], edges: [" + EDGE + "]}"
            })
    void cytoscapeElementsLoadInEveryWrapping(String document) {
        assertThat(twice(document).get("warnings").toString()).contains("not stored", "'position'");
        assertData(
                "CREATE (:Node {id: 'a', w: 1.5, classes: ['big', 'red']})-[:LINK {id: 'e'}]->(:Node {id: 2, parent: 'a'})");
    }

    @Test
    void aCytoscapeEdgeToAMissingNodeIsRefusedOrSkipped() {
        String document = "[{data: {id: 'a'}}, " + EDGE + "]";
        assertThat(refusal(document, "{}")).contains("[1].data.target (line 1", "no node has the id '2'");
        assertThat(twice(document, "{onError: 'skip'}"))
                .containsEntry("skipped", 1L)
                .containsEntry("nodesCreated", 1L);
    }

    @ParameterizedTest
    @ValueSource(strings = {ARROWS, "{diagramName: 'd', graph: " + ARROWS + "}"})
    void anArrowsDiagramKeepsAllButItsLooks(String document) {
        assertThat(twice(document).get("warnings").toString()).contains("style", "'position'");
        assertCreated(twice(document.replace("x: 9", "x: 10")), 0, 0);
        assertData("CREATE (:Node {caption: 'Ines'})-[:WROTE]->(b:Book {pages: '12'}), (b)-[:LINK {a: 'b'}]->(b)");
    }

    /** If this fails, a file that users have loaded would load a second time. */
    @Test
    void storedIdentitiesNeverChange() {
        String loop = "{data: {source: 'a', target: 'a', w: 1}}";
        twice("[{data: {id: 'a', v: [1.5, 2], w: {t: true, n: null}}}, " + loop + ", " + loop + "]");
        assertThat(db.value("MATCH (n)-[r]->() RETURN min(n._importId + ' ' + r._importId)"))
                .isEqualTo("93adf90af76241a4:a 0c62086b3b96b3af:1");
    }
}
