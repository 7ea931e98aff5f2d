package org.graphspec.samples.spark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The job's command line.
 *
 * @param partitionBy empty to let the job choose
 */
record SparkArguments(
        Path config,
        String format,
        Map<String, String> sourceOptions,
        List<String> paths,
        Connection connection,
        int writers,
        int batchSize,
        List<String> partitionBy) {
    static final String USAGE = """
            Usage: samples/spark/run --config FILE [--format NAME] [--option KEY=VALUE]... [PATH...]
                     [--uri URI] [--username NAME] [--database NAME]
                     [--writers N] [--batch-size N] [--partition-by COLUMN,...]
            The password is taken from NEO4J_PASSWORD. See docs/spark.md.""";

    private static final Set<String> FLAGS = Set.of(
            "--config", "--format", "--uri", "--username", "--database", "--writers", "--batch-size", "--partition-by");

    /** @param password empty for a server without authentication */
    record Connection(String uri, String username, String password, String database) {
        @Override
        public String toString() {
            return uri;
        }
    }

    static SparkArguments parse(List<String> arguments, Map<String, String> environment) {
        Map<String, String> flags = new HashMap<>();
        Map<String, String> sourceOptions = new HashMap<>();
        List<String> paths = new ArrayList<>();
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            if (!argument.startsWith("-")) {
                paths.add(argument);
            } else if (FLAGS.contains(argument) && rest.hasNext()) {
                flags.put(argument, rest.next());
            } else if (argument.equals("--option") && rest.hasNext()) {
                String[] option = rest.next().split("=", 2);
                if (option.length < 2) {
                    throw new BadUsage("--option takes KEY=VALUE, such as header=true.");
                }
                sourceOptions.put(option[0], option[1]);
            } else {
                throw new BadUsage(CypherLiteral.text(argument) + " is no flag, or lacks its value.\n" + USAGE);
            }
        }
        String config = flags.get("--config");
        if (config == null) {
            throw new BadUsage("--config is missing.\n" + USAGE);
        }
        String partitionBy = flags.get("--partition-by");
        return new SparkArguments(
                Path.of(config),
                flags.getOrDefault("--format", "parquet"),
                sourceOptions,
                paths,
                new Connection(
                        flags.getOrDefault("--uri", environment.getOrDefault("NEO4J_URI", "neo4j://localhost:7687")),
                        flags.getOrDefault("--username", environment.getOrDefault("NEO4J_USERNAME", "neo4j")),
                        environment.getOrDefault("NEO4J_PASSWORD", ""),
                        flags.getOrDefault("--database", environment.getOrDefault("NEO4J_DATABASE", "neo4j"))),
                count(flags, "--writers", 4),
                count(flags, "--batch-size", 1000),
                partitionBy == null ? List.of() : List.of(partitionBy.split(",", -1)));
    }

    private static int count(Map<String, String> flags, String flag, int otherwise) {
        String given = flags.getOrDefault(flag, String.valueOf(otherwise));
        if (!given.matches("[1-9][0-9]{0,8}")) {
            throw new BadUsage(flag + " takes a whole number from 1, not " + CypherLiteral.text(given) + ".");
        }
        return Integer.parseInt(given);
    }
}
