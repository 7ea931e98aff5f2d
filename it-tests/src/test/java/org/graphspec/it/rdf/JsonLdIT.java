package org.graphspec.it.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.graphspec.it.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JSON-LD, held to the same statements in TriG. The cases are model-written. */
class JsonLdIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String PREFIXES = """
            @prefix : <http://e.org/> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
            @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
            """;
    private static final String REMOTE =
            json("{'@context': 'https://contexts.invalid/c', '@id': 'urn:a', 'name': 'A'}");
    private static final String NAMED =
            "CREATE (:Resource {uri: 'urn:a', ex__name: 'A'}), (:_NsPrefDef {ex: 'http://e.org/'})";

    /** With single quotes, and $ for the namespace. */
    private static String json(String text) {
        return text.replace('\'', '"').replace("$", "http://e.org/");
    }

    static void assertSurvivesJsonLd() {
        List<String> graph = db.graph();
        Object document = Dataset.export(db, Map.of("format", "jsonld")).get("document");
        db.clearData();
        db.importing(document);
        assertThat(db.graph()).isEqualTo(graph);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [{'@id': '$a', '@type': ['$T'], '$p': [{'@value': 'x y', '@language': 'de-CH'}, {'@id': '_:b'}]}, {'@id': '_:b', '$p': [{'@list': []}]}] | :a a :T ; :p 'x y'@de-CH, [ :p () ] .
            {'@context': {'@vocab': '$'}, '@id': '$a', 'p': {'@type': 'T', 'q': [1, true, null, {'q': 'x'}]}} | :a :p [ a :T ; :q 1, true, [ :q 'x' ] ] .
            {'@graph': [{'@id': 'e:a', 'l': [1, [2, {'@id': 'e:b'}]]}], '@context': {'e': '$', 'l': {'@id': 'e:l', '@container': '@list'}}} | :a :l (1 (2 :b)) .
            {'@context': {'@vocab': '$', '@language': 'en-GB', 'l': '@language', 'm': {'@container': '@language'}}, '@id': '$a', 'p': ['x', {'@value': 'z', 'l': 'zh-Hant'}], 'm': {'pt-BR': 'y', '@none': 'w'}} | :a :p 'x'@en-GB, 'z'@zh-Hant ; :m 'y'@pt-BR, 'w' .
            {'@id': '$g', '$p': 1, '@graph': [{'@id': '$a', '$p': {'@id': '$b', '$p': 2}}]} | :g :p 1 . :g { :a :p :b . :b :p 2 }
            {'@context': {'p': {'@id': '$p', '@container': '@graph'}}, '@id': '$a', 'p': {'@id': '$b', '$q': 1}} | :a :p _:g . _:g { :b :q 1 }
            {'@context': {'g': '@graph'}, 'g': [{'@id': '$a', '$p': 1}]} | :a :p 1 .
            {'@context': {'r': {'@reverse': '$p'}}, '@id': '$a', 'r': {'@id': '$b'}, '@included': [{'@id': '$c', '$p': 1}]} | :b :p :a . :c :p 1 .
            {'@context': {'r': {'@reverse': '$p'}}, '@id': '$a', 'r': {'@id': '$b'}, '@reverse': {'$q': {'@id': '$c'}}} | :b :p :a . :c :q :a .
            {'@context': {'@base': '$x/', 'p': {'@id': '$p', '@type': '@id'}}, '@id': '../a%20b', 'p': ['#%C3%A9', '12:30']} | <http://e.org/a%20b> :p <http://e.org/x/#%C3%A9>, <http://e.org/x/12:30> .
            {'@id': '$a', '$p': [0.30000000000000004, -1500.5, 1e21], '$q': 99999999999999999999} | :a :p 3.0000000000000004E-1, -1.5005E3, 1.0E21 ; :q 99999999999999999999 .
            {'@context': {'p': {'@id': '$p', '@type': '@json'}}, '@id': '$a', 'p': {'b': [1.0, 0.123456789, 1e-7], '@context': 'x y'}} | :a :p '{"@context":"x y","b":[1,0.123456789,1e-7]}'^^rdf:JSON .
            {'@context': {'@vocab': '$', 'T': {'@context': {'p': '$q'}}}, '@id': '$a', '@type': 'T', 'p': {'p': 1}} | :a a :T ; :q [ :p 1 ] .
            {'@id': '_:b', '$p': 1} {'@id': '_:b', '$p': 2} | [] :p 1 . [] :p 2 .
            """)
    void itGivesTheGraphOfItsStatements(String document, String trig) {
        Map<String, Object> vocabulary = Map.of("vocabulary", Map.of("ex", "http://e.org/"));
        db.importing(PREFIXES + trig, vocabulary);
        List<String> expected = db.graph();
        db.clearData();
        assertThat(db.importing(json(document), vocabulary).get("warnings").toString())
                .doesNotContain("lossy");
        assertThat(db.graph()).isEqualTo(expected);
        assertThat(db.call("diff", json(document), Map.of("batchSize", 10))).isEmpty();
        assertSurvivesJsonLd();
    }

    @Test
    void theSampleSurvivesIt() {
        db.importing(Project.bytes(Project.root().resolve("samples/garden.ttl")));
        assertSurvivesJsonLd();
    }

    @Test
    void aPrefixThatIsAlsoASchemeIsNotWritten() {
        db.importing("@prefix urn: <http://e.org/> . <urn:a> urn:p <urn:b> .");
        String statements =
                Dataset.export(db, Map.of("format", "nquads")).get("document").toString();
        Object document = Dataset.export(db, Map.of("format", "jsonld")).get("document");
        db.clearData();
        db.importing(document);
        Dataset.of(db).assertIsomorphicTo(statements);
    }

    @Test
    void aCypherMapMayHaveNativeValues() {
        db.run(
                "CALL graphspec.import({`@context`: {ex: 'http://e.org/'}, `@id`: 'urn:a', `ex:day`: date('2024-02-29')})");
        db.assertGraph(NAMED.replace("ex__name: 'A'", "ex__day: date('2024-02-29')"));
    }

    @Test
    void anInlineDocumentOpensNoContext() {
        db.file("context.jsonld", "{}");
        assertThat(db.refusal("import", REMOTE, Map.of()))
                .contains("contexts.invalid", "given inline", "option contexts");
        assertThat(db.refusal("import", json("{'@context': {'@import': 'file:///context.jsonld'}}"), Map.of()))
                .contains("given inline");
        assertThat(db.refusal(
                        "import",
                        REMOTE,
                        Map.of("contexts", Map.of("https://contexts.invalid/c", "file:///context.jsonld"))))
                .contains("given inline");
    }

    @Test
    void aContextIsGivenOrLiesBesideTheFile() {
        String text = json("{'@context': {'ex': '$', 'name': 'ex:name'}}");
        db.file("ld/terms/all.jsonld", text);
        db.file("ld/terms/main.jsonld", json("{'@context': ['all.jsonld']}"));
        String url = db.file("ld/remote.json", REMOTE);
        assertThat(db.refusal("load", url, Map.of())).contains("a file cannot refer to the URL", "option contexts");
        for (Object context : List.of(
                text,
                Map.of("ex", "http://e.org/", "name", "ex:name"),
                "terms/main.jsonld",
                "file:///ld/terms/all.jsonld")) {
            db.load(url, Map.of("contexts", Map.of("https://contexts.invalid/c", context)));
            db.assertGraph(NAMED);
            db.clearData();
        }
        db.load(
                db.file("ld/a.jsonld", REMOTE.replace("https://contexts.invalid/c", "terms/main.jsonld")),
                Map.of("base", "http://e.org/"));
        db.assertGraph(NAMED);
    }

    @Test
    void aContextThatNamesItselfIsRefused() {
        assertThat(db.refusal("load", db.file("self.jsonld", json("{'@context': 'self.jsonld'}")), Map.of()))
                .contains("Too many contexts");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'@id': '$a', '$p': 1, 'first name': 1, 'z': 2}                      | 'first name', so its value is left out, like those of 1 more
            {'$p': {'@value': 'x', '@direction': 'rtl'}}                         | @direction is left out
            {'$p': 1234567890123456789012}                                       | as 1.2345678901234568E21
            {'$p': 5.0}                                                          | as an integer
            {'$p': 1, '_:q': 2}                                                  | no blank predicates
            {'$p': [{'@value': 'x', '@language': 'EN'}, {'@value': 'y', '@language': 'en'}]} | all read as 'en'
            """)
    void whatIsLostIsWarnedOf(String document, String warning) {
        assertThat(db.importing(json(document)).get("warnings").toString()).contains("lossy", warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'@id': '#a', '$p': 1}                                 | option base
            {'@context': {'@base': 'x/'}, '$p': 1}                 | option base
            {'@context': {'@base': '$'}, '@id': 'a b', '$p': 1}    | 'http://e.org/a b' is not an IRI
            {'@graph': [{'@id': 1}]}                               | column 13: this is not valid JSON-LD
            {'$p': 1, '$p': 2}                                     | given twice
            {'$p': {'@value': 'x', '@language': 'not one'}}        | 'not one' is not a language tag
            {'@graph': [{'$p': 1}                                  | ends too early
            """)
    void aFaultIsRefusedInItsPlace(String document, String message) {
        assertThat(db.refusal("import", json(document), Map.of())).contains("line 1", message);
    }
}
