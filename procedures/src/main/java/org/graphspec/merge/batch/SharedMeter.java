package org.graphspec.merge.batch;

import org.graphspec.model.Meter;

/** A meter for several threads. */
public record SharedMeter(Meter meter) implements Meter {
    @Override
    public void checkTermination() {
        meter.checkTermination();
    }

    @Override
    public synchronized void reserve(long bytes) {
        meter.reserve(bytes);
    }
}
