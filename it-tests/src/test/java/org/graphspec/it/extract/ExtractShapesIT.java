package org.graphspec.it.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphspec.it.Db;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The algorithm, on linked data. */
class ExtractShapesIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String DATA = """
            :a a :T; :name "A"; :p :b; :box [ :v 1; :in [ :w 2 ] ] .
            :b a :T; :name "B"; :p :c; :q :d; :mail "m" .
            :c :name "C"; :p :a; :q :e .
            :d :name "D"; :mail "m" .
            :z :r :a .
            """;

    private static Map<String, Object> extract(String entity, String shapes, Object... more) {
        Map<String, Object> config = new HashMap<>(Map.of("format", "nquads"));
        if (!shapes.isEmpty()) {
            config.putAll(Map.of("shapes", Extracts.PREFIXES + shapes, "shape", Extracts.EX + "S"));
        }
        return Extracts.extract(db, Extracts.EX + entity, config, more);
    }

    private static void given(String trig) {
        db.importing(Extracts.PREFIXES + trig, Extracts.TRIG);
    }

    private static void assertQuads(Map<String, Object> row, String quads) {
        List<String> expected = quads == null ? List.of() : List.of(quads.split(", "));
        assertThat(Extracts.brief(row.get("document"))).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(row).containsEntry("count", (long) expected.size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            :name                                                  | a name A
            :box                                                   | a box _
            (:p :q :name)                                          | a p b, b q d, d name D
            (:p :none)                                             |
            [sh:inversePath :r]                                    | z r a
            [sh:inversePath [sh:inversePath :p]]                   | a p b
            [sh:inversePath (:p :p)]                               | b p c, c p a
            [sh:inversePath (:r)]                                  | z r a
            (:p :q [sh:inversePath (:p :q)] :name)                 | a p b, b q d, a name A
            [sh:alternativePath (:name (:p :name))]                | a name A, a p b, b name B
            ([sh:zeroOrOnePath :p] :name)                          | a name A, a p b, b name B
            [sh:oneOrMorePath :p]                                  | a p b, b p c, c p a
            ([sh:oneOrMorePath :q] :name)                          |
            ([sh:zeroOrMorePath :q] :name)                         | a name A
            [sh:alternativePath ([sh:zeroOrMorePath :p] :q)]       | a p b, b p c, c p a
            (:p :mail [sh:inversePath :mail])                      | a p b, b mail m, d mail m
            (rdf:type [sh:inversePath rdf:type] :name)             | a type T, b type T, a name A, b name B
            """)
    void followsPaths(String path, String quads) {
        given(DATA);
        String rdf = "@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . ";
        assertQuads(extract("a", rdf + ":S sh:closed true; sh:property [sh:path " + path + "] ."), quads);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a | :S a sh:NodeShape .                                          | a type T, a name A, a p b, a box _, _ v 1, _ in _, _ w 2 |
            d | :S sh:deactivated true; sh:closed true .                     | d name D, d mail m |
            c | :S sh:property [sh:path [sh:oneOrMorePath :p]] .             | c name C, c p a, c q e, a p b, b p c |
            d | :S sh:closed true; sh:property [sh:path :name], [sh:path :mail; sh:deactivated true] . | d name D |
            d | :S sh:and (:U [sh:path :name]) . :U sh:closed true; sh:and (:S) . | d name D |
            b | :S sh:closed true; sh:property [sh:path :q; sh:node :Any] .  | b q d, d name D, d mail m |
            a | :S sh:closed true; sh:property [sh:path :p; sh:node :S], [sh:path (:q :name)] . | a p b, b p c, c p a, b q d, d name D |
            c | :S sh:closed true; sh:property [sh:path :q; sh:node [sh:property [sh:path :name; sh:minCount 1]]] . | c q e | e
            c | :S sh:closed true; sh:property [sh:path :q; sh:node [sh:property [sh:path :name; sh:minCount 0]]] . | c q e |
            d | :S sh:closed true; sh:or ([sh:path :none; sh:minCount 1] [sh:path :name; sh:minCount 1]) . | d name D |
            d | :S sh:closed true; sh:xone ([sh:property [sh:path :none; sh:minCount 1], [sh:path :mail]]) . | d mail m | d
            d | :S sh:closed true; sh:or (:S [sh:xone (:S [sh:path :name; sh:minCount 1])]) . | d name D |
            d | :S sh:closed true; sh:or (:S); sh:property [sh:path :name] . | d name D | d
            x | :S a sh:NodeShape .                                          | | x
            """)
    void followsShapes(String entity, String shapes, String quads, String missing) {
        given(DATA);
        Map<String, Object> row = extract(entity, shapes);
        assertQuads(row, quads);
        assertThat(row).containsEntry("missing", missing == null ? List.of() : List.of(Extracts.EX + missing));
    }

    @Test
    void knowsNamedGraphs() {
        given(":a :v 0; :p :b . :a { :a :v 1 . :x :p [] } :old { :a :v 2; :p :b, :c } :x :v 3 .");
        assertQuads(extract("a", ""), "a v 0, a p b, a v 1 a, x p _ a, a v 2 old, a p b old, a p c old");
        assertQuads(
                extract("a", "", "ignoreGraphs", List.of(Extracts.EX + "old", Extracts.EX + "a")),
                "a v 0, a p b, a v 1 a, x p _ a");
        assertQuads(extract("a", "", "cbdDefaultGraph", true), "a v 0, a p b, a v 1 a, x p _ a");
    }

    @Test
    void findsClassesWithAndWithoutAnIndex() {
        given(":a a :T, :U, :V . :T :name 'T' . :U :name 'U' .");
        String shapes = ":S sh:property [sh:path <http://www.w3.org/1999/02/22-rdf-syntax-ns#type>; sh:node :Any] .";
        String quads = "a type T, a type U, a type V, T name T, U name U";
        assertQuads(extract("a", shapes), quads);
        db.schema("CREATE CONSTRAINT FOR (n:Resource) REQUIRE n.uri IS UNIQUE");
        assertQuads(extract("a", shapes), quads);
    }

    @Test
    void walksLongChains() {
        int length = 10_000;
        db.run("""
                UNWIND range(0, $length) AS i
                CREATE (n:Resource {uri: CASE i WHEN 0 THEN 'http://example.org/a' ELSE 'bnode://' + toString(i) END})
                WITH collect(n) AS chain UNWIND range(1, $length) AS i
                WITH chain[i - 1] AS a, chain[i] AS b CREATE (a)-[:`http://example.org/p`]->(b)""", Map.of("length", length));
        for (String shapes : List.of(
                "",
                ":S sh:closed true; sh:property [sh:path :p; sh:node :S] .",
                ":S sh:closed true; sh:property [sh:path [sh:oneOrMorePath :p]] .")) {
            assertThat(extract("a", shapes)).containsEntry("count", (long) length);
        }
    }

    @Test
    void readsLongChainsOfShapes() {
        given(DATA);
        String chain = IntStream.range(0, 5_000)
                .mapToObj(i -> ":S" + i + (i % 2 == 0 ? " sh:and" : " sh:or") + " (:S" + (i + 1) + ") .\n")
                .collect(Collectors.joining());
        Map<String, Object> row =
                extract("d", ":S sh:closed true; sh:or (:S0) . " + chain + ":S5000 sh:path :name; sh:minCount 1 .");
        assertQuads(row, "d name D");
        assertThat(row).containsEntry("missing", List.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            :S sh:property [sh:path _:p] . _:p sh:inversePath _:p .  | config.shapes: a path holds itself
            :S sh:property [sh:path "name"] .                        | is no SHACL path
            :S sh:property [sh:path ()] .                            | is no SHACL path
            :S sh:or :U .                                            | sh:or needs a well-formed list
            :S sh:closed                                             | config.shapes (line 2
            :Other a sh:NodeShape .                                  | Give one of 'http://example.org/Other'
            """)
    void refusesBadShapes(String shapes, String message) {
        Map<String, Object> config = Map.of("shapes", Extracts.PREFIXES + shapes, "shape", Extracts.EX + "S");
        assertThat(db.refusal("extract", Extracts.EX + "a", config)).contains(message);
    }

    @Test
    void refusesPathsThatExplode() {
        String doubling = IntStream.range(0, 40)
                .mapToObj(i -> "_:p" + i + " sh:alternativePath (_:p" + (i + 1) + " _:p" + (i + 1) + ") .")
                .collect(Collectors.joining("\n"));
        String shapes = Extracts.PREFIXES + ":S sh:property [sh:path _:p0] . _:p40 sh:inversePath :p . " + doubling;
        assertThat(db.refusal("extract", Extracts.EX + "a", Map.of("shapes", shapes)))
                .contains("past the limit");
    }

    @Test
    void refusesBadArguments() {
        assertThat(db.refusal("extract", null, Map.of())).contains("the entity is null");
        assertThat(db.refusal("extract", 7, Map.of())).contains("Pass a node or an IRI");
        assertThat(db.refusal("extract", "a", Map.of("shape", "s"))).contains("config.shape", "Set shapes");
        assertThat(db.refusal("extract", "a", Map.of("shapez", ""))).contains("Did you mean");
        String two = Extracts.PREFIXES + ":S a sh:NodeShape . :U a sh:NodeShape .";
        assertThat(db.refusal("extract", "a", Map.of("shapes", two))).contains("which shape");
    }
}
