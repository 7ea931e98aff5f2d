package org.graphspec.it.egf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.it.Db;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EgfWriteIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final List<String> PIECES = List.of(
            "a",
            "b",
            " ",
            "\t",
            "\n",
            "\r",
            "\\",
            "u0041",
            "U",
            "#",
            "->",
            ">>>",
            "<<<",
            ";",
            "@",
            "<",
            ">",
            ":",
            "é",
            "🚀",
            "\u00a0",
            "\ufeff",
            "\"",
            "__",
            "http://example.org/",
            "uri");

    private static final List<String> VALUES = List.of(
            "#num 1",
            "#num 2.5",
            "#num -0.0",
            "#num Infinity",
            "#hex ff",
            "#date 2024-02-29",
            "#date 2024-02-29T10:00Z",
            "#base64 AAE=",
            "#json null",
            "#json true",
            "#json {\"a\": [1, \"\\\\n\"]}",
            "#json [1, \"x\"]",
            "#json []",
            "#list p",
            "#list p q",
            "#gpg >>>\nline \\n\n\nend<<<",
            "x",
            "x",
            ">>><<<");

    @Test
    void randomDocumentsRoundTrip() {
        Random random = new Random(6);
        for (int round = 0; round < 30; round++) {
            String document = randomDocument(random);
            db.clearData();
            db.importing(document, Egf.FORMAT);
            List<String> graph = db.graph();
            Map<String, Object> row = Egf.exportRow(db, Map.of());
            assertThat((List<?>) row.get("warnings")).as(document).isEmpty();
            assertThat(db.importing(document, Egf.FORMAT)).as(document).containsAllEntriesOf(Egf.NO_CHANGE);
            assertThat(db.importing(row.get("document"))).as(document).containsAllEntriesOf(Egf.NO_CHANGE);
            db.clearData();
            db.importing(row.get("document"));
            assertThat(db.graph()).as(document).isEqualTo(graph);
        }
    }

    private static String randomDocument(Random random) {
        List<String> names =
                Stream.generate(() -> "<" + randomText(random) + ">").limit(4).toList();
        Supplier<String> name = () -> names.get(random.nextInt(names.size()));
        StringBuilder text = new StringBuilder();
        for (int node = 0; node < 4; node++) {
            text.append(name.get()).append('\n');
            for (int line = random.nextInt(7); line > 0; line--) {
                int kind = random.nextInt(4);
                String value = kind == 0
                        ? "-> " + name.get()
                        : kind == 1 ? randomText(random) : VALUES.get(random.nextInt(VALUES.size()));
                text.append('\t')
                        .append(random.nextInt(6) == 0 ? "rdf:type" : name.get())
                        .append(' ')
                        .append(value)
                        .append('\n');
            }
            text.append('\n');
        }
        return text.toString();
    }

    /** With every character escaped. */
    private static String randomText(Random random) {
        return Stream.generate(() -> PIECES.get(random.nextInt(PIECES.size())))
                .limit(1 + random.nextInt(4))
                .flatMapToInt(String::codePoints)
                .mapToObj(c -> String.format("\\U%08x", c).repeat(c == '\\' ? 2 : 1))
                .collect(Collectors.joining());
    }

    @Test
    void keepsOrderRepeatsAndMixedValues() {
        String node = """
                a
                \tk #list p q
                \tk -> b
                \tk #num 3
                \tk -> b
                \tk #json {"x":null}
                \tnothing #json null
                \tsecret #gpg >>>
                -----BEGIN PGP MESSAGE-----

                abc\\n
                <<<""";
        db.importing(node);
        assertThat(db.value("MATCH (n {uri: 'a'}) RETURN n.k")).isEqualTo(new String[] {"p", "q", "3", "{\"x\":null}"});
        assertThat(db.value("MATCH ()-[r]->() RETURN count(r)")).isEqualTo(1L);
        assertThat(Egf.body(db)).isEqualTo(node);
    }

    @Test
    void anEditWins() {
        db.importing("a\n\tk -> c\n\tk #num 1\n\tk x\n\tk -> b\n");
        db.run(
                "MATCH (n {uri: 'a'})-[r]->({uri: 'c'}) SET n.k = ['new', '1'], n._egf = n._egf + ['k #num junk', 'broken'] DELETE r");
        db.run("MATCH (n {uri: 'c'}) DELETE n");
        assertThat(Egf.body(db)).isEqualTo("a\n\tk new\n\tk #num 1\n\tk -> b");
    }

    @Test
    void writesAPlainGraphAndSaysWhatIsLost() {
        String values =
                "n: [3, 1, 3], one: [1], none: [], d: duration('P1D'), p: point({x: 1, y: 2}), t: localtime('10:00'),"
                        + " z: datetime('2024-02-29T10:00[Europe/Paris]'), `a b`: ' x '";
        db.run("CREATE (a:Book {isbn: '0-1', " + values
                + "}), (b:Tag), (:Tag), (a)-[:HAS {w: 1}]->(b), (a)-[:HAS]->(b)");
        Map<String, Object> row = Egf.exportRow(db, Map.of("keys", Map.of("Book", "isbn")));
        assertThat(row.get("warnings").toString()).contains("have no properties", "parallel relationships 'HAS'");
        db.clearData();
        db.importing(row.get("document"));
        assertThat(db.value("MATCH (n:Book) RETURN n.uri")).isEqualTo("Book/isbn=0-1");
        db.run("MATCH (n) REMOVE n:Resource, n.uri");
        db.assertGraph("CREATE (:Book {isbn: '0-1', " + values + "})-[:HAS]->(:Tag), (:Tag)");
    }

    @Test
    void warnsOfWhatOnlyRdfCanSay() {
        db.importing(
                "@prefix e: <http://example.org/> . e:a e:t 'hi'@en . e:g { e:a e:p e:b }", Map.of("format", "trig"));
        Map<String, Object> row = Egf.exportRow(db, Map.of());
        assertThat((String) row.get("document")).contains("e:a\n\te:p -> e:b\n\te:t hi\n");
        assertThat(row.get("warnings").toString()).contains("language tags", "no named graphs");
    }
}
