package org.graphspec.it.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphspec.it.table.Tables.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.Project;
import org.graphspec.it.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole replies of APIs: the sample, public ones, and the template that a refusal offers for them. */
class RepliesIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final Path SAMPLES = Project.root().resolve("samples");

    private static String publicFile(String name) {
        return db.file(name, Project.bytes(Project.publicData("nested-json/" + name)));
    }

    @Test
    void theSampleLoadsAlikeThroughTheCommandLine() throws Exception {
        Map<String, Object> config = Jsons.map(Project.text(SAMPLES.resolve("orders.config.json")));
        assertThat(db.importing(Project.text(SAMPLES.resolve("orders-1.json")), config))
                .containsEntry("nodesCreated", 6L)
                .containsEntry("relationshipsCreated", 5L);
        List<String> expected = db.graph();

        Run run = Run.of(SAMPLES, "", "convert", "orders-1.json", "--config", "orders.config.json", "--to", "json");
        assertThat(run.exitCode()).as(run.err()).isZero();
        db.clearData();
        db.importing(run.out());
        assertThat(db.graph()).isEqualTo(expected);
    }

    @Test
    void gitHubsJobsLoadWithTheirSteps() {
        db.load(
                publicFile("github-jobs.json"),
                config("""
                [{labels: 'Job', columns: ['id', 'name', 'started_at'], match: 'id'},
                 {each: 'steps', labels: 'Step', columns: ['*', '$parent.id'], match: ['$parent.id', 'number']},
                 {start: 0, end: 1, type: 'RAN'}]""", "rows: 'jobs', types: {started_at: 'datetime', 'steps.started_at': 'datetime'}"));
        assertThat(db.value(
                        "RETURN [COUNT { (:Job) }, COUNT { (:Job)-[:RAN]->(s:Step WHERE s.started_at.year > 2000) }]"))
                .isEqualTo(List.of(2L, 6L));
    }

    @Test
    void crossrefsJournalsLoadWithTheirNumbers() {
        db.load(
                publicFile("crossref-journals.json"),
                config("""
                [{labels: 'Journal', columns: ['title', 'ISSN', 'counts.*'], match: 'ISSN'},
                 {each: 'issn-type', labels: 'Issn', columns: 'value', match: 'value'},
                 {start: 0, end: 1, typeFrom: 'type'}]""", "rows: 'message.items', types: {'issn-type.type': {case: 'upper'}}"));
        assertThat(db.value("RETURN [COUNT { (:Journal) }, COUNT { (:Journal)-[:PRINT|ELECTRONIC]->(:Issn) }]"))
                .isEqualTo(List.of(20L, 40L));
    }

    /** The config at the end of the refusal of a file without one. */
    private static String starter(String url) {
        String refusal = db.refusal("load", url, Map.of());
        return refusal.substring(refusal.lastIndexOf('\n') + 1);
    }

    private static Map<String, Object> loadWith(String url, String config) {
        return db.run("CALL graphspec.load($url, " + config + ")", Map.of("url", url))
                .get(0);
    }

    @Test
    void theStarterKnowsNestedRows() {
        String url = db.file("orders-1.json", Project.bytes(SAMPLES.resolve("orders-1.json")));
        assertThat(starter(url))
                .isEqualTo("{rows: 'data.orders', template: {nodes: [{labels: ['Orders'], columns: ['no', 'placed',"
                        + " 'ship.city', 'tags'], match: ['no']}, {each: 'lines', labels: ['Lines'], columns: ['sku',"
                        + " 'name', 'qty'], match: ['sku']}], rels: [{start: 0, end: 1, type: 'HAS_LINES'}]}}");
        assertThat(loadWith(url, starter(url))).containsEntry("nodesCreated", 4L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [{"sku": "a", "it's": 1}, {"sku": "b"}]              | {template: {nodes: [{labels: ['Parts'], columns: ['sku', 'it\\'s'], match: ['sku']}]}}
            {"results": [{"n": 1}]} {"results": [{"n": 2}]}      | {rows: 'results', template
            {"bins": {"A1": {"size": 3}, "B2": {"size": 3}}}     | {rows: 'bins', template: {nodes: [{labels: ['Bins'], columns: ['$key', 'size'], match: ['$key']}]}}
            [{"page": 1}, [{"n": 1}, {"n": 2}]]                  | {rows: '[1]', template
            """)
    void theStarterLoadsAsItIs(String document, String start) {
        String url = db.file("parts.json", document);
        assertThat(starter(url)).startsWith(start);
        assertThat(loadWith(url, starter(url))).containsEntry("nodesCreated", 2L);
    }

    @ParameterizedTest
    @CsvSource({"github-jobs.json, jobs", "crossref-journals.json, message.items"})
    void theStarterLoadsPublicReplies(String file, String rows) {
        String url = publicFile(file);
        assertThat(starter(url)).startsWith("{rows: '" + rows + "'").contains("each: ");
        assertThat((Long) loadWith(url, starter(url)).get("relationshipsCreated"))
                .isPositive();
    }
}
