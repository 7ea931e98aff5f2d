package org.graphspec.it.jar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.graphspec.it.Project;
import org.graphspec.it.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar shares a class path with the server and with other plugins, and must disturb neither. */
class JarIT {
    private static final String SHADED = "org/graphspec/shaded/";

    @TempDir
    Path folder;

    @Test
    void isUnderThirtyMegabytes() throws IOException {
        assertThat(Files.size(Project.jar())).isLessThan(30_000_000);
    }

    @Test
    void holdsNothingUnderAnotherProjectsName() throws IOException {
        assertThat(files())
                .filteredOn(name -> !name.startsWith("org/graphspec/") && !name.startsWith("META-INF/licenses/"))
                .containsExactlyInAnyOrder("META-INF/MANIFEST.MF", "META-INF/LICENSE", "META-INF/NOTICE");
    }

    @Test
    void creditsEveryBundledLibrary() throws IOException {
        List<String> libraries = files().stream()
                .filter(name -> name.startsWith(SHADED))
                .map(name -> name.substring(SHADED.length())
                        .replace("commons/", "commons.")
                        .replaceFirst("/.*", ""))
                .distinct()
                .toList();
        assertThat(libraries).contains("rdf4j", "commons.io");
        String notice = Project.text(Project.root().resolve("NOTICE"));
        assertThat(libraries).allSatisfy(library -> assertThat(notice).contains("  " + library + "  "));
        assertThat(files())
                .filteredOn(name -> name.startsWith("META-INF/licenses/"))
                .map(name -> name.substring("META-INF/licenses/".length()))
                .contains(
                        "jackson-core/NOTICE",
                        "fastcsv/LICENSE",
                        "rdf4j/LICENSE",
                        "slf4j/LICENSE",
                        "commons-io/NOTICE.txt",
                        "commons-codec/NOTICE.txt");
    }

    /** Neo4j 5 does this at start-up, and logs a warning for each class that fails. */
    @Test
    void everyClassLoadsAndCanBeReflectedOn() throws IOException, ClassNotFoundException {
        List<String> failures = new ArrayList<>();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {Project.jar().toUri().toURL()}, JarIT.class.getClassLoader())) {
            for (String file : files()) {
                try {
                    if (file.endsWith(".class")) {
                        Class<?> type = loader.loadClass(
                                file.replaceFirst("\\.class$", "").replace('/', '.'));
                        assertThat(type.getDeclaredMethods()).doesNotContainNull();
                        assertThat(type.getDeclaredFields()).doesNotContainNull();
                        assertThat(type.getDeclaredClasses()).doesNotContainNull();
                    }
                } catch (LinkageError e) {
                    failures.add(file + ": " + e);
                }
            }
        }
        assertThat(failures).isEmpty();
    }

    @Test
    void readingJsonLoadsNothingOfRdf4j() throws IOException, InterruptedException {
        assertThat(classesLoadedToConvert("{\"nodes\": [{\"labels\": [\"A\"]}]}", "json"))
                .contains("org.graphspec.shaded.jackson")
                .doesNotContain("rdf4j");
    }

    @Test
    void readingAndWritingRdfLogsNothing() throws IOException, InterruptedException {
        assertThat(classesLoadedToConvert("@prefix u: <urn:> . u:a u:p 1 .", "rdfxml"))
                .contains("org.graphspec.shaded.rdf4j")
                .doesNotContain("titanium");
        String reservedTerm = "{\"@context\": {\"u\": \"urn:x:\", \"@later\": \"urn:y\"}, \"u:p\": 1}";
        assertThat(classesLoadedToConvert(reservedTerm, "jsonld")).contains("org.graphspec.shaded.titanium");
    }

    /** Runs the command line, which has to succeed in silence. */
    private String classesLoadedToConvert(String document, String format) throws IOException, InterruptedException {
        Run run = Run.of(List.of("-Xlog:class+load:file=classes"), folder, document, "convert", "--to", format);
        assertThat(run.err()).isEmpty();
        assertThat(run.exitCode()).isZero();
        return Project.text(folder.resolve("classes")).replaceAll(" source: .*", "");
    }

    private static List<String> files() throws IOException {
        try (ZipFile jar = new ZipFile(Project.jar().toFile())) {
            return jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
        }
    }
}
