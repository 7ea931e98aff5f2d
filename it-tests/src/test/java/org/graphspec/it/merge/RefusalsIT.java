package org.graphspec.it.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Documents and options that are wrong, and what the user is told. */
class RefusalsIT {
    @RegisterExtension
    static final Db db = Db.shared();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"nodes": [], "relationships": []}               | relationships (line 1, column 15) | Did you mean 'rels'?
            {"nodes": [{"props": {}}], "edges": [{}]}        | edges                 | Did you mean 'rels'?
            {"Nodes": [], "rels": []}                        | Nodes                 | Did you mean 'nodes'?
            {"meta": 1}                                      | meta                  | neither nodes nor rels
            {"nodes": [], "nodes": []}                       | nodes (line 1, column 15) | twice
            {"nodes": {}}                                    | nodes                 | Give a list
            {"nodes": []} {"nodes": []}                      | line 1, column 15     | more follows
            [{"props": {"a": 1, "a": 2}}]                    | [0].props.a           | twice
            [{"props": {}, "props": {}}]                     | [0].props             | twice
            [{"lables": ["A"]}]                              | [0].lables            | Did you mean 'labels'?
            [{"labels": [""]}]                               | [0].labels            | empty
            [{"labels": ["a\\u0000"]}]                       | [0].labels            | NUL
            [{"props": {"": 1}}]                             | [0].props             | empty
            [{"labels": "A", "matchLabels": "B"}]            | [0].matchLabels       | not among
            [{"props": {"qty": 1}, "update": ["qyt"]}]       | [0].update            | Did you mean 'qty'?
            [{"match": {"k": null}}]                         | [0].match.k           | null
            [{"match": 1}]                                   | [0].match             | true or false
            [{"replace": "yes"}]                             | [0].replace           | true or false
            [{"id": "a"}, {"id": "a"}]                       | [1].id                | unique
            [{}, {"start": 0, "type": "R"}]                  | [1].end               | needs start, end and type
            [{}, {"start": 0, "end": 0, "type": ""}]         | [1].type              | empty
            [{}, {"start": 0.5, "end": 0, "type": "R"}]      | [1].start             | index
            [{}, {"start": -1, "end": 0, "type": "R"}]       | [1].start             | index
            [{}, {"start": {"id": "x"}, "end": 0, "type": "R"}] | [1].start          | no node has the id 'x'
            [7]                                              | [0]                   | Give an object
            [{"props": {"v": NaN}}]                          | line 1                | Write null for a missing value
            [{},]                                            | line 1                | not valid JSON
            ``                                               | line 1                | empty
            """)
    void oneProblemGivesOneMessage(String document, String place, String words) {
        assertThat(db.refusal("import", document, Map.of())).contains("graphspec: " + place, words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "[]", "{\"$schema\": \"x\"}", "{\"nodes\": null, \"rels\": []}"})
    void anEmptyDocumentImportsNothing(String document) {
        assertThat(db.importing(document)).containsEntry("nodesCreated", 0L).containsEntry("warnings", List.of());
    }

    @Test
    void anUnknownTopLevelKeyIsAWarning() {
        assertThat(db.importing("{\"meta\": {\"nodes\": 1}, \"nodes\": [{\"match\": null, \"type\": null}]}"))
                .containsEntry("nodesCreated", 1L)
                .containsEntry(
                        "warnings",
                        List.of(
                                "unknown-key: meta (line 1, column 2): this key is not part of the format, and was ignored."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"match\": {\"k\": null}}", "{\"props\": {\"k\": 1}, \"exists\": true}"})
    void aRefusalListsTenProblemsAndTheTotal(String item) {
        assertThat(db.refusal("import", (item + "\n").repeat(25), Map.of()))
                .contains("25 problems, the first 10:", "[9]")
                .doesNotContain("[10]");
    }

    @Test
    void warningsAreBounded() {
        Map<String, Object> summary =
                db.importing("{\"match\": {\"k\": null}}\n".repeat(500), Map.of("onError", "skip"));

        assertThat(summary).containsEntry("skipped", 500L);
        assertThat((List<?>) summary.get("warnings")).hasSize(11).last().isEqualTo("null-match: 490 more like these.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {batchsize: 5}          | Did you mean 'batchSize'?
            {batchSize: 0}          | a whole number from 1
            {batchSize: '5'}        | wrong type
            {labels: 'ad'}          | Did you mean 'add'?
            {ids: 1}                | true or false
            {format: 'jsno'}        | Did you mean 'json'?
            {prune: {}}             | no default scope
            {prune: {label: 'A'}}   | Did you mean 'labels'?
            {prune: {labels: 'A', where: {k: null}}} | null
            """)
    void aWrongOptionIsRefused(String config, String words) {
        assertThat(db.refusal("import", "[{}]", Jsons.map(config))).contains("graphspec: config.", words);
    }

    @Test
    void aNullOptionIsAbsentButANullDocumentIsRefused() {
        assertThat(db.importing("[{}]", Jsons.map("{batchSize: null}"))).containsEntry("nodesCreated", 1L);
        assertThat(db.refusal("import", null, Map.of())).contains("the document is null");
    }

    @Test
    void deepNestingIsRefused() {
        String document = "[{\"props\": {\"v\": " + "[".repeat(100_000);

        assertThat(db.refusal("import", document, Map.of("nested", "json"))).contains("limit", "200");
    }

    @Test
    void aKeyCannotBreakALineOfTheMessage() {
        assertThat(db.refusal("import", "[{\"a\\nb\": 1}]", Map.of()))
                .contains("[0].a\\u000Ab")
                .doesNotContain("\n");
    }
}
