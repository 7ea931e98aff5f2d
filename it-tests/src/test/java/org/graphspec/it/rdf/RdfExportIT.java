package org.graphspec.it.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RdfExportIT {
    @RegisterExtension
    static final Db db = Db.shared();

    @Test
    void turtleUsesTheStoredPrefixes() {
        String document = """
                @prefix ex: <http://e.org/> .
                @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .

                ex:a a ex:T;
                  ex:n 007;
                  ex:name "Rom"@de .

                ex:g {
                  ex:a ex:to _:b0 .
                }
                """;
        db.importing(document);
        assertThat(Dataset.export(db, Map.of("format", "trig")).get("document")).isEqualTo(document);
    }

    @Test
    void anEditWinsOverWhatWasImported() {
        db.importing("@prefix ex: <urn:e:> . ex:a a ex:T ; ex:name 'Rom'@de, 'Rome'@en ; ex:n 007 ; ex:gone 'x'@en .");
        db.run("MATCH (n:Resource) SET n.ex__name = ['Rom', 'Roma'], n.ex__n = '007' REMOVE n.ex__gone, n:ex__T");
        Dataset.of(db).assertIsomorphicTo("""
                <urn:e:a> <urn:e:name> "Rom"@de .
                <urn:e:a> <urn:e:name> "Roma" .
                <urn:e:a> <urn:e:n> "007" .""");
    }

    @Test
    void aPlainGraphGoesUnderTheNamespace() {
        db.run("""
                CREATE (a:Publisher {id: 7, `full name`: 'Low Tide'})-[:PRINTED {year: 2020}]->(b:Book), (a)-[:PRINTED {year: 2021}]->(b),
                  (:Resource {uri: 'no iri', ex__p: true})-[:`http://e.org/cites`]->(b)""");
        Map<String, Object> export = Dataset.export(
                db, Map.of("format", "ntriples", "namespace", "urn:n:", "keys", Map.of("Publisher", List.of("id"))));
        Dataset.parse(export.get("document").toString()).assertIsomorphicTo(expand("""
                <urn:n:node/Publisher/id/7> <rdf:type> <urn:n:Publisher> .
                <urn:n:node/Publisher/id/7> <urn:n:id> "7"^^<xsd:integer> .
                <urn:n:node/Publisher/id/7> <urn:n:full%20name> "Low Tide" .
                <urn:n:node/Publisher/id/7> <urn:n:PRINTED> _:book .
                _:book <rdf:type> <urn:n:Book> .
                <urn:n:resource/no%20iri> <urn:n:ex__p> "true"^^<xsd:boolean> .
                <urn:n:resource/no%20iri> <http://e.org/cites> _:book .
                """ + wrote(2020) + wrote(2021)));
        assertThat(export.get("warnings").toString()).contains("rdf:Statement").doesNotContain("parallel");
    }

    private static String wrote(int year) {
        return """
                _:sYEAR <rdf:type> <rdf:Statement> .
                _:sYEAR <rdf:subject> <urn:n:node/Publisher/id/7> .
                _:sYEAR <rdf:predicate> <urn:n:PRINTED> .
                _:sYEAR <rdf:object> _:book .
                _:sYEAR <urn:n:year> "YEAR"^^<xsd:integer> .
                """.replace("YEAR", Integer.toString(year));
    }

    @Test
    void everyPropertyTypeHasALiteral() {
        db.run("""
                CREATE ({p: 1.0E23}), ({p: -1.0 / 0}), ({p: date('2024-02-29')}), ({p: localtime('12:00')}),
                  ({p: time('12:00+01:00')}), ({p: localdatetime('2024-02-29T12:00')}),
                  ({p: datetime('2024-02-29T12:00[Europe/Paris]')}), ({p: duration('-P1DT0.5S')}),
                  ({p: duration('P1M-1D')}), ({p: point({longitude: 4.9, latitude: 52.4})}), ({p: point({x: 1, y: 2})}),
                  ({p: $bytes})""", Map.of("bytes", new byte[] {1, 2, 3}));
        assertThat(Dataset.of(db).quads())
                .map(quad -> quad.get(2))
                .containsExactlyInAnyOrderElementsOf(expand("""
                        "1.0E23"^^<xsd:double>
                        "-INF"^^<xsd:double>
                        "2024-02-29"^^<xsd:date>
                        "12:00:00"^^<xsd:time>
                        "12:00:00+01:00"^^<xsd:time>
                        "2024-02-29T12:00:00"^^<xsd:dateTime>
                        "2024-02-29T12:00:00+01:00"^^<xsd:dateTime>
                        "-P1DT0.5S"^^<xsd:duration>
                        "P1M-1D"^^<neo4j://graph.datatypes#Duration>
                        "POINT(4.9 52.4)"^^<http://www.opengis.net/ont/geosparql#wktLiteral>
                        "SRID=7203;POINT (1.0 2.0)"^^<neo4j://graph.datatypes#Point>
                        "AQID"^^<xsd:base64Binary>""").lines().toList());
    }

    @Test
    void whatCannotBeSaidIsWarnedOf() {
        db.importing("<urn:a> <urn:p> <urn:b> <urn:g> .");
        db.run("""
                CREATE (), (a:A {ordered: [2, 1], none: [], at: datetime('2024-02-29T12:00[Europe/Paris]'), `2024`: 1,
                  one: [1], bell: '\\u0007', kept: 'yes'}), (a)-[:R]->(a), (a)-[:R]->(a), (a)-[:_inGraph]->(a)""");
        Map<String, Object> export = Dataset.export(db, Map.of("format", "rdfxml"));
        assertThat(export.get("warnings").toString())
                .contains("nothing is said", "loses its order", "no empty set", "time zone's name", "parallel 'R'")
                .contains("does not end in an XML name", "U+0007", "has no named graphs", "is reserved", "list of one");
        db.clearData();
        db.importing(export.get("document"));
        assertThat(db.value("MATCH (n:n4sch__A) RETURN n.n4sch__kept")).isEqualTo("yes");
    }

    @Test
    void theBaseAndTheNamespaceMustBeIris() {
        assertThat(db.refusal("import", "<urn:a> <urn:p> 1 .", Map.of("base", "folder/")))
                .contains("config.base");
        assertThat(catchThrowable(() -> Dataset.export(db, Map.of("format", "turtle", "namespace", "shop"))))
                .hasMessageContaining("config.namespace");
    }

    private static String expand(String text) {
        return text.replace("<rdf:", "<http://www.w3.org/1999/02/22-rdf-syntax-ns#")
                .replace("<xsd:", "<http://www.w3.org/2001/XMLSchema#");
    }
}
