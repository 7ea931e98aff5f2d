package org.graphspec.format;

import org.graphspec.item.StoredNodes;
import org.graphspec.model.Meter;
import org.graphspec.option.Options;

/**
 * What a reader may use beside its input.
 *
 * @param meter a reader that holds the document in memory reports that here
 */
public record ReadContext(Options options, Meter meter, StoredNodes stored) {}
