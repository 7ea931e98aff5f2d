package org.graphspec.cli.bolt;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.graphspec.cypher.remote.RemoteTransaction;
import org.graphspec.model.BadValue;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Result;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.summary.SummaryCounters;

/** One transaction, with what its statements changed. */
final class BoltTransaction implements RemoteTransaction {
    private final Transaction tx;
    private final Meter meter;
    /** By the names of the summary's columns. */
    final Map<String, Long> counts = new HashMap<>();

    BoltTransaction(Transaction tx, Meter meter) {
        this.tx = tx;
        this.meter = meter;
    }

    @Override
    public Object parameter(Value value) {
        return BoltValues.toDriver(value);
    }

    @Override
    public Map<String, Value> properties(Object map) {
        Map<String, Value> properties = new LinkedHashMap<>();
        ((Map<?, ?>) map).forEach((key, value) -> {
            try {
                properties.put(key.toString(), BoltValues.toModel(value));
            } catch (BadValue foreign) {
                // No document can hold such a value, so none adds to it.
            }
        });
        return properties;
    }

    @Override
    public void run(String text, Map<String, Object> parameters, Consumer<Object> values) {
        SummaryCounters counters =
                each(text, parameters, row -> values.accept(row.get(0).asObject()));
        count("nodesCreated", counters.nodesCreated());
        count("nodesDeleted", counters.nodesDeleted());
        count("relationshipsCreated", counters.relationshipsCreated());
        count("relationshipsDeleted", counters.relationshipsDeleted());
        count("labelsAdded", counters.labelsAdded());
        count("labelsRemoved", counters.labelsRemoved());
    }

    /** Hands over each row, with its columns in order. */
    void rows(String text, Map<String, Object> parameters, Consumer<Map<String, @Nullable Object>> rows) {
        each(text, parameters, row -> {
            Map<String, @Nullable Object> columns = new LinkedHashMap<>();
            row.keys().forEach(key -> columns.put(key, row.get(key).asObject()));
            rows.accept(columns);
        });
    }

    private SummaryCounters each(
            String text, Map<String, Object> parameters, Consumer<org.neo4j.driver.Record> action) {
        meter.checkTermination();
        Result result = tx.run(text, parameters);
        while (result.hasNext()) {
            meter.checkTermination();
            action.accept(result.next());
        }
        return result.consume().counters();
    }

    private void count(String column, long more) {
        counts.merge(column, more, Long::sum);
    }
}
