package org.graphspec.it.schema;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphspec.it.ContractCase;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The JSON Schema agrees with the importer. */
class SchemaIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String TEXT = Project.text(Project.root().resolve("docs/graphspec.schema.json"));
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final Schema SCHEMA = REGISTRY.getSchema(TEXT);

    /** What is wrong in the shape of the document, so that no database or cross-reference is needed to see it. */
    private static final Set<String> INVALID = Set.of(
            "mixed list",
            "nested list",
            "nested object",
            "misspelt key",
            "import opens no URL",
            "flatten",
            "cut-off text");

    private static boolean isValid(String json) {
        return SCHEMA.validate(json, InputFormat.JSON).isEmpty();
    }

    @Test
    void isASchema() {
        Schema draft = REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()));
        assertThat(draft.validate(TEXT, InputFormat.JSON)).isEmpty();
    }

    @Test
    void takesTheConfigsOfTables() {
        Stream.of("tables.json", "nested.json")
                .flatMap(file -> ContractCase.all(file).stream())
                .filter(each -> each.error() == null && each.options().containsKey("template"))
                .forEach(each -> assertThat(isValid(Jsons.write(each.options())))
                        .as(each.name())
                        .isTrue());
        assertThat(Stream.of("books.config.json", "orders.config.json"))
                .allMatch(name ->
                        isValid(Project.text(Project.root().resolve("samples").resolve(name))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{template: [{column: 'k'}]}",
                "{template: {columns: [1]}}",
                "{template: {nodes: [{columns: 'k', each: ['k']}]}}",
                "{template: {nodes: [{columns: 'k'}], types: {}}}",
                "{template: [{columns: 'k', typeFrom: 'k'}]}",
                "{template: [{columns: 'k'}, {start: 0, end: 0}]}",
                "{template: [{columns: 'k'}, {start: 0, end: 0, type: 'R', labelsFrom: 'k'}]}",
                "{template: [{columns: 'k'}], types: {k: 'number'}}",
                "{template: [{columns: 'k'}], types: {k: {case: 'title'}}}",
                "{template: [{columns: 'k'}], maxNames: 0}",
                "{template: [{columns: 'k'}], row: 'k'}"
            })
    void refusesTheConfigsThatAnImportDoes(String config) {
        assertThat(isValid(Jsons.json(config))).isFalse();
        assertThat(db.refusal("import", "k\n1", Jsons.map(config))).contains("config.");
    }

    @Test
    void judgesTheContractsCases() {
        List<ContractCase> cases = ContractCase.all("merge.json");
        assertThat(cases).extracting(ContractCase::name).containsAll(INVALID);
        for (ContractCase each : cases) {
            boolean invalid = INVALID.contains(each.name());
            if (each.error() == null && each.document() instanceof String text) {
                assertThat(text.replace("\uFEFF", "").lines()).as(each.name()).allMatch(SchemaIT::isValid);
            } else if (invalid || each.error() == null) {
                assertThat(isValid(Jsons.write(each.document())))
                        .as(each.name())
                        .isEqualTo(!invalid);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bicycle.json", "bicycle-array.json", "bicycle.jsonl"})
    void theSamplesAreValidAndGiveOneGraph(String name) {
        String text = Project.text(Project.root().resolve("samples").resolve(name));
        assertThat(name.endsWith("l") ? text.lines() : Stream.of(text)).allMatch(SchemaIT::isValid);
        assertThat(db.importing(text)).containsEntry("nodesCreated", 5L).containsEntry("relationshipsCreated", 5L);
        assertThat(db.importing(Project.text(Project.root().resolve("samples/bicycle.json"))))
                .containsEntry("nodesUnchanged", 5L)
                .containsEntry("relationshipsUnchanged", 5L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "[]",
                "{$schema: 'x'}",
                "{$schema: 'x', sources: [], batchSize: 5, prune: null, nullValues: 'NULL'}",
                "{sources: [{data: [], url: null, labels: 'add', $comment: 'none yet'}]}",
                "{nodes: null, meta: {by: 'x'}}",
                "{labels: 'A', props: {k: 1}, match: 'k', update: 'k', exists: false, id: 'a'}",
                "[{labels: null, props: null, match: null, update: null, replace: null, type: null}]",
                "[{update: {k: null}}, {start: '0', end: 0.0, type: 'R', labels: null, match: []}]",
                "{match: false, props: {k: [1, 2.5, {$type: 'Float', _value: 'NaN'}], d: [{$type: 'Date', _value: '2024-02-29'}]}}"
            })
    void bothAccept(String document) {
        assertThat(SCHEMA.validate(Jsons.json(document), InputFormat.JSON)).isEmpty();
        assertThat(db.importing(Jsons.json(document))).containsEntry("skipped", 0L);
    }

    @Test
    void acceptsJobs() {
        ContractCase.all("jobs.json")
                .forEach(
                        each -> assertThat(isValid(each.text())).as(each.name()).isTrue());
        assertThat(SCHEMA.validate(Project.text(Project.root().resolve("samples/depot/job.json")), InputFormat.JSON))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{sources: {}}",
                "{sources: [{}]}",
                "{sources: [{url: 'a', data: []}]}",
                "{sources: [{url: []}]}",
                "{sources: [{data: [], tempalte: []}]}",
                "{sources: [{data: [], batchSize: 5}]}",
                "{sources: [], onError: 'ignore'}",
                "{sources: [], prune: {}}",
                "{sources: [], batchsize: 5}"
            })
    void bothRefuseAJob(String job) {
        assertThat(isValid(Jsons.json(job))).isFalse();
        db.refusal("import", Jsons.json(job), Map.of());
    }

    @Test
    void bothAcceptTheSchemasExamples() {
        Matcher example = Pattern.compile("(?s)\"const\": \"(\\w+)\".*?\"examples\": \\[(\"[^\"]*\")")
                .matcher(TEXT.substring(TEXT.indexOf("\"typedValue\": {")));
        assertThat(example.results()
                        .map(each -> "{match: false, props: {k: {$type: '" + each.group(1) + "', _value: "
                                + each.group(2) + "}}}"))
                .hasSize(11)
                .allSatisfy(this::bothAccept);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3",
                "[3]",
                "{meta: 1}",
                "{nodes: {}}",
                "{nodes: [], edges: []}",
                "{nodes: [{type: 'A'}]}",
                "{labels: ['']}",
                "{labels: [1]}",
                "{replace: 'yes'}",
                "{id: 1}",
                "{props: {'': 1}}",
                "{props: {k: [1, null]}}",
                "{match: {k: null}}",
                "{props: {k: {$type: 'Day', _value: '2024-02-29'}}}",
                "{props: {k: {$type: 'Date', _value: '29/02/2024'}}}",
                "[{}, {start: 0, end: 0}]",
                "[{}, {start: 0, end: -1, type: 'R'}]",
                "[{}, {start: 0, end: 0.5, type: 'R'}]",
                "[{}, {start: 0, end: 'a', type: 'R'}]",
                "[{}, {start: 0, end: 0, type: 'R', matchLabels: ['A']}]"
            })
    void bothRefuse(String document) {
        assertThat(isValid(Jsons.json(document))).isFalse();
        db.refusal("import", Jsons.json(document), Map.of("format", "json"));
    }
}
