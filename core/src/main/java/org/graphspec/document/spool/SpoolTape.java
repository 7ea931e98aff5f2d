package org.graphspec.document.spool;

import org.graphspec.format.Tape;
import org.graphspec.item.Item;
import org.graphspec.model.MemoryLease;
import org.graphspec.model.Meter;
import org.graphspec.problem.Place;

/** A spool lent to a reader. The heap that it counts is given back when it is closed. */
public final class SpoolTape implements Tape {
    private static final long BYTES_IN_MEMORY = 1 << 20;

    private final MemoryLease meter;
    private final Spool spool;
    private final ItemCodec codec;

    public SpoolTape(Meter meter) {
        this.meter = new MemoryLease(meter);
        spool = new Spool(this.meter, BYTES_IN_MEMORY);
        codec = new ItemCodec(this.meter);
    }

    @Override
    public void number(long number) {
        spool.number(number);
    }

    @Override
    public void text(String text) {
        spool.text(text);
    }

    @Override
    public void place(Place place) {
        codec.places.write(place, spool);
    }

    @Override
    public void item(Item item) {
        codec.write(item, spool);
    }

    @Override
    public void endRecord() {
        spool.endRecord();
    }

    @Override
    public Playback play() {
        Spool.Cursor cursor = spool.cursor();
        return new Playback() {
            @Override
            public boolean hasNext() {
                return cursor.hasNext();
            }

            @Override
            public long number() {
                return cursor.number();
            }

            @Override
            public String text() {
                return cursor.text();
            }

            @Override
            public Place place() {
                return codec.places.read(cursor);
            }

            @Override
            public Item item() {
                return (Item) codec.read(cursor);
            }
        };
    }

    @Override
    public void close() {
        spool.close();
        meter.release();
    }
}
