package org.graphspec.it.dot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.graphspec.it.Db;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.opentest4j.TestAbortedException;

class DotIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String HOSTILE = "\"]; x -> y [label=\"\\N &lt; <b>\n\u0000\uffff\\";

    private static String dot(String options) {
        return (String)
                db.value("CALL graphspec.export({format: 'dot'" + options + "}) YIELD document RETURN document");
    }

    @Test
    void captionsNodesByWhatNamesThem() {
        db.run("CREATE (:Book {isbn: '0-1', title: 'Tides'})<-[:WROTE {year: 2001}]-(:Person:Author {id: 7}), ()");
        assertThat(dot(""))
                .startsWith("digraph {")
                .contains("label=\"Tides\\n:Book\"", "label=\"7\\n:Author:Person\"", "label=\"\"", "[label=\"WROTE\"]");
        assertThat(dot(", caption: 'isbn', showProperties: true"))
                .contains("\"0-1\\n:Book\\ntitle: Tides\"", "\"WROTE\\nyear: 2001\"");
    }

    @Test
    void hidesTheBookkeepingOfLinkedData() {
        db.importing(
                "@prefix e: <http://example.org/> . e:g { e:a a e:T; e:name 'A'@en; e:p [] }",
                Map.of("format", "trig"));
        assertThat(dot(", showProperties: true"))
                .contains("\"A\\n:e__T\\nuri: http://example.org/a\"", "[label=\"e__p\"]")
                .doesNotContain("_NsPrefDef", "Resource", "_rdf", "_inGraph", "_graphs", "bnode");
    }

    @Test
    void keepsTextInsideItsLabel() {
        db.run("CREATE (:A {name: $text})", Map.of("text", HOSTILE));
        assertThat(dot("")).contains("label=\"\\\"]; x -> y [label=\\\"\\\\N &amp;lt; <b> \\\\u0000\ufffd\\\\\\n:A\"");
    }

    @Test
    void graphvizDrawsIt() throws Exception {
        db.run(
                "CREATE (a:A {name: $text, long: $long})-[:`\"\\` {k: $text}]->(a)",
                Map.of("text", HOSTILE, "long", "x".repeat(50_000)));
        Process graphviz;
        try {
            graphviz =
                    new ProcessBuilder("dot", "-Tsvg").redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new TestAbortedException("needs Graphviz");
        }
        try (OutputStream input = graphviz.getOutputStream()) {
            input.write(dot(", showProperties: true").getBytes(UTF_8));
        }
        String svg = new String(graphviz.getInputStream().readAllBytes(), UTF_8);
        assertThat(graphviz.waitFor()).as(svg).isZero();
        assertThat(svg)
                .containsOnlyOnce("class=\"node\"")
                .containsOnlyOnce("class=\"edge\"")
                .contains("\\N &amp;lt; &lt;b&gt;");
    }

    @Test
    void isNotRead() {
        assertThat(db.refusal("import", "digraph {}", Map.of("format", "dot"))).contains("does not read it");
        assertThat(db.refusal("load", db.file("g.dot", "digraph {}"), Map.of())).contains("does not read it");
    }
}
