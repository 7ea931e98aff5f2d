package org.graphspec.it.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetectionIT extends LayoutTests {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{nodes: [{labels: ['A'], props: {a: 1}}], edges: [{start: 0, end: 0, type: 'R'}]}",
                "{nodes: [{id: 'a'}], elements: [{data: {id: 'b'}}], last: {identity: 1, labels: [], properties: {}}}",
                "[{labels: ['A'], props: {n: {identity: 1, labels: [], properties: {}}}}]",
                "{Nodes: [{id: 'a'}]}",
                "{links: [{source: 0, target: 0}], nodes: [{id: 'a'}, {props: {a: 1}}]}",
                "{nodes: [{id: 'a'}], edges: [{start: {id: 'a'}, end: {id: 'a'}, type: 'R'}]}",
                "{nodes: [{id: 'a'}], edges: [{source: 0, target: 0, type: 'R', props: {}}]}",
                "{nodes: [{id: 'a'}], edges: []}",
                "{nodes: [{id: 'a'}], rels: [{source: 'a', target: 'a'}]}",
                "{nodes: [{id: 'a'}], rels: [{start: {id: 'a'}, end: {id: 'a'}, type: 'relationship'}]}",
                "{nodes: [{id: 'a'}], links: [{source: 'a', target: 'a'}], rels: []}",
                "{nodes: [{id: 'a', labels: ['A'], properties: {a: 1}}], rels: []}",
                "{nodes: [{name: 'a'}]}",
                "{nodes: {a: {labels: ['A']}}, rels: {}}",
                "{graph: {nodes: {}}, nodes: [{id: 'a'}]}",
                "{graph: {nodes: [{labels: ['A'], props: {}}]}}",
                "{graph: {nodes: [{id: 'a'}], rels: []}}",
                "[{id: 'a', labels: ['A'], properties: {a: 1}}]",
                "[{type: 'node', id: 'a', props: {a: 1}}]",
                "[{type: 'node', start: 1, end: 1}, {id: 'a'}]",
                "{type: 'node', labels: ['A']}",
                "{}",
                "[]"
            })
    void ourOwnFormatRightOrWrongGoesToItsOwnReader(String document) {
        String text = Jsons.json(document);
        for (Object input : List.of(text, Jsons.parse(document))) {
            assertThat(db.call("validate", input, Map.of()))
                    .isEqualTo(db.call("validate", input, Map.of("format", "json")));
        }
        assertThat(db.call("validate", db.file("own.json", text), Map.of("load", true)))
                .isEqualTo(db.call("validate", text, Map.of("format", "json")));
    }

    @Test
    void nodeLinkNodesMayHaveLabels() {
        twice("{nodes: [{id: 'a', labels: ['A']}], links: [{source: 'a', target: 'a', type: 'R'}]}");
        assertData("CREATE (a:A {id: 'a'})-[:R]->(a)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {nodes: [{id: 1, label: 'a'}], edges: [{from: 1, to: 1}]}         | its edges have 'from', 'to' | 'node-link'
            {nodes: [{properties: {a: 1}}], links: [{source: 0, target: 0}]}  | its nodes have 'properties' | 'node-link'
            {entities: [{name: 'a'}], relations: []}                          | 'entities', 'relations'     | 'graph-document'
            [{name: 'a', age: 3}, {name: 'b'}]                                | a list of objects           | 'json'
            """)
    void unknownJsonIsRefusedWithWhatWasSeen(String document, String seen, String nearest) {
        assertThat(refusal(document, "{}")).contains(seen, "nearest formats are " + nearest, "template");
        assertThat(db.call("validate", Jsons.parse(document), Map.of()).toString())
                .contains("unknown-format");
    }
}
