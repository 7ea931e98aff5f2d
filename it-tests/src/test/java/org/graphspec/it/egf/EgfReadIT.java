package org.graphspec.it.egf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphspec.it.Db;
import org.graphspec.it.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EgfReadIT {
    @RegisterExtension
    static final Db db = Db.shared();

    @Test
    void storesResourcesWithLabelsPropertiesAndRelationships() {
        db.importing("""
                ; detected by its content
                @prefix ex: http://example.org/

                ex:a
                    rdf:type -> foaf:Person
                    foaf:name A
                    name plain
                    ; a reference may come first
                    ex:knows -> b
                    size:cm 12

                b
                \tnote >>>
                one
                  two
                <<<
                """.replace("size:cm", "<size:cm>"));
        db.assertGraph("""
                CREATE (:Resource:foaf__Person {uri: 'http://example.org/a', foaf__name: 'A', name: 'plain', `size:cm`: '12'})
                    -[:ex__knows]->(:Resource {uri: 'b', note: 'one\\n  two'}),
                  (:_NsPrefDef {ex: 'http://example.org/', foaf: 'http://xmlns.com/foaf/0.1/'})""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            k 12                                       | '12'
            k a ; b                                    | 'a ; b'
            k >>><<<                                   | ''
            k # text                                   | 'text'
            k \\u0023x\\tz\\U0001F680                  | '#x\\tz🚀'
            k #num 9007199254740993                    | 9007199254740993
            k #num 100000000000000000000               | 1e20
            k #num -.5e1                               | -5.0
            k #hex -0xFF                               | -255
            k #date 2024-02-29                         | date('2024-02-29')
            k #date 2024-02                            | date('2024-02-01')
            k #date 2024-02-29 10:30                   | localdatetime('2024-02-29T10:30')
            k #date 2024-02-29T10:30:01.5+02:00        | datetime('2024-02-29T10:30:01.5+02:00')
            k #date Thu, 29 Feb 2024 10:30:00 GMT      | datetime('2024-02-29T10:30Z')
            k #date Thu Feb 29 2024 10:30:00 GMT+0100 (CET) | datetime('2024-02-29T10:30+01:00')
            k #date February 29, 2024                  | date('2024-02-29')
            k #list a b\\u0020c                        | ['a', 'b c']
            k #list one                                | ['one']
            k #list                                    | []
            k #json [1, 2]                             | [1, 2]
            k #json false                              | false
            k #json {"$type": "Duration", "_value": "P1D"} | duration('P1D')
            """)
    void readsValues(String line, String cypher) {
        db.importing("a\n\t" + line + "\n");
        db.assertGraph("CREATE (:Resource {uri: 'a', k: " + cypher + "})");
    }

    @Test
    void readsBytesInBothAlphabets() {
        db.importing("a\n\tk #base64 >>>\n+/\n8=<<<\n\tl #base64 -_8\n");
        assertThat(db.value("MATCH (n) RETURN n.k")).isEqualTo(new byte[] {-5, -1});
        assertThat(db.value("MATCH (n) RETURN n.l")).isEqualTo(new byte[] {-5, -1});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            a/^k #num 12kg             | line 2, column 4 | is not a number
            a/^k #num NaN              | line 2, column 4 | is not a number
            a/^k #num 1e999            | line 2, column 4 | is not a number
            a/^k #num 9223372036854775999 | line 2, column 4 | does not fit
            a/^k #hex zz               | line 2, column 4 | hexadecimal
            a/^k #date soon            | line 2, column 4 | is not a date
            a/^k #date 2023-02-29      | line 2, column 4 | is not a date
            a/^k #date 2024-02-29T25:00 | line 2, column 4 | is not a date
            a/^k #base64 a*b           | line 2, column 4 | Base64
            a/^k #json {               | line 2, column 4 | JSON
            a/^k #json 1 2             | line 2, column 4 | one value
            a/^k #nun 1                | line 2, column 4 | Did you mean 'num'?
            a/^k \\ud800               | line 2, column 4 | lone surrogate
            a/^k \\U00110000           | line 2, column 4 | is no character
            a/^k ->                    | line 2, column 4 | the id is empty
            a/^no:k v                  | line 2, column 2 | is not declared
            a/^k                       | line 2, column 1 | has no space after it
            a/^k^some value            | line 2, column 1 | has no space after it
            a/  k v                    | line 2, column 1 | the indent is wrong
            a/^^k v                    | line 2, column 1 | the indent is wrong
            a/^k v/b/^k v              | line 3, column 1 | still open
            a//^k v/^l v               | line 3, column 1 | belongs to no node
            a/^k >>>open/more          | line 2, column 2 | never ends
            @prefix a b                | line 1, column 1 | not a prefix declaration
            @prefix a: <urn:x> .       | line 1, column 1 | Turtle
            @include other.egf         | line 1, column 1 | given inline
            a/^k #file other.txt       | line 2, column 4 | given inline
            """)
    void refusesInPlace(String lines, String place, String cause) {
        assertThat(db.refusal("import", lines.replace('/', '\n').replace('^', '\t'), Egf.FORMAT))
                .contains("graphspec: " + place, cause);
    }

    @Test
    void refusesOldMacLineEnds() {
        assertThat(db.refusal("import", "\n; note\ra\r\tk v\r", Egf.FORMAT)).contains("carriage return");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void readsAnyLineEnds(String end) {
        db.importing("; note\na\n\tk >>>one\ntwo<<<\n\nb\n\tk v\n".replace("\n", end), Egf.FORMAT);

        db.assertGraph("CREATE (:Resource {uri: 'a', k: 'one\\ntwo'}), (:Resource {uri: 'b', k: 'v'})");
    }

    @Test
    void refusesAnEmptyFileAndTerminalColours() {
        assertThat(db.refusal("load", db.file("empty.egf", " \n"), Map.of())).contains("the document is empty");
        assertThat(db.refusal("import", "\u001b[32m; note\n", Egf.FORMAT)).contains("control character");
        assertThat(db.importing(Egf.export(db, Map.of()))).containsAllEntriesOf(Egf.NO_CHANGE);
    }

    @Test
    void forgivesInvisibleSpace() {
        db.importing("a \r\n\tk -> b \r\n \t\r\nb\t\r\n\tk v\r\n", Egf.FORMAT);
        db.assertGraph("CREATE (:Resource {uri: 'a'})-[:k]->(:Resource {uri: 'b', k: 'v'})");
    }

    @Test
    void skipsANodeWithABadValue() {
        Map<String, Object> summary =
                db.importing("a\n\tto -> b\n\tto -> c\n\nb\n\tn #num x\n", Map.of("onError", "skip"));
        assertThat(summary).containsEntry("skipped", 2L);
        db.assertGraph("CREATE (:Resource {uri: 'a'})-[:to]->(:Resource {uri: 'c'})");
    }

    @Test
    void addsToWhatIsStored() {
        String first = "a\n\trdf:type -> One\n\ttag y\n\ttag x\n\ttag y\n\tto -> c\n\tto -> b\n\tkept 1\n";
        String second = "a\n\trdf:type -> Two\n\ttag #list x w\n\tto -> d\n";
        db.importing(first);
        db.importing(second);
        assertThat(Egf.body(db)).isEqualTo("""
                        @prefix rdf: http://www.w3.org/1999/02/22-rdf-syntax-ns#

                        a
                        \trdf:type -> One
                        \trdf:type -> Two
                        \tkept 1
                        \ttag y
                        \ttag x
                        \ttag y
                        \ttag w
                        \tto -> c
                        \tto -> b
                        \tto -> d""");
        assertThat(db.importing(first)).containsAllEntriesOf(Egf.NO_CHANGE);
        assertThat(db.importing(second, Map.of("batchSize", 1))).containsAllEntriesOf(Egf.NO_CHANGE);
    }

    @Test
    void sharesPropertiesWithTurtle() {
        String turtle = "@prefix e: <http://example.org/> . e:a e:n 5; e:t 'hi'@en .";
        String egf = "@prefix other: http://example.org/\nother:a\n\tother:n five\n\tother:m #num 1\n\tother:m one\n";
        db.importing(turtle);
        db.importing(egf);
        assertThat(db.value("MATCH (n:Resource) RETURN n.e__n")).isEqualTo(new String[] {"5", "five"});
        String triples =
                (String) db.value("CALL graphspec.export({format: 'ntriples'}) YIELD document RETURN document");
        assertThat(triples.replace("http://example.org/", "")
                        .replace("http://www.w3.org/2001/XMLSchema#", "")
                        .lines())
                .containsExactlyInAnyOrder(
                        "<a> <n> \"5\"^^<integer> .",
                        "<a> <n> \"five\" .",
                        "<a> <m> \"1\"^^<integer> .",
                        "<a> <m> \"one\" .",
                        "<a> <t> \"hi\"@en .");
        assertThat(db.importing(turtle)).containsAllEntriesOf(Egf.NO_CHANGE);
        assertThat(db.importing(egf)).containsAllEntriesOf(Egf.NO_CHANGE);
    }

    @Test
    void keepsKeysThatTheMappingUses() {
        String node = "a\n\tfoaf:name real\n\t_egf x\n\tfoaf__name look-alike\n\turi mine";
        db.importing(node);
        assertThat(db.run("MATCH (n:Resource) RETURN n.uri AS uri, n.n4sch__uri AS key"))
                .containsExactly(Map.of("uri", "a", "key", "mine"));
        assertThat(Egf.body(db)).endsWith(node);
    }

    @Test
    void dropsEmptyNodesButKeepsReferencesToThem() {
        db.importing("known\n\tk v\n");
        db.importing("a\n\tto -> ghost\n\tsee -> known\n\nbare\n", Map.of("dropEmptyNodes", true));
        assertThat(db.value("MATCH (n) WITH n ORDER BY n.uri RETURN collect(n.uri)"))
                .isEqualTo(List.of("a", "known"));
        assertThat(db.value("MATCH (n)-[:see]->() RETURN n.to")).isEqualTo("ghost");
        assertThat(Egf.body(db)).contains("\tto -> ghost");
    }

    @Test
    void includesEachFileOnceRelativeToItsParent() {
        db.file("inc/sub/note.txt", " text\n");
        db.file(
                "inc/sub/child.egf",
                "@include ../main.egf\n@prefix p: child/\n\np:c\n\tk #file note.txt\n\nq:s\n\tk 1\n");
        String url = db.file(
                "inc/main.egf",
                "@prefix p: main/\n@prefix q: q/\n@include sub/child.egf\n@include ./sub/child.egf\n\nq:s\n\tk 2\n\np:m\n");
        db.load(url, Map.of());
        db.assertGraph("CREATE (:Resource {uri: 'child/c', k: ' text\\n'}), (:Resource {uri: 'q/s', k: ['1', '2']}),"
                + " (:Resource {uri: 'main/m'})");
    }

    @Test
    void namesTheIncludedFileThatIsWrong() {
        db.file("bad/child.egf", "a\n\tk #num x\n");
        assertThat(db.refusal("load", db.file("bad/main.egf", "@include child.egf\n"), Map.of()))
                .contains("child.egf (line 2, column 4)");
        assertThat(db.refusal("load", db.file("bad/lost.egf", "\n@include none.egf\n"), Map.of()))
                .contains("line 2, column 1", "none.egf");
    }

    @Test
    void keepsIncludesInsideTheImportDirectory() throws IOException {
        Path outside = Files.writeString(db.importDirectory().resolveSibling("outside.egf"), "secret\n");
        for (String path :
                List.of("../outside.egf", outside.toString(), outside.toUri().toString())) {
            for (String text : List.of("@include " + path, "a\n\tk #file " + path)) {
                assertThat(db.refusal("load", db.file("escape.egf", text), Map.of()))
                        .doesNotContain("secret");
            }
        }
    }

    @Test
    void limitsTheDepthOfIncludes() {
        IntStream.range(0, 40).forEach(i -> db.file("deep/" + i + ".egf", "@include " + (i + 1) + ".egf\n"));
        assertThat(db.refusal("load", "file:///deep/0.egf", Map.of())).contains("limit of 32");
    }

    @Test
    void readsNoFileWithoutIncludes() {
        Map<String, Object> summary = db.importing("@include x.egf\na\n\tk #file y.txt\n", Map.of("includes", false));
        assertThat(summary.get("warnings").toString()).contains("x.egf");
        db.assertGraph("CREATE (:Resource {uri: 'a', k: 'y.txt'})");
    }

    @Test
    void loadsTheSample() {
        for (String name : List.of("observatory.egf", "instruments.egf")) {
            db.file(name, Project.bytes(Project.root().resolve("samples").resolve(name)));
        }
        assertThat(db.load("file:///observatory.egf", Map.of()))
                .containsEntry("nodesCreated", 5L)
                .containsEntry("relationshipsCreated", 4L);
    }
}
