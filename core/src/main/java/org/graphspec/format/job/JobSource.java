package org.graphspec.format.job;

import java.util.List;
import org.graphspec.option.Options;
import org.graphspec.problem.Place;
import org.jspecify.annotations.Nullable;

/**
 * An element of a job's {@code sources}, as it was written.
 *
 * @param urls empty for inline data
 * @param inParts whether all that the urls name is one file
 * @param data text, bytes, or what {@code Input.Tree} holds
 * @param name the file name that inline data goes by, or empty
 */
public record JobSource(
        Place place,
        List<String> urls,
        boolean inParts,
        @Nullable Object data,
        String name,
        Options options) {}
