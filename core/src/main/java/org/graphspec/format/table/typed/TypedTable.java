package org.graphspec.format.table.typed;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.graphspec.format.json.Json;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;

/** A sheet or a Parquet file. Its rows can be read any number of times, while its {@link TypedFile} is open. */
public interface TypedTable {
    /** Takes the rows of one pass. */
    interface Listener {
        /** Returns whether to go on. The rows share one list of keys. */
        boolean row(Json.Obj row, Place place);

        /** A row that cannot be read. */
        default void reject(Problem problem) {}

        default void warn(Problem warning) {}
    }

    /** The sheet's name; empty if the file is the table. */
    String name();

    List<String> columns();

    /** The options that find this table in its file again, such as {@code sheet}: strings and numbers. */
    Map<String, Object> locator();

    /** One more remedy for a column that is not there, starting with a semicolon; or nothing. */
    String hint();

    /** Gives the rows with the {@code wanted} columns. If the empty name is wanted, every value needs a column. */
    void eachRow(Predicate<String> wanted, Listener listener) throws IOException;
}
