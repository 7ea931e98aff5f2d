package org.graphspec.source;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;

/** The start of a text, by which a format or a dialect is told. */
public final class Head {
    private Head() {}

    /** At most {@code limit} characters of the text, which is then closed. */
    public static String of(Reader text, int limit) {
        try (text) {
            StringBuilder head = new StringBuilder();
            char[] buffer = new char[Math.min(limit, 4096)];
            for (int count = 0; count >= 0 && head.length() < limit; ) {
                count = text.read(buffer, 0, Math.min(buffer.length, limit - head.length()));
                head.append(buffer, 0, Math.max(0, count));
            }
            return head.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
