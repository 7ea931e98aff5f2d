package org.graphspec.format.job;

import java.util.List;
import org.graphspec.option.Options;

/**
 * What a job says, before any of its files is looked at.
 *
 * @param whole those of its options that belong to the import as a whole
 * @param shared the others, which each source has unless it gives its own
 */
public record JobPlan(Options whole, Options shared, List<JobSource> sources) {}
