package org.graphspec.format.table.typed;

import java.io.IOException;
import java.util.List;
import java.util.Set;

/** An open workbook or Parquet file. Closing it leaves its source open. */
public interface TypedFile extends AutoCloseable {
    /** The tables that the options leave to choose from: at least one. */
    List<TypedTable> tables() throws IOException;

    /** The one table that has these columns, or comes nearest to it. */
    TypedTable table(Set<String> columns) throws IOException;

    @Override
    void close();
}
