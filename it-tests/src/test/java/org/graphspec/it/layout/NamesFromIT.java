package org.graphspec.it.layout;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamesFromIT extends LayoutTests {
    private static final String NAMES = "{labelsFrom: 'kind', typeFrom: 'rel'}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{nodes: [{id: 'a', kind: ['A', 7]}, {id: 'b', kind: ''}], links: [{source: 'a', target: 'b', rel: 'R'}, {source: 'a', target: 'b'}]}",
                "{graph: {nodes: {a: {metadata: {kind: ['A', 7]}}, b: {}}, edges: [{source: 'a', target: 'b', metadata: {rel: 'R'}}, {source: 'a', target: 'b'}]}}",
                "[{data: {id: 'a', kind: ['A', 7]}}, {data: {id: 'b'}}, {data: {source: 'a', target: 'b', rel: 'R'}}, {data: {source: 'a', target: 'b'}}]"
            })
    void aPropertyBecomesTheLabelOrType(String document) {
        twice(document, NAMES);
        assertData("CREATE (a:A:`7` {id: 'a'})-[:R]->(b:Node {id: 'b'}), (a)-[:LINK]->(b)");
    }

    @Test
    void theFilesOwnNamesAreKept() {
        twice(
                "{nodes: [{id: 'a', labels: ['A'], kind: 'B'}], links: [{source: 'a', target: 'a', type: 'T', rel: 'R'}]}",
                NAMES);
        assertData("CREATE (a:A:B {id: 'a'})-[:R {type: 'T'}]->(a)");
    }

    @Test
    void underAScopeAChangedKindUpdatesTheNode() {
        twice("[{data: {id: 'a', kind: 'A'}}]", "{labelsFrom: 'kind', idScope: 's'}");
        twice("[{data: {id: 'a', kind: 'B'}}]", "{labelsFrom: 'kind', idScope: 's'}");
        assertData("CREATE (:B {id: 'a'})");
    }

    @Test
    void mistakesAreNamed() {
        String document = "[{data: {id: 'a', kind: 'A', at: {x: 1}}}, {data: {id: 'b', kind: 'B'}}]";
        assertThat(refusal(document, "{labelsFrom: 'kind', maxNames: 1}")).contains("[1].data.kind", "maxNames");
        assertThat(refusal(document, "{labelsFrom: 'at'}")).contains("[0].data.at", "labelsFrom found an object");
        assertThat(twice(document, "{labelsFrom: 'knid'}").get("warnings").toString())
                .contains("config.labelsFrom", "Did you mean 'kind'");
    }
}
