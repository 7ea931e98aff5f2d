package org.graphspec.procedure;

import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Result;

/**
 * The server's two settings for file URLs. Each query runs as the caller, in a transaction of its own: the caller's runs
 * none under the parallel runtime, and would not survive one that fails.
 *
 * @param directory empty if the server confines no file
 */
record FileSettings(Optional<Path> directory) {
    private static final String DIRECTORY = "server.directories.import";
    private static final String ALLOW_FILES = "dbms.security.allow_csv_import_from_file_urls";

    /** @throws Refusal if file URLs are turned off, or there is no telling */
    static FileSettings of(GraphDatabaseService db) {
        Map<String, String> shown = new HashMap<>();
        db.executeTransactionally(
                "SHOW SETTINGS $names YIELD name, value", Map.of("names", List.of(DIRECTORY, ALLOW_FILES)), rows -> {
                    rows.forEachRemaining(
                            row -> shown.put(String.valueOf(row.get("name")), Objects.toString(row.get("value"), "")));
                    return shown;
                });
        String directory = shown.get(DIRECTORY);
        String allowed = shown.get(ALLOW_FILES);
        if (directory == null || allowed == null) {
            return new FileSettings(Optional.of(whereLoadCsvLooks(db)));
        }
        if (!Boolean.parseBoolean(allowed)) {
            throw turnedOff();
        }
        return new FileSettings(directory.isEmpty() ? Optional.empty() : Optional.of(Path.of(directory)));
    }

    /**
     * For a user who may not see the settings. LOAD CSV applies both before it opens a file, so where it misses one
     * that cannot exist is the import directory. A real file will not do, as it would have to parse as CSV.
     */
    private static Path whereLoadCsvLooks(GraphDatabaseService db) {
        String name = "graphspec-probe-" + UUID.randomUUID();
        try {
            db.executeTransactionally(
                    "LOAD CSV FROM $url AS row RETURN count(row)", Map.of("url", "file:///" + name), Result::next);
        } catch (QueryExecutionException failure) {
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof NoSuchFileException missing && missing.getFile() != null) {
                    Path file = Path.of(missing.getFile());
                    if (file.isAbsolute() && file.endsWith(name)) {
                        return Objects.requireNonNull(file.getParent());
                    }
                }
                if (String.valueOf(cause.getMessage()).contains(ALLOW_FILES)) {
                    throw turnedOff();
                }
            }
        }
        throw forbidden("a file URL needs two settings that this user may not see. An administrator can run GRANT SHOW"
                + " SETTING " + DIRECTORY + ", " + ALLOW_FILES + " ON DBMS TO a role of this user. Or pass the"
                + " document to graphspec.import.");
    }

    private static Refusal turnedOff() {
        return forbidden("file URLs are turned off on this server. Set " + ALLOW_FILES
                + "=true, or pass the document to graphspec.import.");
    }

    private static Refusal forbidden(String message) {
        return new Refusal(Code.FORBIDDEN, Place.NOWHERE, message);
    }
}
