package org.graphspec.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.graphspec.document.Document;
import org.graphspec.document.Formats;
import org.graphspec.format.ReadContext;
import org.graphspec.format.WriteContext;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.Meter;
import org.graphspec.option.Options;
import org.graphspec.problem.Refusal;
import org.graphspec.problem.Warnings;
import org.graphspec.source.Source;

/** What the targets share. */
final class Fuzzing {
    private Fuzzing() {}

    /**
     * Reads the input under each config, and writes what was read in the config's format, or else as JSON. The input is
     * inline, so it can name no file or URL to open.
     *
     * @return whether some config gave a result
     */
    @SafeVarargs
    static boolean read(byte[] input, Map<String, ?>... configs) {
        boolean accepted = false;
        for (Map<String, ?> config : configs) {
            try {
                Options options = Options.of(config, Formats.READ_OPTIONS);
                try (Source source = Source.ofBytes(input, options, Meter.NONE);
                        Document document =
                                Document.read(source, new ReadContext(options, Meter.NONE, StoredNodes.NONE))) {
                    accepted = true;
                    WriteContext context = new WriteContext(Options.NONE, Meter.NONE, new Warnings(), StoredNodes.NONE);
                    document.writeTo(Formats.named(options).writer(OutputStream.nullOutputStream(), context));
                }
            } catch (Refusal allowed) {
                // The one other outcome that an input may have.
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return accepted;
    }

    /** Seeds from the project's {@code samples} folder. */
    static List<byte[]> samples(String... names) {
        return Stream.of(names)
                .map(name -> bytesOf(Path.of("../samples", name)))
                .toList();
    }

    /** Seeds that a library wrote. */
    static List<byte[]> resources(String... names) {
        return Stream.of(names)
                .map(name -> bytesOf(Path.of("src/test/resources/seeds", name)))
                .toList();
    }

    /** The zip with other content in one member. */
    static byte[] withMember(byte[] zip, String name, byte[] content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(entry.getName().equals(name) ? content : in.readAllBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static List<byte[]> texts(String... texts) {
        return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
    }

    static byte[] bytesOf(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
