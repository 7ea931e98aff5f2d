package org.graphspec.item.rule;

import java.util.List;
import org.graphspec.option.Option;
import org.graphspec.option.Options;

/**
 * The options that change what items mean.
 *
 * @param statesLabels whether the {@code labels} option was given
 */
public record Policy(
        boolean addLabels, boolean statesLabels, boolean ignoreNulls, boolean refuseMultiple, boolean skipErrors) {
    private static final Option<String> LABELS = Option.choice("labels", "replace", "add");
    private static final Option<String> NULLS = Option.choice("nulls", "remove", "ignore");
    private static final Option<String> ON_MULTIPLE = Option.choice("onMultipleMatches", "all", "fail");
    private static final Option<String> ON_ERROR = Option.choice("onError", "fail", "skip");

    public static final List<Option<?>> OPTIONS = List.of(LABELS, NULLS, ON_MULTIPLE, ON_ERROR);

    public static Policy of(Options options) {
        return new Policy(
                options.get(LABELS, "").equals("add"),
                options.has(LABELS),
                options.get(NULLS, "").equals("ignore"),
                options.get(ON_MULTIPLE, "").equals("fail"),
                options.get(ON_ERROR, "").equals("skip"));
    }

    /** Whether sound items mean the same under both. */
    public boolean mergesLike(Policy other) {
        return addLabels == other.addLabels
                && ignoreNulls == other.ignoreNulls
                && refuseMultiple == other.refuseMultiple;
    }
}
