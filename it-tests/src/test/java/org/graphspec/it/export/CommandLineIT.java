package org.graphspec.it.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.Project;
import org.graphspec.it.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class CommandLineIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String NODE = "{\"labels\":[\"A\"],\"props\":{\"k\":\"\u00e9\ud83d\ude00\"}}\n";
    private static final String BYTES = Jsons.json("[{props: {b: {$type: 'Base64', _value: 'AQID'}}}]");

    @TempDir
    Path folder;

    private Run run(String input, String... arguments) throws Exception {
        return Run.of(folder, input, arguments);
    }

    private static String sample(String name) {
        return Project.root().resolve("samples").resolve(name).toString();
    }

    @Test
    void tellsOfItself() throws Exception {
        assertThat(run("", "--help").out()).contains("validate", "convert", "cypher", "Exit codes");
        assertThat(run("", "--version").out()).matches("graphspec \\d+\\.\\d+\\.\\d+\\S*\\R");
        assertThat(run("", "conver").exitCode()).isEqualTo(2);
    }

    @Test
    void validateListsEveryProblemOfEveryFileWithItsPlace() throws Exception {
        Files.writeString(folder.resolve("bad.json"), "[\n" + "{\"prop\u00e9\": 1},\n".repeat(12) + "{}]");
        Run run = run(NODE, "validate", "bad.json", "-");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).isEqualToIgnoringNewLines("<stdin>: valid (nodes: 1, relationships: 0)");
        assertThat(run.err().lines())
                .hasSize(12)
                .first()
                .isEqualTo("bad.json:2:11: error: [0].prop\u00e9: unknown key. Did you mean 'props'? [unknown-key]");
    }

    @Test
    void exitCodesTellOptionsAndFilesFromDocuments() throws Exception {
        Run option = run(NODE, "validate", "-O", "nestd=json");
        assertThat(option.exitCode()).isEqualTo(2);
        assertThat(option.err()).contains("config.nestd", "Did you mean 'nested'?");
        assertThat(run(NODE, "convert", "--config", "{nested: ").err()).contains("line 1, column");
        assertThat(run(NODE, "convert", "--to", "csv").exitCode()).isEqualTo(2);
        assertThat(run(NODE, "convert", "missing.json").exitCode()).isEqualTo(3);
        assertThat(run(NODE, "convert", "-o", "missing/out.json").exitCode()).isEqualTo(3);
    }

    @Test
    void convertWritesUtf8AndWarnsOnStandardError() throws Exception {
        Run run = run("{\"meta\": 1, \"nodes\": [" + NODE + "]}", "convert", "--to", "jsonl");
        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).isEqualTo(NODE);
        assertThat(run.err()).startsWith("<stdin>:1:2: warning: meta: ");
    }

    @Test
    void convertKeepsEveryRuleOfAnItem() throws Exception {
        String items = """
                {"labels":["A","B"],"matchLabels":["B"],"props":{"k":1,"n":null},"match":["k"],"update":["n"],"replace":true}
                {"labels":[],"props":{},"match":{"k":1.0},"update":{"v":[]},"exists":true}
                {"labels":[],"props":{},"match":true,"update":false,"exists":false}
                {"start":2,"end":0,"type":"R","match":false}
                """;
        assertThat(run(items, "convert", "-t", "jsonl").out()).isEqualTo(items);
    }

    @Test
    void aTableConvertsToADocumentWithTheSameEffect() throws Exception {
        Map<String, Object> config = Jsons.map(Project.text(Path.of(sample("books.config.json"))));
        db.importing(Project.text(Path.of(sample("books.csv"))), config);
        List<String> expected = db.graph();
        db.clearData();
        Files.writeString(folder.resolve("template.json"), "\uFEFF" + Jsons.write(config.get("template")));
        Run run = run(
                "",
                "convert",
                sample("books.csv"),
                "--template",
                "template.json",
                "-O",
                "types=" + Jsons.write(config.get("types")),
                "-O",
                "delimiter=,",
                "-O",
                "skipRows=0",
                "-O",
                "form=array",
                "-o",
                "books.json.gz");
        assertThat(run).isEqualTo(new Run(0, "", ""));
        db.importing(Project.bytes(folder.resolve("books.json.gz")));
        assertThat(db.graph()).isEqualTo(expected);
    }

    @Test
    void theOutputsNameGivesItsFormat() throws Exception {
        assertThat(run("<urn:x:a> <urn:x:p> \"1\" .", "convert", "--from", "turtle", "-o", "out.nt")
                        .exitCode())
                .isZero();
        assertThat(Project.text(folder.resolve("out.nt"))).isEqualTo("<urn:x:a> <urn:x:p> \"1\" .\n");
    }

    @Test
    void aFailureLeavesTheOutputFileAsItWas() throws Exception {
        Path output = Files.writeString(folder.resolve("out.json"), "before");
        assertThat(run("[" + NODE, "convert", "-o", "out.json").exitCode()).isEqualTo(1);
        assertThat(run(NODE, "convert", "--to", "csv", "-o", "out.json").exitCode())
                .isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactly("out.json");
        assertThat(output).hasContent("before");
    }

    @Test
    void aScriptIsRefusedForAValueWithoutALiteral() throws Exception {
        Run run = run(BYTES.replace("}}}", "},\"t\":{\"$type\":\"Time\",\"_value\":\"12:00+00:09:21\"}}}"), "cypher");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .contains("<stdin>:1:2: error: [0]: 'b' holds bytes", "'t' holds a time whose offset has seconds");
    }
}
