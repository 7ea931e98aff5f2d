package org.graphspec.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.graphspec.source.blob.FileBlob;
import org.graphspec.source.blob.Limits;
import org.graphspec.source.blob.SourceFaults;

/** A file of the command line's user. */
public record LocalFile(Path realPath, Options options, Trail trail) implements Origin {
    /** Follows a file and those that it names. */
    public interface Trail {
        Trail NONE = new Trail() {};

        default void opened(Path realPath) {}

        default Trail to(String reference) {
            return this;
        }
    }

    public static Source open(Path file, Options options, Trail trail) {
        String shown = "the file '" + Texts.printable(file.toString(), 300) + "'";
        try {
            if (Files.isDirectory(file)) {
                Path real = file.toRealPath();
                return Source.ofDirectory(
                        String.valueOf(real.getFileName()), shown, new LocalFile(real, options, trail));
            }
            String name = String.valueOf(file.getFileName());
            if (Files.isRegularFile(file)) {
                Path real = file.toRealPath();
                trail.opened(real);
                return Source.of(FileBlob.at(real), name, new LocalFile(real, options, trail), options, Meter.NONE);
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
    public Source resolve(String relative, Options own) {
        Path file = near(relative);
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw notPlain(relative);
        }
        return open(file, options.under(own), trail.to(relative));
    }

    @Override
    public List<String> list(String folder) {
        try {
            return filesIn(near(folder), Meter.NONE);
        } catch (NoSuchFileException e) {
            throw SourceFaults.of(
                    Code.UNREADABLE, "the folder " + Texts.quote(folder) + " does not exist. Check its name.");
        } catch (IOException e) {
            throw SourceFaults.unreadable("the folder " + Texts.quote(folder), e);
        }
    }

    private Path near(String relative) {
        Path path = pathIn(relative);
        if (path.getRoot() != null) {
            throw notPlain(relative);
        }
        return Files.isDirectory(realPath) ? realPath.resolve(path) : realPath.resolveSibling(path);
    }

    private static Refusal notPlain(String relative) {
        return SourceFaults.of(
                Code.FORBIDDEN,
                Texts.quote(relative)
                        + " is not a relative path to a plain file. Name a file from the document's folder.");
    }

    /** Its files and links. No link is followed, so the list tells nothing of what lies elsewhere. */
    public static List<String> filesIn(Path directory, Meter meter) throws IOException {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
            for (Path entry : entries) {
                meter.checkTermination();
                if (Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS) || Files.isSymbolicLink(entry)) {
                    names.add(String.valueOf(entry.getFileName()));
                }
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(SourceFaults.reason(Objects.requireNonNullElse(e.getCause(), e)), e);
        }
        return names;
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
