package org.graphspec.source.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.graphspec.source.blob.Blob;
import org.graphspec.source.blob.BulkStream;
import org.graphspec.source.blob.SourceFaults;

/** An Excel workbook: a zip that stays one document, whose reader opens the parts that it needs. */
public final class WorkbookZip implements Blob {
    private final Blob packed;
    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new HashMap<>();

    WorkbookZip(Blob packed, ZipFile zip) {
        this.packed = packed;
        this.zip = zip;
        zip.stream().forEach(entry -> parts.putIfAbsent(key(ZipBlob.pathOf(entry)), entry));
    }

    static boolean isOne(ZipFile zip) {
        return zip.stream()
                .map(entry -> key(ZipBlob.pathOf(entry)))
                .anyMatch(name -> name.startsWith("xl/workbook") && name.matches("xl/workbook\\d*\\.(xml|bin)"));
    }

    private static String key(String path) {
        return path.substring(path.startsWith("/") ? 1 : 0).toLowerCase(Locale.ROOT);
    }

    /** A part, whatever the case of its name. Its stream ends at the size that it declares, with its checksum compared. */
    public Optional<Blob> part(String path) {
        return Optional.ofNullable(parts.get(key(path))).map(Part::new);
    }

    @Override
    public long size() {
        return packed.size();
    }

    @Override
    public InputStream open() throws IOException {
        return packed.open();
    }

    @Override
    public void close() {
        SourceFaults.release(zip);
        packed.close();
    }

    private final class Part implements Blob {
        private final ZipEntry entry;

        Part(ZipEntry entry) {
            this.entry = entry;
        }

        @Override
        public long size() {
            return entry.getSize();
        }

        @Override
        public InputStream open() throws IOException {
            InputStream in = zip.getInputStream(entry);
            return new BulkStream() {
                private final CRC32 crc = new CRC32();
                private long left = entry.getSize();

                @Override
                protected int fill(byte[] buffer, int offset, int length) throws IOException {
                    int count = in.read(buffer, offset, length);
                    crc.update(buffer, offset, Math.max(0, count));
                    left -= Math.max(0, count);
                    if (left < 0 || (count < 0 && (left > 0 || crc.getValue() != entry.getCrc()))) {
                        throw new ZipException("the size or the checksum is wrong");
                    }
                    return count;
                }

                @Override
                public void close() throws IOException {
                    in.close();
                }
            };
        }

        @Override
        public void close() {}
    }
}
