package org.graphspec.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Fuzzes the target that {@code -Dfuzz} names. Jazzer gets a JVM of its own, which bounds the heap and keeps its agent
 * away from other tests. The class's name keeps it out of {@code mvn verify}.
 */
public final class FuzzRun {
    /** A parser's input is all in memory: nothing here may look up a name or try a connection. */
    private static final String NETWORK_SANITIZERS = Stream.of(
                    "ServerSideRequestForgery", "XmlParserSsrfGuidance", "NamingContextLookup", "LdapInjection")
            .map(name -> "com.code_intelligence.jazzer.sanitizers." + name)
            .collect(Collectors.joining(File.pathSeparator));

    private static final FuzzTarget TARGET =
            FuzzTarget.valueOf(System.getProperty("fuzz", "").toUpperCase(Locale.ROOT));

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) {
        TARGET.accepts(input);
    }

    @Test
    void findsNothing() throws IOException, InterruptedException {
        Path work = Path.of("target/fuzz", TARGET.findings().getFileName().toString());
        Path corpus = Files.createDirectories(work.resolve("corpus"));
        for (int i = 0; i < TARGET.seeds().size(); i++) {
            Files.write(corpus.resolve("seed-" + i), TARGET.seeds().get(i));
        }
        Path log = work.resolve("jazzer.log");
        Process jazzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-Dfuzz=" + TARGET,
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + FuzzRun.class.getName(),
                        "--instrumentation_includes=org.graphspec.**",
                        "--disabled_hooks=" + NETWORK_SANITIZERS,
                        "--reproducer_path=" + work,
                        "--keep_going=20",
                        "-artifact_prefix=" + Files.createDirectories(TARGET.findings()) + "/",
                        "-max_total_time=" + Integer.getInteger("fuzz.seconds", 300),
                        "-max_len=8192",
                        "-timeout=" + FindingsTest.SECONDS_PER_INPUT,
                        "-print_final_stats=1",
                        corpus.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(jazzer.waitFor()).as("Jazzer's exit status; see %s", log).isZero();
        } finally {
            jazzer.destroy();
        }
        // Told to keep going, Jazzer ends well whatever it found.
        assertThat(new String(Files.readAllBytes(log), UTF_8).lines())
                .as("findings; see %s", log)
                .filteredOn(line -> line.startsWith("== Java Exception"))
                .isEmpty();
    }
}
