package org.graphspec.store;

import java.util.ArrayList;
import java.util.List;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.schema.IndexDefinition;
import org.neo4j.graphdb.schema.IndexType;
import org.neo4j.graphdb.schema.Schema;

/** The indexes that can find entities by exact values. */
public final class Indexes {
    /**
     * An online range index.
     *
     * @param unique whether a uniqueness or key constraint owns it
     */
    public record Index(List<String> keys, boolean unique) {}

    private Indexes() {}

    public static List<Index> ofLabel(Transaction tx, String label) {
        Schema schema = tx.schema();
        return usable(schema, schema.getIndexes(Label.label(label)));
    }

    public static List<Index> ofType(Transaction tx, String type) {
        Schema schema = tx.schema();
        return usable(schema, schema.getIndexes(RelationshipType.withName(type)));
    }

    private static List<Index> usable(Schema schema, Iterable<IndexDefinition> definitions) {
        List<Index> indexes = new ArrayList<>(2);
        for (IndexDefinition definition : definitions) {
            if (definition.getIndexType() == IndexType.RANGE
                    && (definition.isConstraintIndex()
                            || schema.getIndexState(definition) == Schema.IndexState.ONLINE)) {
                List<String> keys = new ArrayList<>(2);
                definition.getPropertyKeys().forEach(keys::add);
                indexes.add(new Index(keys, definition.isConstraintIndex()));
            }
        }
        return indexes;
    }
}
