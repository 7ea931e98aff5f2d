package org.graphspec.cli;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.graphspec.model.Texts;
import org.jspecify.annotations.Nullable;

/** Where a command writes. A file is written under another name, and takes its own only when it is whole. */
final class Output implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final Pattern GZIP = Pattern.compile("(?i)\\.gz$");

    private record Draft(Path path, Path target) {}

    private final OutputStream raw;
    private final OutputStream stream;
    private final @Nullable Draft draft;

    private Output(OutputStream raw, String name, @Nullable Draft draft) throws IOException {
        this.raw = raw;
        this.stream =
                new BufferedOutputStream(GZIP.matcher(name).find() ? new GZIPOutputStream(raw) : raw, BUFFER_BYTES);
        this.draft = draft;
    }

    /** A file, or standard output for {@code -}. */
    static Output open(String name) throws IOException {
        if (name.equals("-") || name.equals("/dev/stdout")) {
            return new Output(new FileOutputStream(FileDescriptor.out), name, null);
        }
        Path target;
        try {
            target = Path.of(name).toAbsolutePath();
        } catch (InvalidPathException e) {
            throw new IOException("this is not a valid file name", e);
        }
        boolean exists = Files.exists(target);
        if (exists && !Files.isRegularFile(target)) {
            // A device or a pipe must stay what it is.
            return new Output(Files.newOutputStream(target), name, null);
        }
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(name);
        }
        target = exists ? target.toRealPath() : target;
        Path path = target.resolveSibling(".graphspec-" + UUID.randomUUID() + ".tmp");
        path.toFile().deleteOnExit();
        OutputStream raw = Files.newOutputStream(path, StandardOpenOption.CREATE_NEW);
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(path, Files.getPosixFilePermissions(target));
        }
        return new Output(raw, name, new Draft(path, target));
    }

    /** The last part of the path, without {@code .gz}. */
    static String uncompressedName(String path) {
        return GZIP.matcher(new File(path).getName()).replaceFirst("");
    }

    static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return Texts.printable(
                String.valueOf(e instanceof FileSystemException fault ? fault.getReason() : e.getMessage()), 200);
    }

    OutputStream stream() {
        return stream;
    }

    void commit() throws IOException {
        stream.close();
        if (draft != null) {
            Files.move(draft.path(), draft.target(), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        raw.close();
        if (draft != null) {
            Files.deleteIfExists(draft.path());
        }
    }
}
