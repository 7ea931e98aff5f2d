package org.graphspec.merge.report;

import java.util.List;
import org.graphspec.problem.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * The result of an import.
 *
 * @param nodeIds element ids by document index; empty unless asked for
 */
public record Summary(Counts counts, long batches, Warnings warnings, List<@Nullable String> nodeIds) {}
