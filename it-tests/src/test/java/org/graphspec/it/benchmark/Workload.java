package org.graphspec.it.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.neo4j.graphdb.GraphDatabaseService;

/**
 * Sides that do the same work, each on a fresh database, in one or more timed phases.
 *
 * @param sameGraph whether all sides must end each phase with equal graphs
 */
record Workload(List<String> phases, boolean sameGraph, Step prepare, List<Side> sides) {
    /** Makes the files of a workload. It is asked for a tenth of the size first, to warm up. */
    @FunctionalInterface
    interface Maker {
        Workload make(Path imports, int divisor) throws IOException;
    }

    @FunctionalInterface
    interface Step {
        void run(GraphDatabaseService db) throws IOException;
    }

    /** Builds the database in a server's folder, before the server starts. */
    @FunctionalInterface
    interface Offline {
        void run(Path home) throws IOException;
    }

    /**
     * A side with fewer steps than there are phases takes no part in the later ones.
     *
     * @param offline if not null, the side's one phase
     */
    record Side(String name, Offline offline, List<Step> steps) {
        static Side of(String name, Step... steps) {
            return new Side(name, null, List.of(steps));
        }

        static <T> Side over(String name, List<T> inputs, Function<T, Step> step) {
            return new Side(name, null, inputs.stream().map(step).toList());
        }
    }

    static Step cypher(String... statements) {
        return db -> {
            for (String statement : statements) {
                db.executeTransactionally(
                        statement, Map.of(), result -> result.stream().count());
            }
        };
    }

    static Step load(Path file, String config) {
        return cypher("CALL graphspec.load('file:///" + file.getFileName() + "', " + config + ")");
    }
}
