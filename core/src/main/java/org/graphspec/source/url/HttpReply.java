package org.graphspec.source.url;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.hc.client5.http.ClientProtocolException;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ConnectionClosedException;
import org.apache.hc.core5.http.ContentLengthStrategy;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpMessage;
import org.apache.hc.core5.http.MalformedChunkCodingException;
import org.apache.hc.core5.http.MessageConstraintException;
import org.apache.hc.core5.http.TruncatedChunkException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.DefaultContentLengthStrategy;
import org.apache.hc.core5.http.impl.io.ChunkedInputStream;
import org.apache.hc.core5.http.impl.io.DefaultHttpResponseParser;
import org.apache.hc.core5.http.impl.io.SessionInputBufferImpl;
import org.apache.hc.core5.http.io.HttpMessageParser;
import org.graphspec.source.blob.BulkStream;

/** A response, read more strictly than the library would: it takes a line that is cut off for a whole one. */
record HttpReply(ClassicHttpResponse response) {
    private static final int MAX_HEADER_BYTES = 256 << 10;
    private static final int BUFFER_BYTES = 1 << 16;
    private static final Http1Config HEAD = limits(MAX_HEADER_BYTES);
    private static final Http1Config TRAILERS = limits(32);

    private static Http1Config limits(int headers) {
        return Http1Config.custom()
                .setMaxLineLength(MAX_HEADER_BYTES + 1)
                .setMaxHeaderCount(headers)
                .build();
    }

    /** For the connections of one request. */
    static ManagedHttpClientConnectionFactory connectionFactory() {
        return ManagedHttpClientConnectionFactory.builder()
                .http1Config(HEAD)
                .responseParserFactory(unused -> headParser())
                .incomingContentLengthStrategy(HttpReply::length)
                .build();
    }

    /** The limit is on all heads together, so that interim responses cannot go on for ever. */
    private static HttpMessageParser<ClassicHttpResponse> headParser() {
        int[] room = {MAX_HEADER_BYTES};
        return (buffer, connection) -> new DefaultHttpResponseParser(HEAD).parse(buffer, new BulkStream() {
            @Override
            protected int fill(byte[] bytes, int offset, int length) throws IOException {
                if (room[0] == 0) {
                    throw new ProtocolException("the response's headers are longer than the limit of 256 KiB");
                }
                int count = connection.read(bytes, offset, Math.min(length, room[0]));
                if (count < 0) {
                    throw cutOff();
                }
                room[0] -= count;
                return count;
            }
        });
    }

    /** Takes a length that is stated twice alike, and leaves chunks to {@link #body}. */
    private static long length(HttpMessage message) throws HttpException {
        String stated = joined(message, "Content-Length");
        message.removeHeaders("Content-Length");
        if (!stated.isEmpty()) {
            message.addHeader("Content-Length", stated);
        }
        long length = DefaultContentLengthStrategy.INSTANCE.determineLength(message);
        return length == ContentLengthStrategy.CHUNKED ? ContentLengthStrategy.UNDEFINED : length;
    }

    private static String joined(HttpMessage message, String name) {
        return Arrays.stream(message.getHeaders(name))
                .map(Header::getValue)
                .distinct()
                .collect(Collectors.joining(","));
    }

    int status() {
        return response.getCode();
    }

    /** Empty if it is absent. Servers send a location with accents in UTF-8. */
    String header(String name) {
        return new String(joined(response, name).getBytes(ISO_8859_1), UTF_8);
    }

    /** The least size that the body will have. */
    long announcedSize() {
        return Math.max(0, response.getEntity().getContentLength());
    }

    /** Whether only the end of the connection ends the body, so that a cut looks the same. */
    boolean isOpenEnded() {
        return !isChunked() && response.getEntity().getContentLength() < 0;
    }

    private boolean isChunked() {
        return response.containsHeader("Transfer-Encoding");
    }

    /** It fails if it ends before its stated length or its last chunk. */
    InputStream body() throws IOException {
        InputStream sent = response.getEntity().getContent();
        if (!isChunked()) {
            return sent;
        }
        // A size of 0000C000 that is cut after a zero would pass for the last chunk.
        InputStream wholeLines = new BulkStream() {
            private byte last;

            @Override
            protected int fill(byte[] bytes, int offset, int length) throws IOException {
                int count = sent.read(bytes, offset, length);
                if (count > 0) {
                    last = bytes[offset + count - 1];
                } else if (last != '\n') {
                    throw cutOff();
                }
                return count;
            }
        };
        return new ChunkedInputStream(new SessionInputBufferImpl(BUFFER_BYTES, MAX_HEADER_BYTES), wholeLines, TRAILERS);
    }

    /** The failure in words of our own, since the library's repeat the server's text, which may echo a secret. */
    static IOException reworded(IOException failure) {
        if (failure instanceof ConnectionClosedException || failure instanceof TruncatedChunkException) {
            return cutOff();
        }
        if (failure instanceof ClientProtocolException
                || failure instanceof MalformedChunkCodingException
                || failure instanceof MessageConstraintException) {
            return new ProtocolException("the response is not valid HTTP/1.1");
        }
        return failure instanceof UnknownHostException ? new IOException("unknown host") : failure;
    }

    private static IOException cutOff() {
        return new EOFException("the response was cut off");
    }
}
