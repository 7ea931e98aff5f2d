package org.graphspec.cli.bolt;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.graphspec.cypher.RemoteMerge;
import org.graphspec.cypher.remote.RemoteNodes;
import org.graphspec.document.Document;
import org.graphspec.document.Formats;
import org.graphspec.format.Format;
import org.graphspec.format.job.Job;
import org.graphspec.format.job.JobFile;
import org.graphspec.format.job.JobFormat;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.Meter;
import org.graphspec.option.BatchOptions;
import org.graphspec.option.Options;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.graphspec.source.LocalFile;
import org.graphspec.source.Origin;
import org.graphspec.source.Source;
import org.graphspec.source.blob.FileBlob;
import org.graphspec.source.blob.SourceFaults;
import org.graphspec.source.upload.Upload;
import org.jspecify.annotations.Nullable;

/** The user's document and the files that it names. It can be read more than once, even if it came through a pipe. */
public final class ClientDocument implements AutoCloseable {
    private final Options options;
    private final Consumer<Problem> errors;
    private final Path file;
    private final boolean isCopy;
    /** The files that were opened so far, by their paths in an upload. */
    private final Map<String, Path> opened = new LinkedHashMap<>();

    private final String path;
    private Options whole;

    /** Takes standard input if no path is given. */
    public ClientDocument(@Nullable Path given, Options options, Consumer<Problem> errors) {
        this.options = options;
        this.whole = options;
        this.errors = errors;
        isCopy = given == null || (Files.exists(given) && !Files.isRegularFile(given) && !Files.isDirectory(given));
        file = given == null || isCopy ? copy(given) : given;
        String name = given == null
                ? ""
                : String.valueOf(given.toAbsolutePath().normalize().getFileName());
        path = Files.isDirectory(file) ? name + "/" : name;
        // A missing file is told before a server is asked.
        if (!Files.isReadable(file)) {
            open().close();
        }
    }

    private static Path copy(@Nullable Path pipe) {
        try {
            Path copy = Files.createTempFile("graphspec", ".input");
            copy.toFile().deleteOnExit();
            try (InputStream in = pipe == null ? System.in : Files.newInputStream(pipe);
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return copy;
        } catch (IOException e) {
            throw SourceFaults.unreadable("the input", e);
        }
    }

    private Source open() {
        if (!isCopy) {
            return LocalFile.open(file, options, trail(path));
        }
        opened.put(path, file);
        try {
            return Source.of(FileBlob.at(file), path, Origin.INLINE, options, Meter.NONE);
        } catch (IOException e) {
            throw SourceFaults.unreadable("the input", e);
        }
    }

    private LocalFile.Trail trail(String at) {
        return new LocalFile.Trail() {
            @Override
            public void opened(Path realPath) {
                opened.put(at, realPath);
            }

            @Override
            public LocalFile.Trail to(String reference) {
                return trail(Upload.near(at, reference));
            }
        };
    }

    /** Reads and checks it here. */
    Document read(BoltServer server) {
        StoredNodes stored = new RemoteNodes(server.reads());
        try (Source source = open()) {
            Document document = Document.read(source, options, server, any -> stored, problem -> {
                if (problem.isError()) {
                    errors.accept(problem);
                }
            });
            whole = document.options();
            return document;
        }
    }

    /** All that a server needs to read it, by path. The client decides this: a server cannot ask for a file. */
    Map<String, Path> files(BoltServer server) {
        if (opened.isEmpty() && !isPlain(server)) {
            read(server).close();
        }
        return opened;
    }

    /** Opens the files as far as that needs no reading. If it does, or something is wrong, reading will tell. */
    private boolean isPlain(Meter meter) {
        try (Source source = open()) {
            Format format = Formats.detect(source, options);
            if (!format.equals(JobFormat.JOB)) {
                return !format.namesOthers();
            }
            try (Job job = Formats.job(source, options, meter)) {
                whole = job.wholeOptions();
                for (JobFile each : job.files()) {
                    try (Input input = job.open(each)) {
                        if (Formats.detect(input, job.optionsOf(each)).namesOthers()) {
                            return false;
                        }
                    }
                }
            }
            return true;
        } catch (Refusal | IOException e) {
            return false;
        }
    }

    String path() {
        return path;
    }

    Map<String, Object> config() {
        return options.asMap();
    }

    /** A job has its say in this and in {@link #isBatched}, once it was opened. */
    public boolean isDryRun() {
        return whole.get(RemoteMerge.DRY_RUN, false);
    }

    boolean isBatched() {
        return whole.has(BatchOptions.SIZE) && !isDryRun();
    }

    @Override
    public void close() {
        if (isCopy) {
            boolean unused = file.toFile().delete();
        }
    }
}
