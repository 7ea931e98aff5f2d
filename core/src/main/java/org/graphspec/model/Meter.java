package org.graphspec.model;

/** Ties long work to the transaction that it runs in. Either method may end the work by throwing. */
public interface Meter {
    /** For work outside a server. */
    Meter NONE = new Meter() {
        @Override
        public void checkTermination() {}

        @Override
        public void reserve(long bytes) {}
    };

    /** Cheap: call it for every item. */
    void checkTermination();

    /** Counts heap that is held until the call ends, or gives it back if negative. Cheap too. */
    void reserve(long bytes);
}
