package org.graphspec.format.layout;

import java.util.List;
import org.graphspec.format.Format;

/** The formats of this package, for the registry. */
public final class LayoutFormats {
    public static final List<Format> ALL = List.of();

    private LayoutFormats() {}
}
