package org.graphspec.merge.target;

/** A write broke a constraint and was taken back. The transaction can go on. */
public final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1;

    Violation(String cause) {
        super(cause, null, false, false);
    }
}
