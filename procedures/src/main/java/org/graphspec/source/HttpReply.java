package org.graphspec.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An HTTP/1.1 response, as a stream of its body that fails if it is cut off. No message repeats the server's text. */
final class HttpReply extends BulkStream {
    private static final int MAX_HEADER_BYTES = 256 << 10;
    private static final Pattern STATUS = Pattern.compile("(?s)HTTP/1\\.\\d (\\d{3})(?: .*)?");
    private static final Pattern CHUNK = Pattern.compile("(?s)(\\p{XDigit}{1,15})\\s*+(?:;.*)?");

    private final InputStream in;
    private final Map<String, String> headers = new HashMap<>();
    private final int status;
    private final boolean chunked;
    private int headerBytes;
    /** Of the body or of this chunk; negative if the body ends with the connection. */
    private long remaining;

    private boolean lastChunk;

    HttpReply(InputStream connection) throws IOException {
        in = new BufferedInputStream(connection);
        int code;
        do {
            code = readHead();
        } while (code / 100 == 1);
        status = code;
        String coding = header("transfer-encoding");
        String length = header("content-length");
        chunked = coding.equalsIgnoreCase("chunked");
        if (!chunked && !(coding.isEmpty() && length.matches("\\d{0,18}"))) {
            throw notHttp();
        }
        remaining = chunked ? 0 : length.isEmpty() ? -1 : Long.parseLong(length);
    }

    private int readHead() throws IOException {
        Matcher first = STATUS.matcher(line());
        if (!first.matches()) {
            throw notHttp();
        }
        headers.clear();
        for (String line = line(); !line.isEmpty(); line = line()) {
            String[] parts = line.split(":", 2);
            if (parts.length == 2) {
                headers.merge(
                        parts[0].toLowerCase(Locale.ROOT), parts[1].strip(), (a, b) -> a.equals(b) ? a : a + "," + b);
            }
        }
        return Integer.parseInt(first.group(1));
    }

    int status() {
        return status;
    }

    /** Empty if it is absent. */
    String header(String lowerCaseName) {
        return headers.getOrDefault(lowerCaseName, "");
    }

    /** Before the body is read: the least size that it will have. */
    long announcedSize() {
        return Math.max(0, remaining);
    }

    @Override
    int fill(byte[] buffer, int offset, int length) throws IOException {
        if (remaining < 0) {
            return in.read(buffer, offset, length);
        }
        if (remaining == 0 && !(chunked && nextChunk())) {
            return -1;
        }
        int count = in.read(buffer, offset, (int) Math.min(length, remaining));
        if (count < 0) {
            throw cutOff();
        }
        remaining -= count;
        if (chunked && remaining == 0 && !line().isEmpty()) {
            throw notHttp();
        }
        return count;
    }

    private boolean nextChunk() throws IOException {
        if (!lastChunk) {
            headerBytes = 0;
            Matcher size = CHUNK.matcher(line());
            if (!size.matches()) {
                throw notHttp();
            }
            remaining = Long.parseLong(size.group(1), 16);
            lastChunk = remaining == 0;
        }
        return !lastChunk;
    }

    private String line() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int next;
        do {
            next = in.read();
            if (next < 0) {
                throw cutOff();
            }
            if (++headerBytes > MAX_HEADER_BYTES) {
                throw new ProtocolException("the response's headers are longer than the limit of 256 KiB");
            }
            line.write(next);
        } while (next != '\n');
        return line.toString(UTF_8).stripTrailing();
    }

    private static IOException cutOff() {
        return new EOFException("the response was cut off");
    }

    private static IOException notHttp() {
        return new ProtocolException("the response is not valid HTTP/1.1");
    }
}
