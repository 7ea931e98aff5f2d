package org.graphspec.format.dot;

import java.util.List;
import org.graphspec.format.Format;

/** The formats of this package, for the registry. */
public final class DotFormats {
    public static final List<Format> ALL = List.of();

    private DotFormats() {}
}
