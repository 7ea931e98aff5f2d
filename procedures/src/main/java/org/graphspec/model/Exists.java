package org.graphspec.model;

/** An item's {@code exists}. */
public enum Exists {
    EITHER,
    REQUIRED,
    FORBIDDEN
}
