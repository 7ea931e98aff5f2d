package org.graphspec.it.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Pieces of jobs. Their JSON is written with single quotes. */
final class Jobs {
    static final String PARTS = "'template': [{'labels': ['Part'], 'columns': '*', 'match': ['k']}]";

    private Jobs() {}

    static String json(String text) {
        return text.replace('\'', '"');
    }

    /** A job that reads each of these urls as parts. */
    static String parts(String url) {
        return json("{'sources': [{'url': " + url + ", " + PARTS + "}]}");
    }

    static List<String> warnings(Map<String, Object> summary) {
        return ((List<?>) summary.get("warnings"))
                .stream()
                        .map(String::valueOf)
                        .filter(line -> !line.startsWith("no-index"))
                        .toList();
    }

    static byte[] gzip(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Names, each followed by its text or bytes. */
    static byte[] zip(Object... members) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (int i = 0; i < members.length; i += 2) {
                out.putNextEntry(new ZipEntry((String) members[i]));
                out.write(members[i + 1] instanceof String text ? text.getBytes(UTF_8) : (byte[]) members[i + 1]);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
