package org.graphspec.problem;

/**
 * Something wrong with the input.
 *
 * @param message the cause, starting in lower case, then the remedy as a sentence of its own
 */
public record Problem(Severity severity, Code code, Place place, String message) {
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Problem error(Code code, Place place, String message) {
        return new Problem(Severity.ERROR, code, place, message);
    }

    public static Problem warning(Code code, Place place, String message) {
        return new Problem(Severity.WARNING, code, place, message);
    }

    /** For a relationship that is left out because one of its nodes was. */
    public static Problem endSkipped(Place place) {
        return warning(Code.SKIPPED, place, "skipped, because one of its nodes was.");
    }

    /** This error as the warning that {@code onError: 'skip'} makes of it. */
    public Problem skipped() {
        return warning(code, place, "skipped: " + message);
    }

    public Problem at(Place newPlace) {
        return new Problem(severity, code, newPlace, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        String where = place.toString();
        return where.isEmpty() ? message : where + ": " + message;
    }
}
