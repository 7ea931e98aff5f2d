package org.graphspec.merge;

import java.util.Locale;

/** Nodes and relationships have ids of their own. */
public enum Kind {
    NODE,
    RELATIONSHIP;

    public String noun() {
        return name().toLowerCase(Locale.ROOT);
    }
}
