package org.graphspec.it.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.Test;

class ApocIT extends LayoutTests {
    private static final String AXLE = "{type: 'node', id: '1', labels: ['P', 'Q'], properties: {name: 'Axle'}}";
    private static final String BARE = "{type: 'node', id: '2'}";
    private static final String FITS = "{id: '1', type: 'relationship', label: 'FITS', properties: {since: 2020},"
            + " start: {id: '1', labels: ['P', 'Q']}, end: {id: '2'}}";
    private static final String GRAPH = "CREATE (:P:Q {name: 'Axle'})-[:FITS {since: 2020}]->()";

    private static String list(String... items) {
        return "[" + String.join(",", items) + "]";
    }

    @Test
    void theFourLayoutsAreOneDocument() {
        String lines = Stream.of(AXLE, BARE, FITS).map(Jsons::json).collect(Collectors.joining("\n"));
        assertCreated(db.load(db.file("export.jsonl", lines), Map.of()), 2, 1);
        for (String layout : List.of(
                list(FITS, BARE, AXLE, AXLE, FITS),
                "{nodes: " + list(AXLE, BARE) + ", rels: " + list(FITS) + "}",
                "{rels: {'1': " + FITS + "}, nodes: {'1': " + AXLE + ", '2': " + BARE + "}}")) {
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
        assertThat(twice(FITS).get("warnings").toString()).contains("idScope");
    }

    @Test
    void aScopeJoinsFilesAndFollowsChanges() {
        String scope = "{idScope: 'crm'}";
        twice(list(AXLE.replace("Axle", "Axles").replace(", 'Q'", ""), BARE), scope);
        twice(FITS.replace("2020", "1999"), scope);
        twice(list(AXLE, BARE, FITS), scope);
        assertThat(db.value("MATCH (n:P) RETURN n._importId")).isEqualTo("crm:1");
        assertData(GRAPH);
    }

    @Test
    void keysFindStoredNodes() {
        db.run("CREATE (:Q {name: 'Axle', grams: 30})");
        twice(list(AXLE), "{keys: {P: ['sku'], Q: ['name']}}");
        db.assertGraph("CREATE (:P:Q {name: 'Axle', grams: 30})");
        assertThat(refusal(list(AXLE), "{keys: {P: ['nmae']}}"))
                .contains("'nmae', a key of 'P'", "Did you mean 'name'");
    }

    @Test
    void mistakesAreRefusedInPlace() {
        assertThat(refusal(
                        list(
                                AXLE,
                                AXLE.replace("Axle", "Bolt"),
                                "{type: 'node', id: '3', props: {}}",
                                "{n: 1}",
                                "5",
                                "{type: 'relationship', label: 'R', start: 1, end: {}}"),
                        "{}"))
                .contains("6 problems", "[1].id", "[2].props", "[3].type", "[4] (", "[5].start", "[5].end.id");
    }
}
