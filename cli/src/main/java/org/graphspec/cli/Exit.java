package org.graphspec.cli;

import org.graphspec.cli.bolt.ServerFault;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;

/** The exit codes. They are public: add to them, never renumber. */
final class Exit {
    static final int DONE = 0;
    static final int REFUSED = 1;
    static final int USAGE = 2;
    static final int FILE = 3;
    static final int FAULT = 4;
    static final int SERVER = 5;
    /** What a shell gives for Ctrl-C. */
    static final int STOPPED = 130;

    private Exit() {}

    static int of(ServerFault fault) {
        return switch (fault.kind()) {
            case UNREACHABLE -> SERVER;
            case REFUSED -> REFUSED;
            case NO_PLUGIN -> USAGE;
            case OUT_OF_MEMORY -> FAULT;
            case STOPPED -> STOPPED;
        };
    }

    static int of(Problem error) {
        if (error.code() == Code.UNREADABLE) {
            return FILE;
        }
        return Report.isAboutOptions(error) ? USAGE : REFUSED;
    }
}
