package org.graphspec.item;

/** An item's {@code exists}. */
public enum Exists {
    EITHER,
    REQUIRED,
    FORBIDDEN
}
