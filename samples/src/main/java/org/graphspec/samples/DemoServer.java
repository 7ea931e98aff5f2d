package org.graphspec.samples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.GraphDatabaseService;

/** An embedded Neo4j in a temporary folder, with the jar in its plugin folder. Both end with the JVM. */
final class DemoServer {
    static final String HOST = "127.0.0.1";

    private final Path home;
    private @Nullable DatabaseManagementService service;
    private volatile boolean ended;

    DemoServer(Path jar) throws IOException {
        home = Files.createTempDirectory("graphspec-");
        Runtime.getRuntime().addShutdownHook(new Thread(this::end));
        Files.copy(jar, Files.createDirectory(home.resolve("plugins")).resolve("graphspec.jar"));
    }

    /**
     * The port itself, or any free one for 0.
     *
     * @throws Stop if it is taken
     */
    static int freePort(int port) {
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (IOException e) {
            throw Stop.failed("port " + port + " is not free. Choose another with --port.");
        }
    }

    /** Starts the server, or starts it again with the same data. Without a port it listens nowhere. */
    synchronized GraphDatabaseService start(Path importDirectory, OptionalInt boltPort) {
        if (ended) {
            throw Stop.failed("stopped.");
        }
        stop();
        service = new DatabaseManagementServiceBuilder(home)
                .setConfig(GraphDatabaseSettings.plugin_dir, home.resolve("plugins"))
                .setConfig(GraphDatabaseSettings.load_csv_file_url_root, importDirectory)
                .setConfig(GraphDatabaseSettings.udc_enabled, false)
                .setConfig(GraphDatabaseSettings.auth_enabled, false)
                .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                .setConfig(GraphDatabaseSettings.pagecache_memory, 512L << 20)
                .setConfig(GraphDatabaseSettings.shutdown_transaction_end_timeout, Duration.ZERO)
                .setConfig(BoltConnector.enabled, boltPort.isPresent())
                .setConfig(BoltConnector.listen_address, new SocketAddress(HOST, boltPort.orElse(0)))
                .setConfig(BoltConnector.advertised_address, new SocketAddress(HOST, boltPort.orElse(0)))
                .build();
        return service.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
    }

    /** An empty folder, alone in its parent, that goes with the server. */
    Path newFolder() throws IOException {
        return Files.createDirectories(home.toRealPath().resolve("drafts/tables"));
    }

    /** Whether the JVM is on its way out, as after Ctrl-C. */
    boolean hasEnded() {
        return ended;
    }

    private synchronized void stop() {
        if (service != null) {
            service.shutdown();
            service = null;
        }
    }

    private void end() {
        ended = true;
        try {
            stop();
        } finally {
            deleteHome();
        }
    }

    private void deleteHome() {
        try (Stream<Path> paths = Files.walk(home)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException | UncheckedIOException e) {
            System.err.println("samples/run: could not delete " + home + ".");
        }
    }
}
