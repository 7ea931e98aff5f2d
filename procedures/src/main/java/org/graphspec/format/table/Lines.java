package org.graphspec.format.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.graphspec.model.Meter;
import org.graphspec.source.Source;

/** Text from some line of a document on. */
final class Lines {
    private Lines() {}

    /** Opens the source after its first {@code count} lines. */
    static Reader after(int count, Source source, Meter meter) throws IOException {
        if (count == 0) {
            return source.openText();
        }
        BufferedReader text = new BufferedReader(source.openText());
        try {
            for (int left = count, c = 0; left > 0 && c >= 0; ) {
                meter.checkTermination();
                c = text.read();
                if (c == '\r') {
                    text.mark(1);
                    if (text.read() != '\n') {
                        text.reset();
                    }
                }
                left -= c == '\r' || c == '\n' ? 1 : 0;
            }
            return text;
        } catch (IOException | RuntimeException e) {
            text.close();
            throw e;
        }
    }

    /** At most {@code limit} characters of the text, which is then closed. */
    static String head(Reader text, int limit) throws IOException {
        try (text) {
            StringBuilder head = new StringBuilder();
            char[] buffer = new char[Math.min(limit, 4096)];
            for (int count = 0; count >= 0 && head.length() < limit; ) {
                count = text.read(buffer, 0, Math.min(buffer.length, limit - head.length()));
                head.append(buffer, 0, Math.max(0, count));
            }
            return head.toString();
        }
    }
}
