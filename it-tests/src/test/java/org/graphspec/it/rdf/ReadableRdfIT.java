package org.graphspec.it.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Prefixes, the shape of values, and languages. */
class ReadableRdfIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String NAME = "<urn:a> <https://schema.org/name> \"A\" .";
    private static final String MIXED = "@prefix ex: <http://e.org/> . ex:a ex:p 1, 2 ; ex:q 1 . ex:b ex:p 3 .";

    private static String warnings(String document, Map<String, ?> config) {
        return db.importing(document, config).get("warnings").toString();
    }

    @Test
    void aHashedPrefixIsWarnedOfAndStays() {
        assertThat(warnings(NAME, Map.of())).contains("no-prefix", "ns5d26ac98__", "vocabulary");
        assertThat(warnings(NAME, Map.of("vocabulary", "common"))).contains("not 'schema'");
        db.assertGraph(
                "CREATE (:Resource {uri: 'urn:a', ns5d26ac98__name: 'A'}), (:_NsPrefDef {ns5d26ac98: 'https://schema.org/'})");
    }

    @Test
    void aVocabularyBindsWhatIsUsed() {
        String document = "@prefix theirs: <urn:v:> . " + NAME + "<urn:a> theirs:n 1 .";
        assertThat(warnings(document, Map.of("vocabulary", List.of("common", Map.of("mine", "urn:v:")))))
                .isEqualTo("[]");
        db.assertGraph(
                "CREATE (:Resource {uri: 'urn:a', schema__name: 'A', mine__n: 1}), (:_NsPrefDef {schema: 'https://schema.org/', mine: 'urn:v:'})");
    }

    @ParameterizedTest
    @CsvSource({"a__b, urn:x:, is not a prefix", "rdf, urn:x:, is reserved", "go, http://e.org/GO_, is not a namespace"
    })
    void aBadVocabularyIsRefused(String prefix, String namespace, String message) {
        assertThat(db.refusal("import", NAME, Map.of("vocabulary", Map.of(prefix, namespace))))
                .contains("config.vocabulary", message);
    }

    @Test
    void twoShapesAreWarnedOf() {
        assertThat(warnings(MIXED, Map.of()))
                .contains("'ex__p' is a list on 1 resource and a single value on 1", "alwaysList: ['ex__p']");
        assertThat(warnings(MIXED, Map.of("alwaysList", List.of("ex__pp"))))
                .contains("no literal with the predicate 'ex__pp'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ex__p", "ex:p", "http://e.org/p"})
    void alwaysListTakesPredicates(String name) {
        db.importing(MIXED);
        assertThat(warnings(MIXED, Map.of("alwaysList", List.of(name)))).isEqualTo("[]");
        db.assertGraph("""
                CREATE (:Resource {uri: 'http://e.org/a', ex__p: [1, 2], ex__q: 1}),
                (:Resource {uri: 'http://e.org/b', ex__p: [3]}), (:_NsPrefDef {ex: 'http://e.org/'})""");
    }

    @Test
    void textIsFoundByLookup() {
        db.importing("@prefix ex: <http://e.org/> . ex:a ex:p 'Rom'@de, 'Roma'@it, 'Roma'@pt-BR, 'Rome', 7 .");
        assertThat(db.value("""
                MATCH (n:Resource)
                RETURN [language IN ['de', 'DE-ch-1996', 'pt-br', 'pt', 'en', 'en, it', 'en,', null]
                  | coalesce(graphspec.text(n, 'ex__p', language), '-')]""")).isEqualTo(List.of("Rom", "Rom", "Roma", "-", "-", "Roma", "Rome", "-"));
        db.run("MATCH (n:Resource) SET n.ex__p = 'edited'");
        assertThat(
                        db.value(
                                "MATCH (n:Resource) RETURN [graphspec.text(n, 'ex__p', 'de'), graphspec.text(n, 'none', 'de'), graphspec.text(null, 'a', 'de')]"))
                .isEqualTo(Arrays.asList(null, null, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"()", "(1)", "[ <urn:p> 1 ]"})
    void aGraphIsNamedByAnIriOrABlankNode(String name) {
        assertThat(db.refusal("import", "GRAPH " + name + " { <urn:a> <urn:p> 1 }", Map.of("format", "trig")))
                .contains("line 1", "graph's name");
    }

    @Test
    void aColonInABlankLabelIsOnlyWarnedOf() {
        assertThat(warnings("_:a:b <urn:p> _:a:b .", Map.of("format", "ntriples")))
                .containsOnlyOnce("has a colon");
        assertThat(db.value("MATCH (n)-->(n) RETURN count(n)")).isEqualTo(1L);
    }
}
