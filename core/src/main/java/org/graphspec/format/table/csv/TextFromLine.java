package org.graphspec.format.table.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.graphspec.model.Meter;
import org.graphspec.source.Source;

/** Text from some line of a document on. */
public final class TextFromLine {
    private TextFromLine() {}

    /** Opens the source after its first {@code count} lines. */
    public static Reader after(int count, Source source, Meter meter) throws IOException {
        if (count == 0) {
            return new WithoutEndByte(source.openText());
        }
        BufferedReader text = new BufferedReader(new WithoutEndByte(source.openText()));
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
}
