package org.graphspec.source.upload;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.source.Origin;
import org.graphspec.source.Source;
import org.graphspec.source.UrlText;
import org.graphspec.source.blob.Blob;
import org.graphspec.source.blob.BulkStream;
import org.graphspec.source.blob.Limits;
import org.graphspec.source.blob.SourceFaults;
import org.graphspec.spill.SpillFile;
import org.jspecify.annotations.Nullable;

/** The files of one document, end to end in a temporary file. Their paths are names alone, and never reach a disk. */
public final class Upload implements AutoCloseable {
    private static final int MAX_FILES = 20_000;
    private static final int MAX_PATH_LENGTH = 1_000;

    private final SpillFile bytes = new SpillFile();
    private final Map<String, Slice> files = new HashMap<>();
    private @Nullable String lastPath;
    private String document = "";

    Upload() {}

    /** The path of what the file at {@code from} calls {@code reference}. A directory's path ends in a slash. */
    public static String near(String from, String reference) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (from.substring(0, from.lastIndexOf('/') + 1) + reference).split("/", -1)) {
            if (step.equals("..") && !steps.isEmpty() && !steps.getLast().equals("..")) {
                steps.removeLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    /** Gives the file's size so far. */
    long append(String path, byte[] more) {
        Slice before = files.get(path);
        if (before != null && !path.equals(lastPath)) {
            throw SourceFaults.of(
                    Code.DUPLICATE_KEY,
                    "another file was begun after " + Texts.quote(path) + ". Send each file to its end first.");
        }
        if (path.length() > MAX_PATH_LENGTH || (before == null && files.size() == MAX_FILES)) {
            throw SourceFaults.of(
                    Code.LIMIT,
                    "an upload is limited to " + MAX_FILES + " files, and a path to " + MAX_PATH_LENGTH
                            + " characters. Split it, or shorten the path.");
        }
        Limits.checkGrowth(bytes.size(), more.length, Limits.MAX_BYTES);
        long start = before == null ? bytes.size() : before.start;
        bytes.append(more, more.length);
        files.put(path, new Slice(start, bytes.size()));
        lastPath = path;
        return bytes.size() - start;
    }

    void startAt(String path) {
        document = path;
    }

    /** The document, which can name the other files until this is closed. */
    public Source open(Options options, Meter meter) {
        if (document.endsWith("/")) {
            String name = document.substring(0, document.length() - 1);
            return Source.ofDirectory(name, Texts.quote(name), new Sent(document, options, meter));
        }
        return open(document, options, meter);
    }

    private Source open(String path, Options options, Meter meter) {
        Slice file = files.get(path);
        if (file == null) {
            throw SourceFaults.of(
                    Code.UNREADABLE, "the file " + Texts.quote(path) + " was not uploaded. Check its name.");
        }
        String name = path.substring(path.lastIndexOf('/') + 1);
        return Source.of(file, name, new Sent(path, options, meter), options, meter);
    }

    @Override
    public void close() {
        bytes.close();
    }

    private final class Sent implements Origin {
        private final String path;
        private final Options options;
        private final Meter meter;

        Sent(String path, Options options, Meter meter) {
            this.path = path;
            this.options = options;
            this.meter = meter;
        }

        @Override
        public String identity() {
            return Uploads.SCHEME + "/" + UrlText.escapePath(path);
        }

        @Override
        public Source resolve(String relative, Options own) {
            return open(near(path, relative), options.under(own), meter);
        }

        @Override
        public List<String> list(String folder) {
            String inside = near(path, folder);
            String prefix = inside.isEmpty() ? "" : inside + "/";
            return files.keySet().stream()
                    .filter(file -> file.startsWith(prefix) && file.indexOf('/', prefix.length()) < 0)
                    .map(file -> file.substring(prefix.length()))
                    .toList();
        }
    }

    private final class Slice implements Blob {
        private final long start;
        private final long end;

        Slice(long start, long end) {
            this.start = start;
            this.end = end;
        }

        @Override
        public long size() {
            return end - start;
        }

        @Override
        public InputStream open() {
            return new BulkStream() {
                private long position = start;

                @Override
                protected int fill(byte[] buffer, int offset, int length) {
                    int count = Math.min(length, available());
                    bytes.read(position, ByteBuffer.wrap(buffer, offset, count));
                    position += count;
                    return count == 0 ? -1 : count;
                }

                @Override
                public long skip(long count) {
                    long skipped = Math.max(0, Math.min(count, end - position));
                    position += skipped;
                    return skipped;
                }

                @Override
                public int available() {
                    return (int) Math.min(Integer.MAX_VALUE, end - position);
                }
            };
        }

        @Override
        public void close() {}
    }
}
