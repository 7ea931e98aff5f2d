package org.graphspec.it.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graphspec.it.RandomDocuments;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Carries out the rows of {@code graphspec.diff}, as a user's program could. */
final class DiffApplier {
    private DiffApplier() {}

    static void apply(Transaction tx, List<Map<String, Object>> rows) {
        Map<Object, Entity> created = new HashMap<>();
        Function<Object, Node> node =
                id -> created.containsKey(id) ? (Node) created.get(id) : tx.getNodeByElementId((String) id);
        for (Map<String, Object> row : rows) {
            boolean isNode = row.get("entity").equals("node");
            Map<?, ?> after = (Map<?, ?>) row.get("after");
            if (row.get("action").equals("create")) {
                created.put(
                        after.get("id"),
                        isNode
                                ? tx.createNode()
                                : node.apply(after.get("start"))
                                        .createRelationshipTo(
                                                node.apply(after.get("end")),
                                                RelationshipType.withName((String) after.get("type"))));
            }
            String id = (String) row.get("elementId");
            Entity entity = id == null
                    ? created.get(after.get("id"))
                    : isNode ? node.apply(id) : tx.getRelationshipByElementId(id);
            if (after != null) {
                overwrite(tx, entity, after);
            } else if (entity instanceof Node deleted) {
                deleted.delete();
            } else {
                ((Relationship) entity).delete();
            }
        }
    }

    private static void overwrite(Transaction tx, Entity entity, Map<?, ?> after) {
        entity.getAllProperties().keySet().forEach(entity::removeProperty);
        tx.execute("WITH $e AS e SET e = $props", Map.of("e", entity, "props", after.get("props")))
                .close();
        if (entity instanceof Node node) {
            RandomDocuments.LABELS.forEach(label -> node.removeLabel(Label.label(label)));
            ((List<?>) after.get("labels")).forEach(label -> node.addLabel(Label.label((String) label)));
        }
    }
}
