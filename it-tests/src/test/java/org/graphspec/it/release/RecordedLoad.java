package org.graphspec.it.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;

/**
 * A file that a release loaded into an empty database, and what followed.
 *
 * @param toldByContent whether the file's name made no difference
 * @param repeatable whether a second load changed nothing
 */
record RecordedLoad(
        String file,
        Payload content,
        Map<String, Object> config,
        StoredGraph graph,
        boolean toldByContent,
        boolean repeatable,
        List<RecordedExport> exports) {

    /** Text or bytes. */
    @SuppressWarnings("ArrayRecordComponent")
    record Payload(String text, byte[] bytes) {
        static Payload of(Object document) {
            return document instanceof String text ? new Payload(text, null) : new Payload(null, (byte[]) document);
        }

        Object document() {
            return text == null ? bytes : text;
        }

        byte[] encoded() {
            return text == null ? bytes : text.getBytes(UTF_8);
        }
    }

    /** @param graph what the release stored from its own export, or null for a format that it only wrote */
    record RecordedExport(Map<String, Object> config, Payload content, StoredGraph graph) {}

    static Map<String, Object> export(Db db, Map<String, Object> config) {
        return db.run("CALL graphspec.export($config)", Map.of("config", config))
                .get(0);
    }

    /** The counts of a summary that tell of a write. */
    static List<String> writes(Map<String, Object> summary) {
        return summary.entrySet().stream()
                .filter(column -> column.getKey().matches(".*(Created|Updated|Deleted|Set|Added|Removed)"))
                .filter(column -> !column.getValue().equals(0L))
                .map(Object::toString)
                .toList();
    }

    @Override
    public String toString() {
        return file;
    }
}
