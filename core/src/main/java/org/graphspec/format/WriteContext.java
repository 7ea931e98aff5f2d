package org.graphspec.format;

import org.graphspec.item.StoredNodes;
import org.graphspec.model.Meter;
import org.graphspec.option.Options;
import org.graphspec.problem.Warnings;

/**
 * What a writer may use beside its items.
 *
 * @param meter a writer that holds the graph in memory reports that here
 * @param warnings for whatever the format cannot say
 * @param stored where a writer finds what it needs beside a selection, such as a prefix table
 */
public record WriteContext(Options options, Meter meter, Warnings warnings, StoredNodes stored) {}
