package org.graphspec.it.egf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.Project;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The reference parser's own cases, and model-written ones with its results, through the database and out again. */
class EgfReferenceIT {
    @RegisterExtension
    static final Db db = Db.shared();

    /** The reference makes up values for these. */
    private static final Set<String> REFUSED = Set.of("written/06-tags-lenient", "written/15-malformed-accepted");

    @TestFactory
    Stream<DynamicTest> givesTheGraphOfTheReference() throws IOException {
        Path data = Project.publicData("egf");
        try (Stream<Path> files = Files.walk(data)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> db.file("egf/" + data.relativize(file), Project.bytes(file)));
        }
        List<?> cases = (List<?>) Jsons.parse(Project.text(data.resolve("cases.json")));
        assertThat(cases).hasSize(49);
        return cases.stream()
                .map(each -> (Map<?, ?>) each)
                .map(each -> DynamicTest.dynamicTest((String) each.get("name"), () -> check(data, each)));
    }

    private static void check(Path data, Map<?, ?> testCase) {
        db.clearData();
        Map<?, ?> given = (Map<?, ?>) testCase.get("options");
        Map<String, Object> config = Map.of(
                "prefixes", given.containsKey("prefixes"),
                "includes", !given.containsKey("includes"),
                "dropEmptyNodes", given.containsKey("prune"));
        String url = "file:///egf/" + testCase.get("file");
        if (testCase.containsKey("error") || REFUSED.contains(testCase.get("name"))) {
            assertThat(db.refusal("load", url, config)).contains("line ");
            return;
        }
        db.load(url, config);
        Map<String, Object> expected = Jsons.map(Project.text(data.resolve((String) testCase.get("expected"))));
        assertThat(WrittenEgf.normal(WrittenEgf.parse(Egf.export(db, Map.of("prefixes", false)))))
                .isEqualTo(WrittenEgf.normal(expected));
        assertThat(db.load(url, config)).containsAllEntriesOf(Egf.NO_CHANGE);
    }
}
