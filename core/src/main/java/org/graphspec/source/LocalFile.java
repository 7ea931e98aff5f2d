package org.graphspec.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.source.blob.FileBlob;
import org.graphspec.source.blob.Limits;
import org.graphspec.source.blob.SourceFaults;

/** A file of the command line's user. */
public record LocalFile(Path realPath, Options options) implements Origin {
    static Source open(Path file, Options options) {
        String shown = "the file '" + Texts.printable(file.toString(), 300) + "'";
        try {
            if (Files.isDirectory(file)) {
                throw SourceFaults.of(Code.UNREADABLE, shown + " is a directory. Name a file in it.");
            }
            String name = String.valueOf(file.getFileName());
            if (Files.isRegularFile(file)) {
                Path real = file.toRealPath();
                return Source.of(FileBlob.at(real), name, new LocalFile(real, options), options, Meter.NONE);
            }
            try (InputStream pipe = Files.newInputStream(file)) {
                return Source.of(
                        FileBlob.copyOf(pipe, Limits.MAX_BYTES, Meter.NONE), name, Origin.INLINE, options, Meter.NONE);
            }
        } catch (NoSuchFileException e) {
            throw SourceFaults.of(Code.UNREADABLE, shown + " does not exist. Check its name.");
        } catch (IOException e) {
            throw SourceFaults.unreadable(shown, e);
        }
    }

    @Override
    public String identity() {
        return realPath.toUri().toString();
    }

    @Override
    public Source resolve(String relative) {
        Path path = pathIn(relative);
        Path file = realPath.resolveSibling(path);
        if (path.getRoot() != null || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw SourceFaults.of(
                    Code.FORBIDDEN,
                    Texts.quote(relative)
                            + " is not a relative path to a plain file. Name a file from the document's folder.");
        }
        return open(file, options);
    }

    /** The path that a file gives to refer to another. */
    public static Path pathIn(String reference) {
        if (UrlText.hasScheme(reference)) {
            throw SourceFaults.of(
                    Code.FORBIDDEN,
                    "a file cannot refer to the URL " + Texts.quote(UrlText.withoutSecrets(reference))
                            + ". Give a path from the document's folder.");
        }
        return path(reference);
    }

    public static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw SourceFaults.of(
                    Code.UNREADABLE, Texts.quote(text) + " is not a valid file name on this system. Rename it.");
        }
    }
}
