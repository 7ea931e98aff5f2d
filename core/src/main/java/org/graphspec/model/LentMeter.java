package org.graphspec.model;

/** A meter for heap that is held for one step of a call only. */
public final class LentMeter implements Meter {
    private final Meter meter;
    private long reserved;

    public LentMeter(Meter meter) {
        this.meter = meter;
    }

    @Override
    public void checkTermination() {
        meter.checkTermination();
    }

    @Override
    public void reserve(long bytes) {
        meter.reserve(bytes);
        reserved += bytes;
    }

    /** Gives back all that was counted. */
    public void giveBack() {
        reserve(-reserved);
    }
}
