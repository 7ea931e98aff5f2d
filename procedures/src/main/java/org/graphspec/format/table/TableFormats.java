package org.graphspec.format.table;

import java.util.List;
import org.graphspec.format.Format;

/** The formats of this package, for the registry. */
public final class TableFormats {
    public static final List<Format> ALL = List.of();

    private TableFormats() {}
}
