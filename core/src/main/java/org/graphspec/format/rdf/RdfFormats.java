package org.graphspec.format.rdf;

import java.util.List;
import org.graphspec.format.Format;

/** The formats of this package, for the registry. */
public final class RdfFormats {
    public static final List<Format> ALL = List.of(RdfSyntax.values());

    private RdfFormats() {}
}
