package org.graphspec.it.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.Test;

class ApocIT extends LayoutTests {
    private static final String ANA = "{type: 'node', id: '1', labels: ['P', 'Q'], properties: {name: 'Ana'}}";
    private static final String BARE = "{type: 'node', id: '2'}";
    private static final String KNOWS = "{id: '1', type: 'relationship', label: 'KNOWS', properties: {since: 2020},"
            + " start: {id: '1', labels: ['P', 'Q']}, end: {id: '2'}}";
    private static final String GRAPH = "CREATE (:P:Q {name: 'Ana'})-[:KNOWS {since: 2020}]->()";

    private static String list(String... items) {
        return "[" + String.join(",", items) + "]";
    }

    @Test
    void theFourLayoutsAreOneDocument() {
        String lines = Stream.of(ANA, BARE, KNOWS).map(Jsons::json).collect(Collectors.joining("\n"));
        assertCreated(db.load(db.file("export.jsonl", lines), Map.of()), 2, 1);
        for (String layout : List.of(
                list(KNOWS, BARE, ANA, ANA, KNOWS),
                "{nodes: " + list(ANA, BARE) + ", rels: " + list(KNOWS) + "}",
                "{rels: {'1': " + KNOWS + "}, nodes: {'1': " + ANA + ", '2': " + BARE + "}}")) {
            assertCreated(twice(layout), 0, 0);
        }
        assertData(GRAPH);
    }

    @Test
    void pointsComeBackAsPoints() {
        twice("{type: 'node', id: 0, properties: {a: {crs: 'wgs-84', latitude: 1.5, longitude: 2, height: null},"
                + " b: [{x: 1, y: 2, z: 3}], c: {latitude: 1, longitude: 2, height: 3}, d: {x: 1}, e: '2024-02-29'}}");
        assertData("CREATE ({a: point({latitude: 1.5, longitude: 2}), b: [point({x: 1, y: 2, z: 3})],"
                + " c: point({latitude: 1, longitude: 2, height: 3}), d: '{\"x\":1}', e: '2024-02-29'})");
        assertThat(refusal("{type: 'node', id: 0, properties: {a: {latitude: 100, longitude: 2}}}", "{}"))
                .contains("[0].properties.a (line 1", "off the globe");
    }

    @Test
    void endsMayBeDescribedOnlyInRelationships() {
        String loop =
                "{type: 'relationship', id: '%d', label: 'R', start: {id: '7', labels: ['P'], properties: {n: 1}},"
                        + " end: {id: '7', labels: ['P'], properties: {n: 1}}}";
        twice("{nodes: [], rels: " + list(loop.replace("%d", "1"), loop.replace("%d", "2")) + "}");
        assertData("CREATE (p:P {n: 1}), (p)-[:R]->(p), (p)-[:R]->(p)");
        assertThat(twice(KNOWS).get("warnings").toString()).contains("idScope");
    }

    @Test
    void aScopeJoinsFilesAndFollowsChanges() {
        String scope = "{idScope: 'crm'}";
        twice(list(ANA.replace("Ana", "Anna").replace(", 'Q'", ""), BARE), scope);
        twice(KNOWS.replace("2020", "1999"), scope);
        twice(list(ANA, BARE, KNOWS), scope);
        assertThat(db.value("MATCH (n:P) RETURN n._importId")).isEqualTo("crm:1");
        assertData(GRAPH);
    }

    @Test
    void keysFindStoredNodes() {
        db.run("CREATE (:Q {name: 'Ana', age: 30})");
        twice(list(ANA), "{keys: {P: ['email'], Q: ['name']}}");
        db.assertGraph("CREATE (:P:Q {name: 'Ana', age: 30})");
        assertThat(refusal(list(ANA), "{keys: {P: ['nmae']}}")).contains("'nmae', a key of 'P'", "Did you mean 'name'");
    }

    @Test
    void mistakesAreRefusedInPlace() {
        assertThat(refusal(
                        list(
                                ANA,
                                ANA.replace("Ana", "Bo"),
                                "{type: 'node', id: '3', props: {}}",
                                "{n: 1}",
                                "5",
                                "{type: 'relationship', label: 'R', start: 1, end: {}}"),
                        "{}"))
                .contains("6 problems", "[1].id", "[2].props", "[3].type", "[4] (", "[5].start", "[5].end.id");
    }
}
