package org.graphspec.model;

/** Memory that is given back in one go, when what holds it is dropped. */
public final class MemoryLease implements Meter {
    private final Meter meter;
    private long held;

    public MemoryLease(Meter meter) {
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

    public void release() {
        meter.reserve(-held);
        held = 0;
    }
}
