package org.graphspec.merge.batch;

import java.util.function.Consumer;
import org.graphspec.model.Meter;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.logging.Log;

/**
 * What the engine needs of the procedure call.
 *
 * @param tx the caller's transaction
 * @param meter its {@code checkTermination} may be called from any thread
 * @param status sets the text that SHOW TRANSACTIONS gives for the caller's transaction
 */
public record CallContext(Transaction tx, GraphDatabaseService db, Meter meter, Log log, Consumer<String> status) {
    public CallContext with(Meter other) {
        return new CallContext(tx, db, other, log, status);
    }
}
