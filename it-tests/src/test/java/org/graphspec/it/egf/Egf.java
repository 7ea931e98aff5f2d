package org.graphspec.it.egf;

import java.util.HashMap;
import java.util.Map;
import org.graphspec.it.Db;

/** What the EGF tests share. */
final class Egf {
    static final Map<String, Object> FORMAT = Map.of("format", "egf");

    static final Map<String, Object> NO_CHANGE =
            Map.of("nodesCreated", 0L, "nodesUpdated", 0L, "relationshipsCreated", 0L, "relationshipsUpdated", 0L);

    private Egf() {}

    static Map<String, Object> exportRow(Db db, Map<String, ?> options) {
        Map<String, Object> config = new HashMap<>(FORMAT);
        config.putAll(options);
        return db.run("CALL graphspec.export($config)", Map.of("config", config))
                .get(0);
    }

    static String export(Db db, Map<String, ?> options) {
        return (String) exportRow(db, options).get("document");
    }

    /** The export without its heading. */
    static String body(Db db) {
        return export(db, Map.of()).split("\n", 2)[1].strip();
    }
}
