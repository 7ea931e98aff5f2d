package org.graphspec.it.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryResultIT extends LayoutTests {
    private static final String A = "{identity: 1, labels: ['A'], properties: {n: 1}}";
    private static final String B = "{identity: 2, labels: [], properties: {}}";
    private static final String R = "{identity: 1, start: 1, end: 2, type: 'R', properties: {w: 0.5}}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{x: null}, {r: " + R + ", b: " + B + "}, {start: " + A + ", nodes: [[" + B + "]], r: " + R + "}]",
                "[{p: {start: " + A + ", end: " + B + ", segments: [{start: " + A + ", relationship: " + R + ", end: "
                        + B + "}], length: 1.0}}]",
                "{records: [{keys: ['a'], length: 3, _fields: [{identity: {low: 1, high: 0}, labels: ['A'], properties: {n: {low: 1, high: 0}}}, "
                        + B + ", " + R + "], _fieldLookup: {a: 0}}], summary: {query: {text: 'q'}}}",
                "{results: [{columns: ['a'], data: [{row: [{n: 1}], meta: [{id: 1, elementId: 'e', type: 'node', deleted: false}], graph: {"
                        + "nodes: [{id: '1', labels: ['A'], properties: {n: 1}}, {id: '2', labels: [], properties: {}}], relationships:"
                        + " [{id: '1', type: 'R', startNode: '1', endNode: '2', properties: {w: 0.5}}]}}]}], errors: []}",
                "{data: {fields: ['p'], values: [[[{elementId: 'a', labels: ['A'], properties: {n: 1}}, {elementId: 'r', startNodeElementId: 'a',"
                        + " endNodeElementId: 'b', type: 'R', properties: {w: 0.5}}, {elementId: 'b', labels: [], properties: {}}]]]}, bookmarks: ['x']}",
                "{data: {fields: ['p'], values: [[{'$type': 'Path', _value: [{'$type': 'Node', _value: {_element_id: 'a', _labels: ['A'], _properties:"
                        + " {n: {'$type': 'Integer', _value: '1'}}}}, {'$type': 'Relationship', _value: {_element_id: 'r', _start_node_element_id: 'a',"
                        + " _end_node_element_id: 'b', _type: 'R', _properties: {w: {'$type': 'Float', _value: '0.5'}}}},"
                        + " {'$type': 'Node', _value: {_element_id: 'b', _labels: [], _properties: {}}}]}]]}}",
                "[{header: {fields: ['p']}}, {data: [{'..': [{'()': [2, [], {}]}, {'<-': [1, 2, 'R', 1, {w: {R: '0.5'}}]}, {'()': [1, ['A'], {n: 1}]}]}]}]",
                "{r: {type: 'relationship', id: '1', label: 'R', properties: {w: 0.5}, start: {id: '1', labels: ['A'], properties: {n: 1}}, end: {id: '2'}}}"
            })
    void everyClientsResultGivesTheSameGraph(String result) {
        Map<String, Object> summary = twice(result);
        assertThat(summary).containsEntry("nodesUnchanged", 0L).containsEntry("relationshipsUnchanged", 0L);
        assertThat(summary.get("warnings").toString()).doesNotContain("not stored");
        assertData("CREATE (:A {n: 1})-[:R {w: 0.5}]->()");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {low: -1, high: 0}                                      | 4294967295
            {year: 2024, month: {low: 2, high: 0}, day: 29}         | date('2024-02-29')
            {hour: 1, minute: 2, second: 3, nanosecond: 0}          | localtime('01:02:03')
            {year: 2024, month: 1, day: 2, hour: 1, minute: 2, second: 3, nanosecond: 0, timeZoneId: 'Europe/Paris'} | datetime('2024-01-02T01:02:03[Europe/Paris]')
            {months: 1, days: 2, seconds: 3, nanoseconds: 0}        | duration('P1M2DT3S')
            {srid: {low: 4326, high: 0}, x: 4.9, y: 52}             | point({longitude: 4.9, latitude: 52})
            {type: 'Point', coordinates: [1, 2], crs: {srid: 7203}} | point({x: 1, y: 2})
            {'$type': 'List', _value: [{'$type': 'String', _value: 'a'}]} | ['a']
            {'$type': 'Boolean', _value: true}                      | true
            {'$type': 'Date', _value: '2024-02-29'}                 | date('2024-02-29')
            {T: '2024-01-02T01:02:03+01:00'}                        | datetime('2024-01-02T01:02:03+01:00')
            {'[]': [{R: '4294967295'}]}                             | [4294967295]
            {year: 'next'}                                          | '{"year":"next"}'
            """)
    void valuesKeepTheirTypes(String given, String stored) {
        twice("[{n: {identity: 1, labels: ['A'], properties: {v: " + given + "}}}]");
        assertData("CREATE (:A {v: " + stored + "})");
    }

    @Test
    void whatIsMissingOrLeftOutIsNamed() {
        String partial = "[{a: " + A + ", r: " + R + ", score: 2}]";
        assertThat(refusal(partial, "{}"))
                .contains("[0].r.end (line 1", "no node has the id '2'", "return the relationship's nodes");
        assertThat(twice(partial, "{onError: 'skip'}").get("warnings").toString())
                .contains("'score'");
        assertThat(refusal(
                        "{results: [{columns: ['a'], data: [{row: [{n: 1}], meta: [{id: 1, type: 'node'}]}]}], errors: []}",
                        "{}"))
                .contains("resultDataContents");
        assertThat(refusal("{results: [], errors: [{message: 'out of memory'}]}", "{}"))
                .contains("the query failed", "out of memory");
        assertCreated(twice("{data: {fields: ['n'], values: []}}"), 0, 0);
    }
}
