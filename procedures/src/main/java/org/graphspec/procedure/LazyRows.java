package org.graphspec.procedure;

import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Rows that are made as the client asks for them. */
final class LazyRows {
    private LazyRows() {}

    /** {@code release} runs when Neo4j closes the stream, or at once if {@code start} throws. */
    static <T> Stream<T> of(Supplier<Iterator<T>> start, Runnable release) {
        try {
            return StreamSupport.stream(Spliterators.spliteratorUnknownSize(start.get(), Spliterator.ORDERED), false)
                    .onClose(release);
        } catch (RuntimeException | Error e) {
            release.run();
            throw e;
        }
    }
}
