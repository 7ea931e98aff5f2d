package org.graphspec.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the Cypher examples of each page, in order, on an empty database with the samples in its import directory. */
class DocsIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final Pattern EXAMPLE = Pattern.compile("^```cypher\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Project.root().resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Project.root().resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @BeforeAll
    static void copySamples() throws IOException {
        Path folder = Project.root().resolve("samples");
        try (Stream<Path> samples = Files.walk(folder, 2)) {
            samples.filter(sample -> Files.isRegularFile(sample) && !sample.startsWith(folder.resolve("target")))
                    .forEach(sample -> db.file(folder.relativize(sample).toString(), Project.bytes(sample)));
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsExamplesRunAndItsLinksLead(Path page) {
        String text = Project.text(page);
        EXAMPLE.matcher(text)
                .results()
                .map(example -> example.group(1))
                .forEach(cypher ->
                        assertThatCode(() -> db.run(cypher)).as(cypher).doesNotThrowAnyException());
        LINK.matcher(text)
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }

    @Test
    void theReadmeLeadsToEveryPage() throws IOException {
        String readme = Project.text(pages().get(0));

        pages().stream().skip(1).forEach(page -> assertThat(readme).contains("(docs/" + page.getFileName() + ")"));
    }
}
