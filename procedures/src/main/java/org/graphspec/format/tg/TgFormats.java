package org.graphspec.format.tg;

import java.util.List;
import org.graphspec.format.Format;

/** The formats of this package, for the registry. */
public final class TgFormats {
    public static final List<Format> ALL = List.of();

    private TgFormats() {}
}
