package org.graphspec.source.url;

import java.time.Duration;

/** How slow a server may be: it must accept within {@code connect}, then send {@code bytes} or finish in each {@code window}. */
record Pace(Duration connect, Duration window, int bytes) {
    static final Pace STANDARD = new Pace(Duration.ofSeconds(15), Duration.ofSeconds(60), 16 << 10);
}
