package org.graphspec.cypher.remote;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.graphspec.item.EntityState;
import org.graphspec.model.Value;
import org.graphspec.option.Option;

/** A transaction on a server, through a driver. */
public interface RemoteTransaction {
    /** Runs work in a transaction, and again if that was rolled back by a passing fault. */
    interface Runner {
        <T> T run(Function<RemoteTransaction, T> work);
    }

    /** The driver's form of a value that is not null. */
    Object parameter(Value value);

    /** What a result holds as a map of properties, without those for which graphspec has no form. */
    Map<String, Value> properties(Object map);

    /** Runs a statement of one column, and hands over its values as they arrive. */
    void run(String text, Map<String, Object> parameters, Consumer<Object> values);

    default EntityState state(Object labels, Object properties) {
        return new EntityState(Option.asTexts(labels), properties(properties));
    }
}
