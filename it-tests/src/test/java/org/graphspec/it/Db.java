package org.graphspec.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.config.Setting;
import org.neo4j.graphdb.schema.ConstraintDefinition;
import org.neo4j.graphdb.schema.IndexType;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilder;
import org.neo4j.harness.Neo4jBuilders;

/** A Neo4j with the built jar in its plugin folder. As an extension it is emptied before each test. */
public final class Db implements BeforeEachCallback, AutoCloseable {
    private static Db shared;

    private final Neo4j neo4j;
    private final Path imports;
    private Driver driver;

    private Db(UnaryOperator<Neo4jBuilder> settings) {
        try {
            Path home = Files.createTempDirectory(Files.createDirectories(Path.of("target", "neo4j")), "db")
                    .toAbsolutePath();
            imports = Files.createDirectory(home.resolve("import"));
            Path plugins = Files.createDirectory(home.resolve("plugins"));
            Files.copy(Project.jar(), plugins.resolve("graphspec.jar"));
            neo4j = settings.apply(withoutFleet(Neo4jBuilders.newInProcessBuilder(home))
                            .withDisabledServer()
                            .withConfig(GraphDatabaseSettings.udc_enabled, false)
                            .withConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                            .withConfig(GraphDatabaseSettings.pagecache_memory, 256L << 20)
                            .withConfig(GraphDatabaseSettings.plugin_dir, plugins)
                            .withConfig(GraphDatabaseSettings.load_csv_file_url_root, imports))
                    .build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Keeps the newer server line from announcing itself on the network. The older one has no such settings. */
    public static Map<Setting<?>, Object> fleetOff() {
        if (Project.runsOnNeo4j5()) {
            return Map.of();
        }
        try {
            Class<?> manager = Class.forName("org.neo4j.fleetmanagement.FleetManagementSettings");
            return Map.of(
                    (Setting<?>) manager.getField("fleet_manager_enabled").get(null), false,
                    (Setting<?>) BoltConnector.class
                                    .getField("enable_discovery")
                                    .get(null),
                            false);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @SuppressWarnings("unchecked")
    private static Neo4jBuilder withoutFleet(Neo4jBuilder builder) {
        fleetOff().forEach((setting, value) -> builder.withConfig((Setting<Object>) setting, value));
        return builder;
    }

    /** The one database that tests share, since a start takes seconds. */
    public static synchronized Db shared() {
        if (shared == null) {
            shared = new Db(UnaryOperator.identity());
            Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
        }
        return shared;
    }

    /** A database of the caller's own, for other settings. */
    public static Db start(UnaryOperator<Neo4jBuilder> settings) {
        return new Db(settings);
    }

    public DatabaseManagementService server() {
        return neo4j.databaseManagementService();
    }

    public GraphDatabaseService service() {
        return neo4j.defaultDatabaseService();
    }

    public URI boltUri() {
        return neo4j.boltURI();
    }

    public synchronized Driver driver() {
        if (driver == null) {
            driver = GraphDatabase.driver(neo4j.boltURI(), AuthTokens.none());
        }
        return driver;
    }

    public Path importDirectory() {
        return imports;
    }

    /** Puts a file in the import directory and gives its URL. */
    public String file(String name, byte[] content) {
        try {
            Files.createDirectories(imports.resolve(name).getParent());
            Files.write(imports.resolve(name), content);
            return "file:///" + name;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String file(String name, String content) {
        return file(name, content.getBytes(UTF_8));
    }

    public List<Map<String, Object>> run(String cypher) {
        return run(cypher, Map.of());
    }

    public List<Map<String, Object>> run(String cypher, Map<String, Object> parameters) {
        return service()
                .executeTransactionally(
                        cypher, parameters, result -> result.stream().toList());
    }

    /** The one value of the one row. */
    public Object value(String cypher) {
        List<Map<String, Object>> rows = run(cypher);
        assertThat(rows).hasSize(1);
        return rows.get(0).values().iterator().next();
    }

    /** The rows of {@code graphspec.<procedure>(argument, config)}. */
    public List<Map<String, Object>> call(String procedure, Object argument, Map<String, ?> config) {
        Map<String, Object> parameters = new HashMap<>(Map.of("config", config));
        parameters.put("argument", argument);
        return run("CALL graphspec." + procedure + "($argument, $config)", parameters);
    }

    public Map<String, Object> importing(Object document) {
        return importing(document, Map.of());
    }

    public Map<String, Object> importing(Object document, Map<String, ?> config) {
        return call("import", document, config).get(0);
    }

    public Map<String, Object> load(String url, Map<String, ?> config) {
        return call("load", url, config).get(0);
    }

    /** The message with which the call is refused, having left the graph as it was. */
    public String refusal(String procedure, Object argument, Map<String, ?> config) {
        List<String> before = graph();
        QueryExecutionException failure =
                catchThrowableOfType(QueryExecutionException.class, () -> call(procedure, argument, config));
        assertThat(failure).as("a refusal").hasMessageContaining("graphspec: ");
        assertThat(graph()).isEqualTo(before);
        return failure.getMessage();
    }

    /** The whole graph, in a form that is equal for equal graphs. */
    public List<String> graph() {
        try (Transaction tx = service().beginTx()) {
            return Snapshot.of(tx);
        }
    }

    /** Asserts that the graph is the one that {@code cypher} would build in an empty database. */
    public void assertGraph(String cypher) {
        try (Transaction tx = service().beginTx()) {
            List<String> actual = Snapshot.of(tx);
            tx.execute("MATCH (n) DETACH DELETE n").close();
            if (!cypher.isEmpty()) {
                tx.execute(cypher).close();
            }
            assertThat(actual).isEqualTo(Snapshot.of(tx));
        }
    }

    /** Creates an index or a constraint, and waits for it. */
    public void schema(String cypher) {
        run(cypher);
        try (Transaction tx = service().beginTx()) {
            tx.schema().awaitIndexesOnline(1, TimeUnit.MINUTES);
        }
    }

    public void clearData() {
        run("MATCH (n) DETACH DELETE n");
    }

    public void clear() {
        try (Transaction tx = service().beginTx()) {
            tx.schema().getConstraints().forEach(ConstraintDefinition::drop);
            tx.schema().getIndexes().forEach(index -> {
                if (index.getIndexType() != IndexType.LOOKUP && !index.isConstraintIndex()) {
                    index.drop();
                }
            });
            tx.commit();
        }
        clearData();
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        clear();
    }

    @Override
    public synchronized void close() {
        if (driver != null) {
            driver.close();
        }
        neo4j.close();
    }
}
