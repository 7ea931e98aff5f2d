package org.graphspec.it;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.exceptions.Neo4jException;

/** A real Neo4j server in a process of its own, on loopback, with authentication on and the jar in its plugin folder. */
public final class ServerProcess implements AutoCloseable {
    public static final String PASSWORD = UUID.randomUUID().toString();
    private static final Duration LONGEST_START = Duration.ofMinutes(4);

    private final Path home;
    private final String heap;
    private final int port;
    private Process process;
    private Driver driver;

    public ServerProcess(Path home, String heap, String... settings) throws IOException {
        this.home = home.toAbsolutePath();
        this.heap = heap;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        for (String folder : List.of("plugins", "import", "conf")) {
            Files.createDirectories(home.resolve(folder));
        }
        Files.copy(Project.jar(), home.resolve("plugins/graphspec.jar"));
        List<String> config = new ArrayList<>(List.of(
                "server.default_listen_address=127.0.0.1",
                "server.bolt.enabled=true",
                "server.bolt.listen_address=127.0.0.1:" + port,
                "server.bolt.advertised_address=127.0.0.1:" + port,
                "server.http.enabled=false",
                "server.directories.import=import",
                "dbms.security.auth_enabled=true",
                "dbms.usage_report.enabled=false",
                "db.tx_log.preallocate=false"));
        if (!Project.runsOnNeo4j5()) {
            config.addAll(List.of(
                    "dbms.fleet_manager.enabled=false",
                    "server.fleet_discovery.enabled=false",
                    "db.query.default_language=CYPHER_25"));
        }
        config.addAll(List.of(settings));
        Files.write(home.resolve("conf/neo4j.conf"), config);
    }

    public Path home() {
        return home;
    }

    public String uri(String scheme) {
        return scheme + "://127.0.0.1:" + port;
    }

    public Driver driver() {
        return driver;
    }

    public void start() throws IOException, InterruptedException {
        boolean first = !Files.exists(home.resolve("data"));
        // As Neo4j's launcher does, this puts the plugins ahead of the server's own jars.
        String classPath = home.resolve("plugins") + "/*" + File.pathSeparator + System.getProperty("java.class.path");
        process = new ProcessBuilder(
                        Project.java(),
                        "-Xmx" + heap,
                        "-XX:+ExitOnOutOfMemoryError",
                        "--add-opens=java.base/java.nio=ALL-UNNAMED",
                        "--add-opens=java.base/java.io=ALL-UNNAMED",
                        "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                        "-cp",
                        classPath,
                        Project.runsOnNeo4j5()
                                ? "org.neo4j.server.CommunityEntryPoint"
                                : "org.neo4j.server.Neo4jCommunity",
                        "--home-dir=" + home,
                        "--config-dir=" + home.resolve("conf"))
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("console.txt").toFile())
                .start();
        if (first) {
            try (Driver initial = connect("neo4j")) {
                await(initial, "system", "ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO $password");
            }
        }
        driver = connect(PASSWORD);
        await(driver, "neo4j", "RETURN 1");
    }

    @SuppressWarnings({"deprecation", "removal"})
    public Driver connect(String password) {
        return GraphDatabase.driver(
                uri("bolt"),
                AuthTokens.basic("neo4j", password),
                Config.builder().withLogging(Logging.none()).build());
    }

    private void await(Driver client, String database, String cypher) throws InterruptedException {
        Instant deadline = Instant.now().plus(LONGEST_START);
        while (true) {
            try (Session session = client.session(SessionConfig.forDatabase(database))) {
                session.run(cypher, Map.of("password", PASSWORD)).consume();
                return;
            } catch (Neo4jException notYet) {
                if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                    throw new IllegalStateException("no server:\n" + Project.text(home.resolve("console.txt")), notYet);
                }
                Thread.sleep(250);
            }
        }
    }

    public List<Map<String, Object>> run(String cypher, Map<String, Object> parameters) {
        try (Session session = driver.session()) {
            return session.run(cypher, parameters).list(Record::asMap);
        }
    }

    public Map<String, Object> one(String cypher) {
        return run(cypher, Map.of()).get(0);
    }

    /** Ends the process at once, as a crash would. */
    @Override
    public void close() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
        if (driver != null) {
            driver.close();
            driver = null;
        }
    }
}
