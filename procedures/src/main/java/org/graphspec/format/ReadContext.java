package org.graphspec.format;

import org.graphspec.model.Meter;
import org.graphspec.model.Options;
import org.graphspec.model.StoredNodes;

/**
 * What a reader may use beside its input.
 *
 * @param meter a reader that holds the document in memory reports that here
 */
public record ReadContext(Options options, Meter meter, StoredNodes stored) {}
