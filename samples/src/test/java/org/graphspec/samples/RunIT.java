package org.graphspec.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;

/** Runs the script as a user does, from another folder. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunIT {
    private static final Path SAMPLES = Path.of("").toAbsolutePath();

    @TempDir
    Path folder;

    @TempDir
    Path temporary;

    private Process process;

    private void start(String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(SAMPLES.resolve("run").toString());
        builder.command().addAll(List.of(arguments));
        builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Xmx1g -Djava.io.tmpdir=" + temporary);
        process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    }

    private String run(int status, String... arguments) throws Exception {
        start(arguments);
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    @AfterEach
    void leavesNothingBehind() throws InterruptedException {
        process.destroy();
        process.waitFor();
        assertThat(temporary).isDirectoryNotContaining("glob:**/graphspec-*");
    }

    @Test
    void importsTheSampleTwiceAndServesIt() throws Exception {
        start("--serve", "--port", "0");
        StringBuilder output = new StringBuilder();
        BufferedReader lines = process.inputReader(UTF_8);
        for (String line = lines.readLine(); line != null && !line.startsWith("Ctrl-C"); line = lines.readLine()) {
            output.append(line.replaceAll(" +", " ")).append('\n');
        }
        assertThat(output)
                .containsSubsequence(
                        " nodesCreated nodesUpdated nodesUnchanged nodesDeleted\n 5 0 0 0\n",
                        "(:Part {name: 'Wheel', grams: 940, sku: 'P-1'})",
                        "(:Part 'Wheel')-[:HAS_PART {count: 36}]->(:Part 'Spoke')",
                        "Importing it again",
                        " 0 0 5 0\n");
        Matcher address = Pattern.compile("bolt://127\\.0\\.0\\.1:\\d+").matcher(output);
        assertThat(address.find()).isTrue();
        try (Driver driver = GraphDatabase.driver(address.group(), AuthTokens.none())) {
            assertThat(driver.executableQuery("CALL graphspec.load('file:///bicycle.jsonl')")
                            .execute()
                            .records()
                            .get(0)
                            .get("nodesUnchanged")
                            .asLong())
                    .isEqualTo(5);
        }
    }

    @Test
    void loadsFilesInTurnUntilOneIsRefused() throws Exception {
        Files.createDirectory(folder.resolve("my files"));
        Files.copy(SAMPLES.resolve("books.csv"), folder.resolve("my files/50% of #1+2.csv"));
        Files.writeString(folder.resolve("bad.csv"), "sku\na,b\n");
        String output = run(
                1,
                "--config",
                SAMPLES.resolve("books.config.json").toString(),
                "my files/50% of #1+2.csv",
                "--config={template: {columns: '*'}}",
                "bad.csv");
        assertThat(output)
                .containsPattern("nodesDeleted\n +9 ")
                .contains("\ngraphspec: line 2: the row has 2 cells")
                .doesNotContain("Exception");
    }

    @Test
    void draftsAJobForTablesWithoutAConfig() throws Exception {
        String output = run(
                0,
                SAMPLES.resolve("depot/parts.csv").toString(),
                SAMPLES.resolve("depot/categories.csv").toString());
        assertThat(output).contains("\"type\": \"HAS_CATEGORY\"").containsPattern("nodesDeleted\n +11 ");
    }

    @Test
    void explainsItsCommandLine() throws Exception {
        assertThat(run(0, "--help")).contains("--serve");
        assertThat(run(2, "missing.json")).contains("there is no file 'missing.json'");
        assertThat(run(2, "--config", "{a: }")).contains("--config is not a map of options (line 1");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(run(3, "--serve", "--port=" + taken.getLocalPort())).contains("is not free");
        }
    }
}
