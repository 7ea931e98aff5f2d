package org.graphspec.it.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.Project;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The cases of extract-cbd-shape, and model-written ones with its results. */
class ExtractReferenceIT {
    @RegisterExtension
    static final Db db = Db.shared();

    /** The reference departs from SHACL and from its own text on these. {@link ExtractShapesIT} has what is right. */
    private static final Set<String> FAULTS_OF_THE_REFERENCE =
            Set.of("w-plus-open", "w-inverse-sequence", "w-siblings");

    @TestFactory
    Stream<DynamicTest> givesTheQuadsOfTheReference() {
        List<?> cases = (List<?>) Jsons.parse(read("cases.json"));
        assertThat(cases.stream()
                        .filter(each -> ((Map<?, ?>) each).get("origin").equals("upstream")))
                .hasSize(34);
        return cases.stream()
                .map(each -> (Map<?, ?>) each)
                .filter(each -> !FAULTS_OF_THE_REFERENCE.contains(each.get("name")))
                .map(each -> DynamicTest.dynamicTest((String) each.get("name"), () -> {
                    withoutFetching(each);
                    if (each.get("withRemote") instanceof Map<?, ?> remote) {
                        fetching(each, remote);
                    }
                }));
    }

    private static void withoutFetching(Map<?, ?> testCase) {
        Map<String, Object> config = prepare(testCase, UnaryOperator.identity());
        Map<String, Object> row =
                check(testCase.get("entity"), config, read(either(testCase, "expectedNoFetch", "expected")));
        assertThat(row.get("missing")).isEqualTo(testCase.get("requested"));
    }

    private static void fetching(Map<?, ?> testCase, Map<?, ?> remote) throws IOException {
        try (Stub stub = new Stub()) {
            ((Map<?, ?>) remote.get("documents"))
                    .forEach((iri, file) -> stub.serve((String) iri, "text/turtle", read(file)));
            Map<String, Object> config = prepare(testCase, stub::local);
            config.put("dereference", true);
            Map<String, Object> row = check(
                    stub.local((String) testCase.get("entity")), config, stub.local(read(remote.get("expected"))));
            assertThat(row).containsEntry("missing", List.of());
        }
    }

    private static Map<String, Object> prepare(Map<?, ?> testCase, UnaryOperator<String> move) {
        db.clearData();
        String file = (String) either(testCase, "dataStrict", "data");
        db.importing(move.apply(read(file)), Map.of("format", file.endsWith(".nq") ? "nquads" : "trig"));
        Map<String, Object> config = new HashMap<>(Map.of("ignoreGraphs", testCase.get("graphsToIgnore")));
        if (testCase.get("shape") instanceof String shape) {
            config.put("shapes", move.apply(read(testCase.get("shapeFile"))));
            config.put("shape", move.apply(shape));
        }
        if (testCase.get("options") instanceof Map<?, ?> options) {
            options.forEach((name, value) -> config.put((String) name, value));
        }
        return config;
    }

    /** As quads, and as JSON that is imported into an empty database. */
    private static Map<String, Object> check(Object entity, Map<String, Object> config, String nquads) {
        List<String> expected = Extracts.canonical(nquads);
        List<String> before = db.graph();
        Map<String, Object> row = Extracts.extract(db, entity, config, "format", "nquads");
        assertThat(Extracts.canonical(row.get("document"))).isEqualTo(expected);
        assertThat(row).containsEntry("count", (long) expected.size());
        Object json = Extracts.extract(db, entity, config).get("document");
        assertThat(db.graph()).isEqualTo(before);
        db.clearData();
        db.importing(json);
        assertThat(Extracts.canonical(Extracts.quads(db))).isEqualTo(expected);
        return row;
    }

    private static Object either(Map<?, ?> testCase, String preferred, String usual) {
        return testCase.get(testCase.containsKey(preferred) ? preferred : usual);
    }

    private static String read(Object file) {
        return Project.text(Project.publicData("cbd/" + file));
    }
}
