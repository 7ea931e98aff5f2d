package org.graphspec.format.egf;

import java.util.List;
import org.graphspec.format.Format;

/** The formats of this package, for the registry. */
public final class EgfFormats {
    public static final List<Format> ALL = List.of();

    private EgfFormats() {}
}
