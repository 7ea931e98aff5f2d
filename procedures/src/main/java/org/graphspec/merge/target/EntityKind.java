package org.graphspec.merge.target;

import java.util.Locale;

/** Nodes and relationships have ids of their own. */
public enum EntityKind {
    NODE,
    RELATIONSHIP;

    public String noun() {
        return name().toLowerCase(Locale.ROOT);
    }
}
