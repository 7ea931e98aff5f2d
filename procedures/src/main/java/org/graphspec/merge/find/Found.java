package org.graphspec.merge.find;

import org.graphspec.item.EntityState;
import org.jspecify.annotations.Nullable;

/**
 * An entity that matches.
 *
 * @param state null if finding it took no look at its properties
 */
public record Found(long id, @Nullable EntityState state) {}
