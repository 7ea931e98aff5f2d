package org.graphspec.it.bolt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.graphspec.it.Jsons;
import org.graphspec.it.Project;
import org.graphspec.it.Run;
import org.graphspec.it.ServerProcess;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

/** The command line against real servers that want a password: one with the plugin, and one with TLS and without it. */
@Tag("slow")
class ConnectedServersIT {
    private static final String STORE_PASSWORD = "for-the-test";
    private static final String THREE = """
            [{labels: 'A', props: {k: 1}, match: false}, {labels: 'A', props: {k: 2, v: 1}, match: 'k'},
             {start: 0, end: 1, type: 'R'}]""";
    private static final String IMPORTS =
            "SHOW TRANSACTIONS YIELD transactionId, metaData, status WHERE metaData.graphspecRun IS NOT NULL";

    @TempDir
    static Path folder;

    private static ServerProcess plugged;
    private static ServerProcess bare;

    @BeforeAll
    static void start() throws Exception {
        plugged = new ServerProcess(folder.resolve("plugged"), "512m", "server.memory.pagecache.size=64m");
        bare = new ServerProcess(
                folder.resolve("bare"),
                "512m",
                "server.memory.pagecache.size=64m",
                "db.lock.acquisition.timeout=1s",
                "server.bolt.tls_level=OPTIONAL",
                "dbms.ssl.policy.bolt.enabled=true",
                "dbms.ssl.policy.bolt.base_directory=tls",
                "dbms.ssl.policy.bolt.client_auth=NONE");
        Files.delete(bare.home().resolve("plugins/graphspec.jar"));
        writeCertificate(Files.createDirectories(bare.home().resolve("tls")));
        Files.writeString(folder.resolve("three.json"), Jsons.json(THREE));
        plugged.start();
        bare.start();
    }

    private static void writeCertificate(Path tls) throws Exception {
        Path store = folder.resolve("store.p12");
        List<String> keytool = new ArrayList<>(
                List.of(Path.of(Project.java()).resolveSibling("keytool").toString(), "-keystore", store.toString()));
        keytool.addAll(
                List.of(("-genkeypair -alias bolt -keyalg RSA -dname CN=127.0.0.1 -ext san=ip:127.0.0.1 -storepass "
                                + STORE_PASSWORD)
                        .split(" ")));
        assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(store.toFile(), STORE_PASSWORD.toCharArray());
        writePem(
                tls.resolve("private.key"),
                "PRIVATE KEY",
                keys.getKey("bolt", STORE_PASSWORD.toCharArray()).getEncoded());
        writePem(
                tls.resolve("public.crt"),
                "CERTIFICATE",
                keys.getCertificate("bolt").getEncoded());
    }

    private static void writePem(Path file, String kind, byte[] bytes) throws IOException {
        Files.writeString(
                file,
                "-----BEGIN " + kind + "-----\n" + Base64.getMimeEncoder().encodeToString(bytes) + "\n-----END " + kind
                        + "-----\n");
    }

    @AfterAll
    static void stop() {
        Stream.of(plugged, bare).filter(Objects::nonNull).forEach(ServerProcess::close);
    }

    @BeforeEach
    void clear() {
        Stream.of(plugged, bare).forEach(server -> server.run("MATCH (n) DETACH DELETE n", Map.of()));
    }

    private static List<String> importing(String file, String uri, String... more) {
        List<String> arguments =
                new ArrayList<>(List.of("import", folder.resolve(file).toString(), "-a", uri, "-u", "neo4j"));
        arguments.addAll(List.of(more));
        if (!arguments.contains("-p")) {
            arguments.addAll(List.of("-p", ServerProcess.PASSWORD));
        }
        return arguments;
    }

    private static Object count(ServerProcess server, String pattern) {
        return server.one("MATCH " + pattern + " RETURN count(*) AS n").get("n");
    }

    @Test
    void takesThePluginIfItIsThere() throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("aura.txt"),
                "NEO4J_URI=" + plugged.uri("neo4j") + "\nexport NEO4J_PASSWORD=\"" + ServerProcess.PASSWORD + "\"\n");
        Run run = Run.of(
                folder, "", "import", "three.json", "--env-file", "aura.txt", "-a", plugged.uri("neo4j"), "--json");
        assertThat(InProcess.summary(run)).containsEntry("nodesCreated", 2L).containsEntry("nodesUpdated", 0L);
        assertThat(InProcess.summary(InProcess.run(importing("three.json", bare.uri("neo4j+ssc"), "--json"))))
                .containsEntry("nodesCreated", 2L)
                .containsEntry("nodesUpdated", null);
        assertThat(count(bare, "(:A {k: 1})-[:R]->(:A {k: 2})")).isEqualTo(1L);
        assertThat(bare.run("CALL db.labels()", Map.of()))
                .noneMatch(row -> row.toString().contains("Graphspec"));

        Run export = InProcess.run(List.of("export", "-a", bare.uri("bolt"), "-p", ServerProcess.PASSWORD));
        assertThat(export.exitCode()).isEqualTo(2);
        assertThat(export.err()).contains("needs the plugin").hasLineCount(1);
    }

    @Test
    void trustsACertificateOfJavasTrustStore() throws IOException, InterruptedException {
        List<String> trust =
                List.of("-Djavax.net.ssl.trustStore=store.p12", "-Djavax.net.ssl.trustStorePassword=" + STORE_PASSWORD);
        Run run = Run.of(
                trust,
                folder,
                "",
                importing("three.json", bare.uri("neo4j+s"), "--json").toArray(new String[0]));
        assertThat(InProcess.summary(run)).containsEntry("relationshipsCreated", 1L);
        assertThat(run.err().lines()).allMatch(line -> line.endsWith("[no-index]"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bolt", "neo4j"})
    void aFailedConnectionIsOneLine(String scheme) throws IOException {
        assertUnreachable(importing("three.json", plugged.uri(scheme), "-p", "not-this-one"), "refused the login");
        assertUnreachable(importing("three.json", plugged.uri(scheme), "-d", "other"), "no database 'other'");
        assertUnreachable(importing("three.json", bare.uri(scheme + "+s")), "certificate is not trusted");
        assertUnreachable(importing("three.json", plugged.uri(scheme + "+s")), "use " + scheme + "://");
        try (Socket deaf = new Socket()) {
            deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            assertUnreachable(
                    importing("three.json", scheme + "://127.0.0.1:" + deaf.getLocalPort()), "nothing answers");
        }
        Run run = InProcess.run(importing("three.json", plugged.uri(scheme).replace("//", "//neo4j:not-this-one@")));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("not a Bolt address").doesNotContain("not-this-one");
    }

    private static void assertUnreachable(List<String> arguments, String cause) {
        Run run = InProcess.run(arguments);
        assertThat(run.err())
                .contains(cause)
                .doesNotContain(ServerProcess.PASSWORD, "not-this-one")
                .hasLineCount(1);
        assertThat(run.exitCode()).isEqualTo(5);
    }

    @Test
    void aTransientFailureIsRetriedWithoutDuplicates() throws InterruptedException {
        bare.run("CREATE (:A {k: 2})", Map.of());
        CompletableFuture<Run> running;
        try (Session session = bare.driver().session();
                Transaction holder = session.beginTransaction()) {
            holder.run("MATCH (n:A) SET n.v = 0").consume();
            running = CompletableFuture.supplyAsync(
                    () -> InProcess.run(importing("three.json", bare.uri("bolt"), "--json")));
            Set<Object> blocked = new HashSet<>();
            await(() -> {
                bare.run(IMPORTS + " AND status STARTS WITH 'Blocked' RETURN transactionId", Map.of())
                        .forEach(blocked::add);
                return blocked.size() > 1 || running.isDone();
            });
        }
        assertThat(InProcess.summary(running.join())).containsEntry("nodesCreated", 1L);
        assertThat(count(bare, "(:A)")).isEqualTo(2L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plugin", "cypher"})
    void aSignalEndsTheWorkOnTheServer(String via) throws IOException, InterruptedException {
        plugged.run("CREATE (:A {k: 2})", Map.of());
        Path output = folder.resolve("stopped.txt");
        try (Session session = plugged.driver().session();
                Transaction holder = session.beginTransaction()) {
            holder.run("MATCH (n:A) SET n.v = 0").consume();
            List<String> command = new ArrayList<>(List.of(
                    Project.java(),
                    "-XX:TieredStopAtLevel=1",
                    "-jar",
                    Project.jar().toString()));
            command.addAll(importing("three.json", plugged.uri("bolt"), "--via", via, "-O", "batchSize=1"));
            Process client = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            await(() -> count(plugged, "(:A)").equals(2L) || !client.isAlive());
            // Java runs the same hooks for this signal as for Ctrl-C, which a background job ignores.
            client.toHandle().destroy();
            assertThat(client.waitFor()).isNotZero();
            assertThat(Project.text(output)).containsPattern("1 batch was committed|that were committed stay");
            assertThat(plugged.run(IMPORTS + " RETURN status", Map.of())).isEmpty();
        }
        assertThat(count(plugged, "()-->()")).isEqualTo(0L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plugin", "cypher"})
    void aFileLargerThanTheHeapLoadsWithABarOnATerminal(String via) throws IOException, InterruptedException {
        assumeTrue(
                Files.isExecutable(Path.of("/usr/bin/script")) && Files.exists(Path.of("/proc")),
                "util-linux's script gives the terminal");
        String text = "x".repeat(10_000);
        try (Writer out = Files.newBufferedWriter(folder.resolve("large.jsonl"))) {
            for (int i = 0; i < 9_000; i++) {
                out.write("{\"labels\":\"L\",\"match\":\"k\",\"props\":{\"k\":" + i % 10 + ",\"text\":\"" + text
                        + "\"}}\n");
            }
        }
        String command =
                "\"$JAVA\" -Xmx64m -XX:TieredStopAtLevel=1 -jar \"$JAR\" import large.jsonl -O batchSize=300 -u neo4j --via "
                        + via + " -a " + plugged.uri("bolt");
        Path screen = folder.resolve("screen.txt");
        ProcessBuilder builder = new ProcessBuilder("/usr/bin/script", "-qec", command, "/dev/null")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(screen.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("NEO4J_"));
        builder.environment()
                .putAll(Map.of(
                        "JAVA",
                        Project.java(),
                        "JAR",
                        Project.jar().toAbsolutePath().toString()));
        Process client = builder.start();
        try (OutputStream keys = client.getOutputStream()) {
            await(() -> Project.text(screen).contains("Password for neo4j") || !client.isAlive());
            keys.write((ServerProcess.PASSWORD + "\n").getBytes(UTF_8));
            keys.flush();
            assertThat(client.waitFor()).as(Project.text(screen)).isZero();
        }
        assertThat(Project.text(screen))
                .containsPattern("\\[[#-]{20}] +\\d+% of [^\r]*/s, \\d+:\\d\\d left")
                .contains("nodes: 10 created")
                .doesNotContain(ServerProcess.PASSWORD);
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        Instant deadline = Instant.now().plusSeconds(120);
        while (!condition.getAsBoolean()) {
            assertThat(Instant.now()).isBefore(deadline);
            Thread.sleep(100);
        }
    }
}
