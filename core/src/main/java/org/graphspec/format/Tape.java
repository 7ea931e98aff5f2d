package org.graphspec.format;

import org.graphspec.item.Item;
import org.graphspec.problem.Place;

/**
 * Records that a reader writes and then reads back once, in order, so that it need not parse its input twice. They take
 * little heap, however many they are. A node's id is not kept.
 */
public interface Tape extends AutoCloseable {
    void number(long number);

    void text(String text);

    void place(Place place);

    /** Ends the record too. */
    void item(Item item);

    void endRecord();

    Playback play();

    @Override
    void close();

    /** Gives the parts of each record in the order that they were written. */
    interface Playback {
        /** Ask before each record. */
        boolean hasNext();

        long number();

        String text();

        Place place();

        Item item();
    }
}
