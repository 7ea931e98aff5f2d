package org.graphspec.it.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphspec.it.job.Jobs.PARTS;
import static org.graphspec.it.job.Jobs.gzip;
import static org.graphspec.it.job.Jobs.json;
import static org.graphspec.it.job.Jobs.warnings;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.it.ContractCase;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a job means, with its sources inline. */
class JobIT {
    @RegisterExtension
    static final Db db = Db.shared();

    static List<ContractCase> cases() {
        return ContractCase.all("jobs.json");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theCases(ContractCase example) {
        example.check(db, "import", example.text());
        example.check(db, "import", example.document());
        example.check(db, "import", example.text().getBytes(UTF_8));
    }

    /** Free items and rows in turn, with ends by index and id, forward too, and a policy of their own. */
    private static final List<Map<String, Object>> MIXED = List.of(
            Map.of(
                    "data",
                    "k,to,w\na,b,1\nb,c,2\n",
                    "types",
                    Map.of("w", "integer"),
                    "template",
                    json("[{'labels': ['Part', 'New'], 'matchLabels': ['Part'], 'columns': ['k', 'w'], 'match': ['k']},"
                            + " {'labels': ['Part'], 'columns': {'k': 'to'}, 'match': ['k'], 'update': false},"
                            + " {'start': 0, 'end': 1, 'type': 'FITS', 'columns': ['w']}]")),
            Map.of(
                    "data",
                    json("[{'start': 1, 'end': {'id': 'x'}, 'type': 'FITS', 'props': {'w': 9}},"
                            + " {'labels': ['Part'], 'props': {'k': 'a', 'w': null}, 'match': ['k']},"
                            + " {'id': 'x', 'labels': ['Part'], 'props': {'k': 'b'}, 'match': ['k']}]"),
                    "labels",
                    "add",
                    "nulls",
                    "ignore"),
            Map.of("data", "@prefix ex: <http://one.example/> . ex:a ex:size 1 ; ex:near ex:b ."),
            Map.of(
                    "data",
                    List.of(Map.of("k", "a", "to", "b", "w", 5L)),
                    "template",
                    json("[{'labels': ['Part'], 'columns': ['k'], 'match': ['k'], 'update': false},"
                            + " {'labels': ['Part'], 'columns': {'k': 'to'}, 'match': ['k'], 'update': false},"
                            + " {'start': 0, 'end': 1, 'type': 'FITS', 'columns': ['w']}]")),
            Map.of(
                    "data",
                    "@prefix ex: <http://two.example/> . @prefix o: <http://one.example/> . o:a o:size 2 ; ex:size 3 ."),
            Map.of(
                    "data",
                    json("{'rels': [{'start': 1, 'end': {'id': 'x'}, 'type': 'HOLDS'}],"
                            + " 'nodes': [{'id': 'x', 'labels': ['Part'], 'props': {'k': 'b', 'w': null}, 'match': ['k']},"
                            + " {'labels': ['Bin'], 'props': {'no': 1}}]}")));

    private static List<String> oneByOne() {
        for (Map<String, Object> source : MIXED) {
            Map<String, Object> options = new HashMap<>(source);
            db.importing(options.remove("data"), options);
        }
        List<String> graph = db.graph();
        db.clearData();
        return graph;
    }

    @Test
    void theGraphIsThatOfItsSourcesInOrder() {
        List<String> expected = oneByOne();
        for (Map<String, ?> config : List.of(
                Map.<String, Object>of(),
                Map.of("batchSize", 1),
                Map.of("batchSize", 4, "ids", true),
                Map.of("batchSize", "auto"),
                Map.of("batchSize", 2, "concurrency", 2))) {
            db.importing(Map.of("sources", MIXED), config);
            assertThat(db.graph()).as("%s", config).isEqualTo(expected);
            db.clearData();
        }
        db.importing(Jsons.write(Map.of("sources", MIXED, "batchSize", 3)));
        assertThat(db.graph()).isEqualTo(expected);
    }

    @Test
    @SuppressWarnings("unchecked")
    void generatedCypherKeepsEachSourcesOptions() {
        List<String> expected = oneByOne();
        for (Map<String, Object> row : db.call("cypher", Map.of("sources", MIXED, "batchSize", "auto"), Map.of())) {
            db.run((String) row.get("statement"), (Map<String, Object>) row.get("parameters"));
        }
        assertThat(db.graph()).isEqualTo(expected);
        assertThat(db.refusal("cypher", Map.of("sources", MIXED, "prune", Map.of("labels", "Part")), Map.of()))
                .contains("prune", "not for generated Cypher");
    }

    @Test
    void previewsAgreeWithTheImport() {
        Map<String, Object> job = Map.of("sources", MIXED, "dryRun", false);
        Map<String, Object> dry = new HashMap<>(db.importing(job, Map.of("dryRun", true)));
        assertThat(db.call("diff", job, Map.of()))
                .extracting(row -> row.get("path"))
                .contains("sources[5].data: nodes[1]", "sources[1].data: [0]");
        assertThat(db.graph()).isEmpty();
        dry.remove("timeMillis");
        assertThat(db.importing(job)).containsAllEntriesOf(dry);
    }

    @Test
    void nodeIdsFollowEachOther() {
        Object ids = db.importing(
                        json(
                                "{'ids': true, 'sources': [{'data': 'k\\na\\nb', " + PARTS + "},"
                                        + " {'data': [{'start': 1, 'end': 1, 'type': 'T'}, {'labels': ['Part'], 'props': {'k': 'c'}}]}]}"))
                .get("nodeIds");
        List<Object> expected =
                new ArrayList<>((List<?>) db.value("MATCH (n) WITH n ORDER BY n.k RETURN collect(elementId(n))"));
        expected.add(2, null);
        assertThat(ids).isEqualTo(expected);
    }

    @Test
    void optionsGoFromTheSourceOverTheJobOverTheCall() {
        String source = "{'data': 'k,v\\n%s,x\\n%s,y\\n%s,z', " + PARTS + "%s}";
        String own = source.formatted("a", "b", "c", ", 'nullValues': ['x']");
        String plain = source.formatted("d", "e", "f", "");
        Map<String, Object> call = Map.of("nullValues", List.of("z"));
        db.importing(json("{'nullValues': ['y'], 'sources': [" + own + ", " + plain + "]}"), call);
        db.importing(json("{'sources': [" + source.formatted("g", "h", "i", "") + "]}"), call);
        assertThat(db.value("MATCH (n) WHERE n.v IS NULL WITH n ORDER BY n.k RETURN collect(n.k)"))
                .isEqualTo(List.of("a", "e", "i"));
    }

    @Test
    void anOptionWarnsOnlyIfNoSourceThatHasItUsesIt() {
        assertThat(warnings(db.importing(json("{'trim': true, 'idScope': 's', 'sources': [{'data': 'k\\na', " + PARTS
                        + "}, {'data': [], 'delimiter': ';'}]}"))))
                .containsExactly(
                        "ignored: sources[1].delimiter: this option has no effect on the format 'json'.",
                        "ignored: idScope: this option has no effect on any source of the job.");
    }

    @Test
    void typesForAllSourcesNeedNotFitEach() {
        String job = json("{" + PARTS + ", 'types': {'k': 'integer', 'v': 'float', 'tpyo': 'date'},"
                + " 'sources': [{'data': 'Parts in stock\\n\\nk,v\\n1,2'},"
                + " {'data': 'k\\n1\\n2'}, {'data': [{'k': '3'}, {'k': 1}]}]}");
        assertThat(warnings(db.importing(job)))
                .filteredOn(line -> line.contains("types"))
                .containsExactly("ignored: types.tpyo: no source of the job has this column. Check its spelling.");
        assertThat(db.value("MATCH (n) WITH n ORDER BY n.k RETURN collect([n.k, n.v])"))
                .hasToString("[[1, 2.0], [2, null], [3, null]]");
        assertThat(db.refusal(
                        "import",
                        json("{'sources': [{'data': 'k\\n1', 'types': {'v': 'float'}, " + PARTS + "}]}"),
                        Map.of()))
                .contains("sources[0].types.v");
    }

    @Test
    void aLaterModelFindsAnEarlierOne() {
        byte[] model = Project.bytes(Project.root().resolve("samples/plant.tg"));
        String egf = Project.text(Project.root().resolve("samples/instruments.egf"));
        db.importing(model, Map.of("model", "a"));
        db.importing(egf);
        db.importing(model, Map.of("model", "a"));
        List<String> expected = db.graph();
        db.clearData();
        Map<String, Object> source = Map.of("data", model, "model", "a");
        db.importing(Map.of("batchSize", 50, "sources", List.of(source, Map.of("data", egf), source)));
        assertThat(db.graph()).isEqualTo(expected);
    }

    @Test
    void inlineDataCarriesBytesAndAName() {
        byte[] packed = gzip("k\tv\na\t1,2\n");
        String template = json("[{'labels': ['Part'], 'columns': '*'}]");
        db.importing(Map.of(
                "template",
                template,
                "sources",
                List.of(
                        Map.of("data", packed, "name", "parts.tsv.gz"),
                        Map.of("data", "k\né".getBytes(ISO_8859_1), "encoding", "latin1"),
                        Map.of("data", List.of(Map.of("k", "b", "on", LocalDate.of(2024, 2, 29)))))));
        db.importing(json("{'sources': [{'data': {'$type': 'Base64', '_value': '"
                + Base64.getEncoder().encodeToString(gzip("k\nc")) + "'}, " + PARTS + "}]}"));
        db.assertGraph("CREATE (:Part {k: 'a', v: '1,2'}), (:Part {k: 'é'}), (:Part {k: 'b', on: date('2024-02-29')}),"
                + " (:Part {k: 'c'})");
    }

    @Test
    void validateListsTheProblemsOfEverySource() {
        String job = json("{'sources': [{'data': '{', 'name': 'a.json'},\n"
                + "{'data': 'k\\nmany', 'name': 'b.csv', 'types': {'k': 'integer'}, " + PARTS + "},\n"
                + "{'data': {'nodes': [\n{'lables': []}]}},\n"
                + "{'data': 'id\\n1', 'name': 'd.csv', 'template': [{'columns': ['k']}]}]}");
        assertThat(db.call("validate", job, Map.of()))
                .extracting(row -> row.get("code") + " " + row.get("path") + " " + row.get("line"))
                .containsExactly(
                        "syntax a.json 1",
                        "bad-value b.csv: k 2",
                        "unknown-key sources[2].data: nodes[0].lables 4",
                        "unknown-column d.csv: sources[3].template[0].columns null");
    }

    @Test
    void theEnginesProblemsNameTheirFileAndFollowItsPolicy() {
        String needs = "'template': [{'labels': ['Part'], 'columns': ['k'], 'exists': true}]";
        String job = json("{'sources': [{'data': 'k\\na', " + PARTS + "}, {'data': 'k\\nb', 'name': 'may.csv',"
                + " 'onError': 'skip', " + needs + "}, {'data': 'k\\na\\n%s', 'name': 'must.csv', " + needs + "}]}");
        assertThat(db.refusal("import", job.formatted("c"), Map.of()))
                .contains("graphspec: must.csv", "line 3", "nothing matches")
                .doesNotContain("may.csv");
        assertThat(warnings(db.importing(job.formatted("a"))))
                .singleElement()
                .asString()
                .contains("may.csv", "skipped");
    }

    @Test
    void aKeyThatTwoSourcesTypeDifferentlyIsRefused() {
        String job = json("{'batchSize': 1, 'sources': [{'data': 'k\\n7', 'name': 'a.csv', 'types': {'k': 'integer'}, "
                + PARTS + "}, {'data': 'k\\n%s', 'name': 'b.csv', %s" + PARTS + "}]}");
        assertThat(db.refusal("import", job.formatted("7", ""), Map.of()))
                .contains("b.csv", "the key 'k' of 'Part' is text ('7') here, but an integer (7) in a.csv", "types");
        assertThat(warnings(db.importing(job.formatted("7", json("'types': {'k': 'float'}, ")))))
                .isEmpty();
        assertThat(warnings(db.importing(job.formatted("seven", "")))).anyMatch(line -> line.contains("never match"));
    }

    @Test
    void aKeyIsComparedOnlyWhereItCouldMatch() {
        String node = "{'data': {'labels': %s, 'props': {'k': %s, 'v': %s}, 'match': ['%s']}}";
        String first = node.formatted("['Thing', 'Part']", "1", "1", "k");
        assertThat(warnings(db.importing(json("{'sources': [" + first + ", "
                        + node.formatted("['Thing', 'Bin']", "'1'", "1", "k") + ", "
                        + node.formatted("['Thing', 'Part']", "2", "'1'", "k") + "]}"))))
                .noneMatch(line -> line.contains("never match"));
        assertThat(db.refusal(
                        "import",
                        json("{'sources': [" + first + ", " + node.formatted("['Part']", "3", "'1'", "v") + "]}"),
                        Map.of()))
                .contains("the key 'v' of 'Part'");
    }

    @Test
    void anEmptySourceDoesNotPruneWhatOthersOnlyMention() {
        db.run("CREATE (:Part {k: 'old'}), (a:Part {k: 'a'})-[:FITS]->(a)");
        String parts = "{'data': 'k\\n%s', 'name': 'parts.csv', " + PARTS + "}";
        String fits = "{'data': 'k\\n%s', 'name': 'fits.csv', 'template': [{'labels': ['Part'], 'columns': ['k'],"
                + " 'exists': true}, {'start': 0, 'end': 0, 'type': 'FITS'}]}";
        String job = json("{'prune': {%s}, 'sources': [" + parts + ", " + parts + ", " + fits + "]}");
        String labels = json("'labels': ['Part']");

        assertThat(db.refusal("import", job.formatted(labels, "", "", "a"), Map.of()))
                .contains("parts.csv is empty", "force");
        assertThat(db.refusal("import", job.formatted(json("'types': 'FITS', 'from': 'Part'"), "a", "a", ""), Map.of()))
                .contains("fits.csv is empty", "force");
        db.importing(job.formatted(labels, "a", "", ""));
        db.assertGraph("CREATE (a:Part {k: 'a'})-[:FITS]->(a)");
    }

    @Test
    void aTypeForAnotherSourceDoesNotMakeARowAnEnvelope() {
        db.importing(json("{'types': {'q': 'integer'}, 'sources': [{'data': {'k': 1, 'l': [{'k': 2, 'q': 3}]}, "
                + "'template': {'columns': 'k'}}, {'data': [{'q': '4'}], 'template': {'columns': 'q'}}]}"));
        db.assertGraph("CREATE ({k: 1}), ({q: 4})");
    }

    @Test
    void twoVersionsOfOneModelAreWarnedOf() {
        Map<String, Object> source =
                Map.of("name", "plant.tg", "data", Project.bytes(Project.root().resolve("samples/plant.tg")));
        assertThat(warnings(db.importing(Map.of("sources", List.of(source, source)))))
                .anyMatch(line -> line.contains("newest"));
        assertThat(warnings(db.importing(Map.of("sources", List.of(source)))))
                .noneMatch(line -> line.contains("newest"));
    }

    @Test
    void anEmptySourceDoesNotPruneAWholeLabel() {
        db.run("CREATE (:Part {k: 'old'}), (:Bin {no: 0})");
        String job = json("{'prune': {'labels': ['%s']}, 'sources': [{'data': 'k\\n', 'name': 'parts.csv', " + PARTS
                + "}, {'data': {'labels': ['Bin'], 'props': {'no': 1}}}]}");
        assertThat(db.refusal("import", job.formatted("Part"), Map.of())).contains("parts.csv is empty", "force");
        db.importing(job.formatted("Bin"));
        db.assertGraph("CREATE (:Part {k: 'old'}), (:Bin {no: 1})");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'sources': {}}                                    | sources (line 1, column 2): this is an object
            {'sources': ['a.csv']}                             | sources[0] (line 1, column 14): this is the string
            {'sources': [{}]}                                  | neither url nor data
            {'sources': [{'url': 'a', 'data': 'b'}]}           | both url and data
            {'sources': [{'url': []}]}                         | sources[0].url (line 1, column 14): this names no file
            {'sources': [{'data': 7}]}                         | Give text, bytes, a map or a list
            {'sources': [{'data': [], 'tempalte': []}]}        | Did you mean 'template'?
            {'sources': [{'data': [], 'batchSize': 5}]}        | belongs to the whole job
            {'sources': [{'data': [], 'labels': 'keep'}]}      | sources[0].labels (line 1, column 27): 'keep'
            {'sources': [], 'batchSize': 0}                    | batchSize (line 1, column 17): 0 is out of range
            {'sources': [], 'sources': []}                     | given twice
            {'sources': [{'data': {'sources': []}}]}           | cannot include itself or another job
            {'sources': [{'url': '*.csv'}]}                    | graphspec.load
            {'sources': [{'data': []},]}                       | line 1
            """)
    void aFaultyJobIsRefused(String job, String message) {
        assertThat(db.refusal("import", json(job), Map.of())).contains(message);
    }

    @Test
    void theNumberOfSourcesHasALimit() {
        Map<String, Object> source = Map.of("data", Map.of("labels", "Part", "props", Map.of("k", 1)));
        assertThat(db.refusal("import", Map.of("sources", Collections.nCopies(10_001, source)), Map.of()))
                .contains("limit of 10000 sources");
        assertThat(db.importing(Map.of("sources", Collections.nCopies(10_000, source))))
                .containsEntry("nodesUnchanged", 9_999L);
    }

    @Test
    void aDocumentThatMerelyHasSourcesStaysWhatItWas() {
        db.importing(json("{'sources': [{'url': 'x'}], 'nodes': [{'labels': ['A'], 'props': {'k': 1}}]}"));
        db.importing(
                json("{'sources': ['x'], 'k': 2}"), Map.of("template", json("[{'labels': ['B'], 'columns': '*'}]")));
        db.assertGraph("CREATE (:A {k: 1}), (:B {k: 2, sources: ['x']})");
    }
}
