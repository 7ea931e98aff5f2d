package org.graphspec.it.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphspec.it.Db;
import org.graphspec.it.Project;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The W3C's RDF/XML test suite and an SPDX document, through the database. */
class PublicSuitesIT {
    @RegisterExtension
    static final Db db = Db.shared();

    @TestFactory
    Stream<DynamicTest> w3cGraphsComeBackIsomorphic() throws IOException {
        return cases("TestXMLEval", 126)
                .map(test -> dynamicTest(test.get("name").asText(), () -> {
                    db.clearData();
                    roundTrip(
                            file(test, "action"),
                            Map.of("base", test.get("base").asText()),
                            file(test, "result"));
                }));
    }

    @TestFactory
    Stream<DynamicTest> w3cFaultsAreRefusedWithTheirPlace() throws IOException {
        return cases("TestXMLNegativeSyntax", 40)
                .map(test -> dynamicTest(
                        test.get("name").asText(),
                        () -> assertThat(db.refusal(
                                        "import",
                                        Project.bytes(file(test, "action")),
                                        Map.of("base", test.get("base").asText())))
                                .containsPattern("line \\d+, column \\d+: this is not valid RDF/XML")));
    }

    @Test
    void spdxKeepsAllItsTriples() {
        Path expected = Project.publicData("spdx/gordf-input.expected.nt");
        roundTrip(Project.publicData("spdx/gordf-input.rdf"), Map.of(), expected);
        assertThat(Dataset.of(db).quads()).hasSize(181);
        JsonLdIT.assertSurvivesJsonLd();
    }

    /** The file, its triples as N-Triples and its export as RDF/XML all say the same, so only the first writes. */
    private static void roundTrip(Path document, Map<String, ?> config, Path triples) {
        db.importing(Project.bytes(document), config);
        Dataset.of(db).assertIsomorphicTo(Project.text(triples));
        List<String> graph = db.graph();
        db.importing(Project.bytes(triples), Map.of("format", "ntriples"));
        db.importing(Dataset.export(db, Map.of("format", "rdfxml")).get("document"));
        assertThat(db.graph()).isEqualTo(graph);
    }

    private static Stream<JsonNode> cases(String type, int count) throws IOException {
        List<JsonNode> all = new ArrayList<>();
        new ObjectMapper()
                .readTree(Project.publicData("rdfxml/index.json").toFile())
                .forEach(all::add);
        all.removeIf(test -> !test.get("type").asText().equals(type));
        assertThat(all).hasSize(count);
        return all.stream();
    }

    private static Path file(JsonNode test, String role) {
        return Project.publicData("rdfxml/" + test.get(role).asText());
    }
}
