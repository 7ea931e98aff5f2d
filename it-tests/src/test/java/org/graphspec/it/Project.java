package org.graphspec.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The files that the build points the tests to. */
public final class Project {
    private Project() {}

    public static Path jar() {
        return Path.of(System.getProperty("graphspec.jar")).toAbsolutePath().normalize();
    }

    /** The launcher of the JVM that runs the tests. */
    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    public static Path root() {
        return Path.of(System.getProperty("graphspec.root")).toAbsolutePath().normalize();
    }

    /** A file of the public test data. The calling test is skipped if the build was given none. */
    public static Path publicData(String path) {
        String folder = System.getProperty("graphspec.data", "");
        assumeTrue(!folder.isEmpty(), "needs -Dgraphspec.data");
        return Path.of(folder, path);
    }

    public static boolean runsOnNeo4j5() {
        return System.getProperty("neo4j.version", "5").startsWith("5");
    }

    /** Copies APOC into a plugin folder. */
    public static void installApoc(Path plugins) throws IOException {
        try (Stream<Path> jars = Files.list(root().resolve("it-tests/target/apoc"))) {
            for (Path jar : jars.toList()) {
                Files.copy(jar, plugins.resolve(jar.getFileName()));
            }
        }
    }

    public static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(Path file) {
        return new String(bytes(file), UTF_8);
    }
}
