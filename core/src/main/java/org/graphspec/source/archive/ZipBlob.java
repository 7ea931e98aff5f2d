package org.graphspec.source.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.graphspec.model.Meter;
import org.graphspec.problem.Code;
import org.graphspec.source.blob.Blob;
import org.graphspec.source.blob.FileBlob;
import org.graphspec.source.blob.Limits;
import org.graphspec.source.blob.SourceFaults;
import org.jspecify.annotations.Nullable;

/**
 * A document in a zip file, found through the central directory, which a cut-off file lacks.
 *
 * @param alone whether it is the only one, and so closes the zip
 */
record ZipBlob(ZipFile zip, ZipEntry entry, boolean alone) implements Blob {
    private static final Pattern LITTER =
            Pattern.compile("(?i)(^|/)(__MACOSX/|\\._[^/]*+$|(\\.DS_Store|Thumbs\\.db|desktop\\.ini)$|$)");

    /** Closes {@code archive} once the zip is open, unless it is a workbook. */
    static Archives.Unpacked checked(Blob archive, String name, Meter meter) {
        ZipFile zip = openZip(archive);
        if (isWorkbook(zip)) {
            return new Archives.Unpacked(new WorkbookZip(archive, zip), name);
        }
        archive.close();
        try {
            List<? extends ZipEntry> documents = documents(zip);
            if (documents.size() > 1) {
                return new Archives.Unpacked(new ZipMembers(zip, archive.size(), documents), "");
            }
            ZipBlob blob = new ZipBlob(zip, documents.get(0), true);
            blob.verify(archive.size(), meter);
            String path = pathOf(blob.entry);
            return new Archives.Unpacked(blob, path.substring(path.lastIndexOf('/') + 1));
        } catch (IOException | IllegalArgumentException e) {
            SourceFaults.release(zip);
            throw Archives.damaged("zip", e);
        } catch (RuntimeException | Error e) {
            SourceFaults.release(zip);
            throw e;
        }
    }

    /** The workbook that an archive held, which then owns {@code packed}; or null if it is any other zip. */
    static @Nullable Blob asWorkbook(Blob packed) {
        ZipFile zip;
        try {
            zip = openZip(packed);
        } catch (RuntimeException e) {
            packed.close();
            throw e;
        }
        if (isWorkbook(zip)) {
            return new WorkbookZip(packed, zip);
        }
        SourceFaults.release(zip);
        return null;
    }

    private static boolean isWorkbook(ZipFile zip) {
        try {
            return WorkbookZip.isOne(zip);
        } catch (IllegalArgumentException unreadableName) {
            return false;
        }
    }

    private static ZipFile openZip(Blob archive) {
        Path path = archive instanceof FileBlob file ? file.path() : null;
        if (path != null) {
            return openZip(path, ZipFile.OPEN_READ);
        }
        // ZipFile reads only a file that has a name.
        try {
            Limits.checkGrowth(0, archive.size(), Limits.MAX_BYTES);
            Path copy = Files.createTempFile("graphspec", ".zip");
            try {
                try (InputStream in = archive.open();
                        OutputStream out = Files.newOutputStream(copy)) {
                    in.transferTo(out);
                }
                return openZip(copy, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
            } catch (IOException | RuntimeException e) {
                Files.deleteIfExists(copy);
                throw e;
            }
        } catch (IOException e) {
            throw FileBlob.noTemporaryFile(SourceFaults.reason(e));
        }
    }

    private static ZipFile openZip(Path file, int mode) {
        try {
            // Names that are marked as UTF-8 are read so; Latin-1 takes those of any old code page.
            return new ZipFile(file.toFile(), mode, ISO_8859_1);
        } catch (IOException | RuntimeException e) {
            String reason = SourceFaults.reason(e);
            if (reason.contains("encrypted") || reason.contains("compression method")) {
                throw SourceFaults.of(
                        Code.ARCHIVE,
                        "the zip archive is encrypted, or compressed in an unusual way. Unpack it and load the document.");
            }
            throw Archives.damaged("zip", new ZipException("its central directory is missing or unreadable"));
        }
    }

    private static List<? extends ZipEntry> documents(ZipFile zip) {
        List<? extends ZipEntry> documents = zip.stream()
                .filter(entry -> !LITTER.matcher(pathOf(entry)).find())
                .toList();
        if (documents.isEmpty()) {
            throw SourceFaults.of(Code.ARCHIVE, "the zip archive holds no document. Put one in it.");
        }
        List<String> names = documents.stream().map(ZipBlob::pathOf).toList();
        if (names.contains("content.xml")) {
            throw SourceFaults.of(Code.ARCHIVE, "this is an OpenDocument workbook. Save it as .xlsx or CSV.");
        }
        return documents;
    }

    /** macOS and Linux write names in UTF-8 without marking them so, and some Windows tools use backslashes. */
    static String pathOf(ZipEntry entry) {
        String name = entry.getName().replace('\\', '/');
        String asUtf8 = new String(name.getBytes(ISO_8859_1), UTF_8);
        return new String(asUtf8.getBytes(UTF_8), ISO_8859_1).equals(name) ? asUtf8 : name;
    }

    void verify(long archiveSize, Meter meter) throws IOException {
        Limits.checkExpansion(archiveSize, entry.getSize());
        try (CheckedInputStream in = new CheckedInputStream(open(), new CRC32())) {
            if (Archives.measure(in, () -> archiveSize, meter) != entry.getSize()
                    || in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("the size or the checksum is wrong");
            }
        }
    }

    @Override
    public long size() {
        return entry.getSize();
    }

    @Override
    public InputStream open() throws IOException {
        return zip.getInputStream(entry);
    }

    @Override
    public void close() {
        if (alone) {
            SourceFaults.release(zip);
        }
    }
}
