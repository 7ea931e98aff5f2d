package org.graphspec.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** One file in parts. Each is unpacked and decoded on its own, and starts on a new line. */
final class JoinedContent implements Content {
    private final List<Source> parts;
    private final List<String> names;
    /** For each part that some reader has reached, how many lines come before it. */
    private final long[] linesBefore;

    private int reached = 1;

    JoinedContent(List<Source> parts, List<String> names) {
        this.parts = parts;
        this.names = names;
        this.linesBefore = new long[parts.size()];
    }

    List<Source.Piece> pieces() {
        return IntStream.range(0, parts.size())
                .mapToObj(i -> new Source.Piece(names.get(i), parts.get(i)))
                .toList();
    }

    /** A place in the joined text as a place in its part. */
    Place locate(Place place) {
        if (place.line() == 0 || !place.file().isEmpty()) {
            return place.in(names.get(0));
        }
        int found = Arrays.binarySearch(linesBefore, 0, reached, place.line() - 1L);
        int part = found < 0 ? -found - 2 : found;
        // An empty part starts where the next one does.
        while (part + 1 < reached && linesBefore[part + 1] == linesBefore[part]) {
            part++;
        }
        return place.at((int) (place.line() - linesBefore[part]), place.column())
                .in(names.get(part));
    }

    @Override
    public String name() {
        return parts.get(0).name();
    }

    @Override
    public long size() {
        return parts.stream().mapToLong(Source::size).sum();
    }

    @Override
    public InputStream openBytes() {
        return new SequenceInputStream(
                Collections.enumeration(parts.stream().map(Source::openBytes).toList()));
    }

    @Override
    public Reader openText() {
        return new JoinedText();
    }

    @Override
    public void close() {
        parts.forEach(Source::close);
    }

    private final class JoinedText extends Reader {
        private int part;
        private @Nullable Reader text;
        private long lines;
        private char last = '\n';

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            while (length > 0 && part < parts.size()) {
                int count = readPart(buffer, offset, length);
                if (count < 0 && last != '\n' && part + 1 < parts.size()) {
                    buffer[offset] = '\n';
                    count = 1;
                }
                if (count >= 0) {
                    countLines(buffer, offset, count);
                    return count;
                }
                close();
                if (++part == reached && part < parts.size()) {
                    linesBefore[reached++] = lines;
                }
            }
            return length == 0 ? 0 : -1;
        }

        private int readPart(char[] buffer, int offset, int length) throws IOException {
            try {
                if (text == null) {
                    text = parts.get(part).openText();
                }
                return text.read(buffer, offset, length);
            } catch (Refusal refusal) {
                throw refusal.moved(place -> place.in(names.get(part)));
            }
        }

        private void countLines(char[] buffer, int offset, int count) {
            for (int i = offset; i < offset + count; i++) {
                char next = buffer[i];
                if (next == '\r' || (next == '\n' && last != '\r')) {
                    lines++;
                }
                last = next;
            }
        }

        @Override
        public void close() throws IOException {
            if (text != null) {
                text.close();
                text = null;
            }
        }
    }
}
