package org.graphspec.format.table.csv;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;

/** Text without the mark (0x1A) with which DOS programs end a file. Anywhere else that is an ordinary character. */
final class WithoutEndByte extends Reader {
    private static final char END_BYTE = 0x1A;

    /** Some programs fill the file's last block with it. */
    private static final int LONGEST_END = 1024;

    private final PushbackReader text;

    WithoutEndByte(Reader text) {
        this.text = new PushbackReader(text, 2 * LONGEST_END);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = text.read(buffer, offset, length);
        int mark = count;
        for (int i = count - 1; i >= Math.max(0, count - LONGEST_END) && mayFollowMark(buffer[offset + i]); i--) {
            mark = buffer[offset + i] == END_BYTE ? i : mark;
        }
        if (mark == count || !isAtEnd()) {
            return count;
        }
        return mark == 0 ? -1 : mark;
    }

    /** Takes the rest of the text if it is only more of the end. */
    private boolean isAtEnd() throws IOException {
        char[] ahead = new char[LONGEST_END];
        int count = 0;
        do {
            int c = text.read();
            if (c < 0) {
                return true;
            }
            ahead[count++] = (char) c;
        } while (count < ahead.length && mayFollowMark(ahead[count - 1]));
        text.unread(ahead, 0, count);
        return false;
    }

    private static boolean mayFollowMark(char c) {
        return c == END_BYTE || c == '\r' || c == '\n';
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
