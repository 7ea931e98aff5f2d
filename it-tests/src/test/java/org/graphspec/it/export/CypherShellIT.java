package org.graphspec.it.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Generated scripts in the real cypher-shell. It takes seconds to start, so each test runs it once. */
@Tag("slow")
class CypherShellIT {
    @RegisterExtension
    static final Db db = Db.shared();

    @TempDir
    Path folder;

    private String script(String document, String... flags) throws Exception {
        Run run = Run.of(
                folder,
                document,
                Stream.concat(Stream.of("cypher"), Stream.of(flags)).toArray(String[]::new));
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.out();
    }

    private Run shell(String script) throws Exception {
        return Run.cypherShell(db, Files.writeString(folder.resolve("script.cypher"), script));
    }

    private void assertBuilds(String script, List<String> expected) throws Exception {
        db.clearData();
        Run run = shell(script);
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(db.graph()).isEqualTo(expected);
    }

    /** The last statement has one row, which is written into it. The first has its rows in a parameter. */
    @Test
    void aScriptHoldsEveryValueThatCypherCanSpell() throws Exception {
        db.run(
                "UNWIND range(1, 52) AS i CREATE (n:V " + Awkward.VALUES + ")"
                        + " SET n.i = i, n.texts = $texts, n.text = $texts[i % size($texts)]",
                Map.of("texts", Awkward.TEXTS));
        List<String> expected = db.graph();
        String document = (String) db.value("CALL graphspec.export() YIELD document RETURN document");
        String script = script(document, "-O", "batchSize=51");
        assertThat(script).startsWith(":param ").containsOnlyOnce("\nEND]").contains("`i`: 5");
        assertBuilds(script, expected);
    }

    @Test
    void aScriptKeepsNamesAsNames() throws Exception {
        String script = script(Awkward.names(), "--single-transaction", "--inline", "-O", "batchSize=20");
        assertThat(script).startsWith(":begin\n").endsWith(";\n:commit\n");
        assertBuilds(script, Awkward.namesGraph(db));
    }

    @Test
    void parametersAndWarningsWorkInsideOneTransaction() throws Exception {
        List<Object> nodes = new ArrayList<>();
        List<Object> rels = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            String text = Awkward.TEXTS.get(i % Awkward.TEXTS.size());
            nodes.add(Map.of("labels", List.of("A"), "props", Map.of("k", i, text, text), "match", List.of("k")));
            rels.add(Map.of("start", i, "end", 0, "type", "R", "props", Map.of(text, text)));
        }
        String document = Jsons.write(Map.of("nodes", nodes, "rels", rels, "it's; `/*", 1));
        db.importing(document);
        String script = script(document, "--single-transaction");
        assertThat(script).contains("\n:param ", "// ");
        assertBuilds(script, db.graph());
    }

    @Test
    void aFailureInASingleTransactionLeavesNothing() throws Exception {
        db.schema("CREATE CONSTRAINT FOR (n:A) REQUIRE n.k IS UNIQUE");
        String item = Jsons.json("{labels: ['A'], props: {k: 1}, match: false}") + "\n";
        Run run = shell(script(item + item, "--single-transaction", "-O", "batchSize=1"));
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains("already exists");
        assertThat(db.graph()).isEmpty();
    }
}
