package org.graphspec.samples.spark;

/** The command line or the config is wrong. The message is the cause and the remedy. */
final class BadUsage extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadUsage(String message) {
        super(message);
    }
}
