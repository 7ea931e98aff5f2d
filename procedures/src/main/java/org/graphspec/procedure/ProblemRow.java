package org.graphspec.procedure;

import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** A row of {@code graphspec.validate}. Line and column are null where the input has none. */
public final class ProblemRow {
    public final String severity;
    public final String code;
    public final String path;
    public final @Nullable Long line;
    public final @Nullable Long column;
    public final String message;

    ProblemRow(Problem problem) {
        Place place = problem.place();
        severity = problem.isError() ? "error" : "warning";
        code = problem.code().id();
        path = place.path();
        line = place.line() == 0 ? null : Long.valueOf(place.line());
        column = place.column() == 0 ? null : Long.valueOf(place.column());
        message = problem.message();
    }
}
