package org.graphspec.format.egf.text;

import java.io.IOException;
import java.io.Reader;
import org.graphspec.problem.Place;
import org.graphspec.source.blob.Limits;
import org.jspecify.annotations.Nullable;

/** Splits text at LF or CRLF. A lone CR is data, which rules out {@link BufferedReader}, unless it ends the first line. */
public final class EgfLines {
    private final Reader text;
    private final Place file;
    private final char[] buffer = new char[8192];
    private int position;
    private int filled;
    private int number;
    private char lineEnd = '\n';

    /** @param file names an included file in messages; {@link Place#NOWHERE} for the document itself */
    public EgfLines(Reader text, Place file) {
        this.text = text;
        this.file = file;
    }

    /** A place on the line that was read last. */
    public Place place(int column) {
        return file.at(number, column);
    }

    /** Null at the end. */
    @Nullable
    public String next() throws IOException {
        if (!fill()) {
            return null;
        }
        number++;
        StringBuilder line = new StringBuilder();
        do {
            int start = position;
            while (position < filled && buffer[position] != lineEnd && !(number == 1 && buffer[position] == '\r')) {
                position++;
            }
            line.append(buffer, start, position - start);
            checkLength(line, place(1));
            if (position < filled) {
                if (buffer[position++] == '\r' && number == 1) {
                    chooseLineEnd();
                }
                boolean crlf = !line.isEmpty() && line.charAt(line.length() - 1) == '\r';
                return line.substring(0, line.length() - (crlf ? 1 : 0));
            }
        } while (fill());
        return line.toString();
    }

    /** After the CR that ends the first line. */
    private void chooseLineEnd() throws IOException {
        if (fill() && buffer[position] == '\n') {
            position++;
        } else {
            lineEnd = '\r';
        }
    }

    public static void checkLength(CharSequence text, Place place) {
        if (text.length() > Limits.MAX_STRING_LENGTH) {
            throw Limits.tooLong("the text", place);
        }
    }

    private boolean fill() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, text.read(buffer));
        }
        return filled > 0;
    }
}
