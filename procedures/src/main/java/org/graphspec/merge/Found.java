package org.graphspec.merge;

import org.graphspec.model.State;
import org.jspecify.annotations.Nullable;

/**
 * An entity that matches.
 *
 * @param state null if finding it took no look at its properties
 */
record Found(long id, @Nullable State state) {}
