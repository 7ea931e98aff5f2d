package org.graphspec.suggest.table;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.graphspec.format.json.Json;

/** A table in a file, whose rows can be read any number of times. */
public interface RawTable {
    /** Takes the rows of one pass. */
    interface RowAction {
        /** Returns whether to go on. */
        boolean row(Json.Obj row);
    }

    TableFile file();

    /** What its rows are called, such as {@code orders}. */
    String name();

    /** For notes. */
    default String title() {
        return file().title();
    }

    /** The columns that are known before the rows. */
    default List<String> columns() {
        return List.of();
    }

    /** Whether its columns have only the names that were made up for them. */
    default boolean isHeaderless() {
        return false;
    }

    /** The options of its source in a job. The first whole pass may add to them. */
    Map<String, Object> options();

    /** What was guessed, after the first whole pass. */
    default List<String> notes() {
        return List.of();
    }

    void each(RowAction action) throws IOException;

    /** After a pass has failed: whether there is another way to read it, which it then takes. */
    default boolean readOtherwise() throws IOException {
        return false;
    }
}
