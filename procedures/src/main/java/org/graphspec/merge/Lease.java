package org.graphspec.merge;

import org.graphspec.model.Meter;

/** Memory that is given back in one go, when what holds it is dropped. */
final class Lease implements Meter {
    private final Meter meter;
    private long held;

    Lease(Meter meter) {
        this.meter = meter;
    }

    @Override
    public void checkTermination() {
        meter.checkTermination();
    }

    @Override
    public void reserve(long bytes) {
        held += bytes;
        meter.reserve(bytes);
    }

    void release() {
        meter.reserve(-held);
        held = 0;
    }
}
