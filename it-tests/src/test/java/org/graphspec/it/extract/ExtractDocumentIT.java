package org.graphspec.it.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The result as a document of nodes and relationships. */
class ExtractDocumentIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String SHOP = """
            CREATE (o:Order {number: 1, notes: ['b', 'a'], tags: []})-[:PLACED_BY]->(c:Customer {id: 7, secret: 's'}),
              (o)-[:HAS {position: 1}]->(:Line {qty: 2})-[:OF]->(p:Product {sku: 'p', name: 'Pen', cost: 1}),
              (o)-[:HAS {position: 2}]->(:Line {qty: 2})-[:OF]->(p),
              (:Order {number: 2})-[:PLACED_BY]->(c)""";

    private static final String ORDER = """
            @prefix : <neo4j://graph.schema#> . @prefix sh: <http://www.w3.org/ns/shacl#> .
            [] sh:property [sh:path :HAS; sh:node [
                 sh:property [sh:path :OF; sh:node [sh:closed true; sh:property [sh:path :name]]]]] .""";

    private static Map<String, Object> order(Map<String, ?> config) {
        return db.run(
                        "MATCH (o:Order {number: 1}) CALL graphspec.extract(o, $config) YIELD document, count, missing"
                                + " RETURN document, count, missing",
                        Map.of("config", config))
                .get(0);
    }

    @Test
    void extractsAnOrderWithItsLinesAndTheirProducts() {
        db.schema("CREATE CONSTRAINT FOR (n:Product) REQUIRE n.sku IS UNIQUE");
        db.run(SHOP);
        Map<String, Object> row = order(Map.of("shapes", ORDER, "keys", Map.of("Customer", "id")));
        assertThat(row).containsEntry("count", 14L).containsEntry("missing", List.of());
        db.clear();
        db.run("CREATE (:Customer:Known {id: 7})");
        db.importing(row.get("document"));
        db.assertGraph("""
                CREATE (o:Order {number: 1, notes: ['b', 'a'], tags: []})-[:PLACED_BY]->(:Customer:Known {id: 7}),
                  (o)-[:HAS {position: 1}]->(:Line {qty: 2})-[:OF]->(p:Product {sku: 'p', name: 'Pen'}),
                  (o)-[:HAS {position: 2}]->(:Line {qty: 2})-[:OF]->(p)""");
    }

    @Test
    void keepsParallelRelationships() {
        String graph =
                "CREATE (o:Order {number: 1})-[:R {n: 1}]->(o), (o)-[:R {n: 2}]->(o), (o)-[:T]->(o), (o)-[:T]->(o)";
        db.run(graph);
        Object document = order(Map.of()).get("document");
        db.clearData();
        db.importing(document);
        db.assertGraph(graph);
    }

    @Test
    void writesEveryKindOfFormat() {
        db.run(SHOP);
        for (String format : List.of("jsonl", "egf", "dot", "turtle", "rdfxml")) {
            assertThat((String) order(Map.of("shapes", ORDER, "format", format)).get("document"))
                    .as(format)
                    .contains("Pen", "PLACED_BY")
                    .doesNotContain("secret", "cost");
        }
    }

    @Test
    void writesABinaryFormat() {
        db.run(SHOP);
        Object document = order(Map.of("shapes", ORDER, "format", "tg", "base", "http://example.org/Shop"))
                .get("document");
        assertThat(document).isInstanceOf(byte[].class);
        db.clearData();
        db.importing(document);
        assertThat(db.value("MATCH (n) WHERE n.name = 'Pen' RETURN count(n)")).isEqualTo(1L);
    }

    @Test
    void takesTheIriOfAPlainNodeUnderAnyNamespace() {
        db.run(SHOP);
        Map<String, Object> config = Map.of("format", "ntriples", "namespace", "urn:shop:");
        String triples = (String) order(config).get("document");
        assertThat(triples).contains("<urn:shop:number>");
        assertThat(Extracts.extract(db, triples.substring(1, triples.indexOf('>')), config))
                .containsEntry("document", triples);
    }

    @Test
    void keepsTheNamesAndTheOrderOfEgf() {
        db.importing(
                "a\n\trdf:type -> Thing\n\tk z\n\tk #num 1\n\tfoaf:nick y\n\tfoaf:nick x\n\tto -> b\n\tother o\n\nb\n\tk v\n");
        String all = "a\n\trdf:type -> Thing\n\tfoaf:nick y\n\tfoaf:nick x\n\tk z\n\tk #num 1\n";
        assertThat((String) Extracts.extract(db, "a", Map.of("format", "egf")).get("document"))
                .endsWith(all + "\tother o\n\tto -> b\n");
        String closed =
                "@prefix sh: <http://www.w3.org/ns/shacl#> . [] sh:closed true; sh:property [sh:path <neo4j://graph.schema#k>],"
                        + " [sh:path <http://xmlns.com/foaf/0.1/nick>], [sh:path <http://www.w3.org/1999/02/22-rdf-syntax-ns#type>] .";
        assertThat((String) Extracts.extract(db, "a", Map.of("format", "egf", "shapes", closed))
                        .get("document"))
                .endsWith(all);
        assertThat(Extracts.extract(db, "nobody", Map.of())).containsEntry("missing", List.of("nobody"));
    }

    @Test
    void aPartialDescriptionMeansItsQuadsAndTakesNothingAway() {
        String data =
                ":a a :T; :t 'hi'@en; :u 'ho'@de; :v 1; :p :b . :b a :T . :g { :a :v 2; :p :b } :old { :a :v 3; :p :b }";
        String shapes = Extracts.PREFIXES + ":S sh:closed true; sh:property [sh:path :t], [sh:path :v], [sh:path :p] .";
        Map<String, Object> config = Map.of("shapes", shapes, "ignoreGraphs", Extracts.EX + "old");
        db.importing(Extracts.PREFIXES + data, Extracts.TRIG);
        List<String> before = db.graph();
        Object document = Extracts.extract(db, Extracts.EX + "a", config).get("document");
        db.importing(document);
        assertThat(db.graph()).isEqualTo(before);
        db.clearData();
        db.importing(document);
        assertThat(Extracts.brief(Extracts.quads(db)))
                .containsExactlyInAnyOrder("a t hi@en", "a v 1", "a v 2 g", "a p b", "a p b g");
        assertThat(Extracts.extract(db, Extracts.EX + "g", Map.of())).containsEntry("count", 2L);
    }

    @Test
    void warnsOfWhatTheFormatCannotSay() {
        db.importing(Extracts.PREFIXES + ":a :t 'hi'@en . :g { :a :v 2 }", Extracts.TRIG);
        for (String format : List.of("json", "trig")) {
            assertThat(Extracts.extract(db, Extracts.EX + "a", Map.of("format", format)))
                    .containsEntry("warnings", List.of());
        }
        for (String format : List.of("turtle", "egf")) {
            assertThat(Extracts.extract(db, Extracts.EX + "a", Map.of("format", format))
                            .get("warnings"))
                    .as(format)
                    .asString()
                    .startsWith("[lossy: ");
        }
    }
}
