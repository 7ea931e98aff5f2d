package org.graphspec.model;

/** A value that cannot be stored. The message is the cause and the remedy; the catcher knows the place. */
public final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadValue(String message) {
        super(message, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
