package org.graphspec.format.rdf.parse;

import java.io.IOException;
import java.io.Reader;
import org.graphspec.problem.Place;
import org.graphspec.source.blob.Limits;

/** Text for those who read a line at a time. It is refused at a line that is too long to hold. */
public final class BoundedLines extends Reader {
    private final Reader text;
    private int line = 1;
    private int length;
    private char previous;

    public BoundedLines(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int wanted) throws IOException {
        int count = text.read(buffer, offset, wanted);
        for (int i = offset; i < offset + count; i++) {
            char next = buffer[i];
            if (next == '\n' || next == '\r') {
                line += next == '\n' && previous == '\r' ? 0 : 1;
                length = 0;
            } else if (++length > Limits.MAX_SPELLING_LENGTH) {
                throw Limits.tooLong("the line", Place.line(line, 1));
            }
            previous = next;
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
