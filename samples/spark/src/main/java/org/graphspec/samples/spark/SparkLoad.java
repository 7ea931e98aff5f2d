package org.graphspec.samples.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.exceptions.Neo4jException;

/** Reads a Spark source, and merges its rows batch by batch with {@code graphspec.import}. */
public final class SparkLoad {
    /** Writers that meet can deadlock. The connector then sends the loser's batch again, this often at most. */
    private static final int RETRIES = 50;

    private static final int RETRY_PAUSE_MILLIS = 100;

    private final SparkArguments arguments;
    private final LoadConfig config;

    SparkLoad(SparkArguments arguments) {
        this.arguments = arguments;
        try {
            this.config = LoadConfig.parse(Files.readString(arguments.config()));
        } catch (IOException e) {
            throw new BadUsage("the config cannot be read (" + e + "). Give --config a JSON file in UTF-8.");
        }
    }

    public static void main(String[] arguments) {
        try {
            SparkLoad load = new SparkLoad(SparkArguments.parse(List.of(arguments), System.getenv()));
            load.prepareDatabase();
            try (SparkSession spark =
                    SparkSession.builder().appName("graphspec").getOrCreate()) {
                load.write(load.read(spark));
            }
        } catch (BadUsage | Neo4jException e) {
            System.err.println("graphspec: " + e.getMessage());
            System.exit(e instanceof BadUsage ? 2 : 1);
        }
    }

    /** Has the plugin check the config, then creates the constraints on which concurrent writers depend. */
    void prepareDatabase() {
        SparkArguments.Connection to = arguments.connection();
        try (Driver driver = GraphDatabase.driver(
                        to.uri(),
                        to.password().isEmpty() ? AuthTokens.none() : AuthTokens.basic(to.username(), to.password()),
                        Config.builder().withLogging(Logging.none()).build());
                Session session = driver.session(SessionConfig.forDatabase(to.database()))) {
            session.run("CALL graphspec.import([], " + config.literal() + ")").consume();
            config.keys().forEach(key -> session.run(key.constraint()).consume());
        }
    }

    /** The source's rows, one partition for each writer. */
    Dataset<Row> read(SparkSession spark) {
        Dataset<Row> rows = spark.read()
                .format(arguments.format())
                .options(arguments.sourceOptions())
                .load(arguments.paths().toArray(String[]::new));
        List<String> key = arguments.partitionBy().isEmpty()
                ? Partitioning.choose(rows, config, arguments.writers())
                : arguments.partitionBy();
        return Partitioning.by(rows, key, arguments.writers());
    }

    void write(Dataset<Row> rows) {
        SparkArguments.Connection to = arguments.connection();
        ConnectorTypes.wrap(rows)
                .write()
                .format("org.neo4j.spark.DataSource")
                .mode(SaveMode.Append)
                .options(Map.of(
                        "url", to.uri(),
                        "database", to.database(),
                        "authentication.type", to.password().isEmpty() ? "none" : "basic",
                        "authentication.basic.username", to.username(),
                        "authentication.basic.password", to.password()))
                .option("batch.size", arguments.batchSize())
                .option("transaction.retries", RETRIES)
                .option("transaction.retry.timeout", RETRY_PAUSE_MILLIS)
                .option(
                        "query",
                        "WITH collect(event.row[0]) AS rows CALL graphspec.import(rows, " + config.literal()
                                + ") YIELD nodesCreated RETURN nodesCreated")
                .save();
    }
}
