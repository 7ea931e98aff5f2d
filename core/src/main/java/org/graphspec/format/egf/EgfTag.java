package org.graphspec.format.egf;

import org.graphspec.model.Value;

/**
 * Reads the values of one EGF tag. To add a tag, put a jar in the plugins folder that names its implementation in
 * {@code META-INF/services/org.graphspec.format.egf.EgfTag}. The built-in tags cannot be replaced.
 */
public interface EgfTag {
    /** Without the {@code #}. */
    String name();

    /**
     * The value to store.
     *
     * @param body the text after the tag, trimmed, with its escapes as written
     * @throws BadValue to refuse it, giving the cause and the remedy
     */
    Value parse(String body);
}
