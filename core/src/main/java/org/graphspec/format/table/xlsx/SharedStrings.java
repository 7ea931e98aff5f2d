package org.graphspec.format.table.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.LongArrayList;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.graphspec.model.Texts;
import org.graphspec.problem.Place;
import org.graphspec.spill.SpillFile;
import org.xml.sax.Attributes;

/**
 * The texts to which a workbook's cells refer. They are listed in the order of their first use, so those that repeat
 * come early and stay on the heap. The others wait in a temporary file, from which a sheet reads them mostly in order.
 */
final class SharedStrings extends CellText implements AutoCloseable {
    private static final int HEAP_BYTES = 16 << 20;
    private static final int BYTES_PER_STRING = 48;
    private static final int BLOCK = 1 << 16;
    private static final int WINDOW = 1 << 12;

    private final WorkbookParts parts;
    private final List<String> early = new ArrayList<>();
    private final SpillFile late = new SpillFile();
    /** Where each late string ends in the file. */
    private final LongArrayList ends = new LongArrayList();

    private final ByteBuffer unwritten = ByteBuffer.allocate(BLOCK);
    private final ByteBuffer window = ByteBuffer.allocate(WINDOW).limit(0);
    private long windowStart;
    private long heap;

    SharedStrings(WorkbookParts parts) {
        this.parts = parts;
    }

    void read(String path) {
        parts.parse(path, parts.budget, this);
        flush();
    }

    @Override
    Place place() {
        return Place.NOWHERE;
    }

    @Override
    public void startElement(String namespace, String name, String tag, Attributes attributes) {
        enter(name);
    }

    @Override
    public void endElement(String namespace, String name, String tag) {
        leave(name);
        if (name.equals("si")) {
            add(text());
            clear();
        }
    }

    private void add(String text) {
        long bytes = BYTES_PER_STRING + 2L * text.length();
        heap += bytes;
        if (heap <= HEAP_BYTES) {
            parts.hold(bytes);
            early.add(text);
            return;
        }
        if (Texts.hasLoneSurrogate(text)) {
            // UTF-8 would turn it into a question mark.
            throw WorkbookParts.damaged("the text " + Texts.quote(text) + " has half of a character");
        }
        byte[] encoded = text.getBytes(UTF_8);
        if (encoded.length > unwritten.remaining()) {
            flush();
        }
        if (encoded.length > BLOCK) {
            late.append(encoded, encoded.length);
        } else {
            unwritten.put(encoded);
        }
        parts.hold(3 * Long.BYTES / 2);
        ends.add(late.size() + unwritten.position());
    }

    private void flush() {
        if (unwritten.position() > 0) {
            late.append(unwritten.array(), unwritten.position());
            unwritten.clear();
        }
    }

    String get(int index) {
        if (index < 0 || index >= early.size() + ends.size()) {
            throw WorkbookParts.damaged("a cell refers to the text " + index + ", which is missing");
        }
        if (index < early.size()) {
            return early.get(index);
        }
        int number = index - early.size();
        long start = number == 0 ? 0 : ends.get(number - 1);
        int length = (int) (ends.get(number) - start);
        if (length > WINDOW) {
            ByteBuffer whole = ByteBuffer.allocate(length);
            late.read(start, whole);
            return new String(whole.array(), UTF_8);
        }
        if (start < windowStart || start + length > windowStart + window.limit()) {
            windowStart = start;
            late.read(start, window.clear().limit((int) Math.min(WINDOW, late.size() - start)));
        }
        return new String(window.array(), (int) (start - windowStart), length, UTF_8);
    }

    @Override
    public void close() {
        late.close();
    }
}
