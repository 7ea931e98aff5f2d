package org.graphspec.it.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.graphspec.it.Project;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublicLayoutsIT extends LayoutTests {
    private static String url(String path) {
        return db.file(path, Project.bytes(Project.publicData(path)));
    }

    @ParameterizedTest
    @CsvSource({
        "apoc-export-json/all.json, 3, 1",
        "apoc-export-json/all_array.json, 3, 1",
        "apoc-export-json/all_fields.json, 3, 1",
        "apoc-export-json/all_id_as_keys.json, 3, 1",
        "apoc-export-json/importPointValues.json, 4, 0",
        "apoc-export-json/multiLabels.json, 16, 4",
        "apoc-export-json/nodes_without_labels.json, 1, 0",
        "arrows/runway-data-model.json, 4, 4",
        "arrows/mssql-schema.json, 20, 107",
        "arrows/runway-people-pets.json, 5, 6",
        "cytoscape/desktop-small.cyjs, 14, 16",
        "cytoscape/compound-array.json, 28, 35",
        "cytoscape/edge-types-array.json, 23, 18",
        "cytoscape/ipycytoscape-cola.json, 50, 55",
        "graph-document/langchain.graph_documents.jsonl, 6, 5",
        "graph-document/graphrag.graph.json, 9, 13",
        "browser/movies-records.json, 171, 253",
        "browser/paths-records.json, 22, 45",
        "browser/http-graph.json, 25, 26",
        "d3-node-link/miserables.json, 77, 254",
        "json-graph-format/car_graphs.json, 7, 4",
        "json-graph-format/empty_test.json, 0, 0",
        "json-graph-format/les_miserables.json, 77, 254",
        "json-graph-format/test.network.json, 9, 8",
        "json-graph-format/usual_suspects.json, 2, 1"
    })
    void itLoadsAsItIsAndThenChangesNothing(String path, long nodes, long relationships) {
        String url = url(path);
        assertCreated(db.load(url, Map.of()), nodes, relationships);
        assertThat(db.load(url, Map.of()))
                .containsEntry("nodesUnchanged", nodes)
                .containsEntry("relationshipsUnchanged", relationships);
        assertThat(db.value("RETURN COUNT { () } + COUNT { ()-->() }")).isEqualTo(nodes + relationships);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hyper-directed.json", "hyper-undirected.json"})
    void hyperedgesAreRefusedByName(String name) {
        assertThat(db.refusal("load", url("json-graph-format/" + name), Map.of()))
                .contains("hyperedges cannot be stored");
    }
}
