package org.graphspec.it.merge;

import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;

/** Watches other transactions. */
final class Running {
    private Running() {}

    /** The id of a transaction that meets the condition, once there is one. */
    static String await(Db db, String condition) throws InterruptedException {
        for (int attempt = 0; attempt < 12_000; attempt++) {
            List<Map<String, Object>> rows =
                    db.run("SHOW TRANSACTIONS YIELD transactionId, status, statusDetails WHERE " + condition);
            if (!rows.isEmpty()) {
                return (String) rows.get(0).get("transactionId");
            }
            Thread.sleep(5);
        }
        throw new AssertionError("no transaction where " + condition);
    }

    static void terminate(Db db, String condition) throws InterruptedException {
        db.run("TERMINATE TRANSACTION $id", Map.of("id", await(db, condition)));
    }
}
