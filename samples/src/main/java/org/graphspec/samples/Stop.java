package org.graphspec.samples;

/** Ends the run with a message and an exit status. */
final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    private Stop(int status, String message) {
        super(message);
        this.status = status;
    }

    static Stop refused(String message) {
        return new Stop(1, message);
    }

    static Stop usage(String message) {
        return new Stop(2, "samples/run: " + message + " See samples/run --help.");
    }

    static Stop failed(String message) {
        return new Stop(3, "samples/run: " + message);
    }

    int status() {
        return status;
    }
}
