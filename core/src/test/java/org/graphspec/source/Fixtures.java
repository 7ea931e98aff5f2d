package org.graphspec.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.graphspec.model.Meter;
import org.graphspec.option.Options;
import org.graphspec.problem.Refusal;

public final class Fixtures {
    static final String TEXT = "name,city\r\nAloë,Kraków 😀\n";

    private Fixtures() {}

    static Source fromBytes(byte[] bytes) {
        return Source.ofBytes(bytes, Options.NONE, Meter.NONE);
    }

    /** Reads and closes the source. */
    public static String text(Source source) throws IOException {
        try (source;
                Reader reader = source.openText()) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        }
    }

    /** The code and the message. */
    public static String refusal(ThrowingCallable call) {
        Refusal refusal = catchThrowableOfType(Refusal.class, call);
        return refusal.problems().get(0).code().id() + ": " + refusal.problems().get(0);
    }

    public static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    /** Each file holds {@link #TEXT}. */
    static byte[] zip(String... names) throws IOException {
        return zip(TEXT.getBytes(UTF_8), names);
    }

    static byte[] zip(byte[] content, String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (String name : names) {
                out.putNextEntry(new ZipEntry(name));
                out.write(content, 0, name.endsWith("/") ? 0 : content.length);
            }
        }
        return bytes.toByteArray();
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            bytes.writeBytes(part);
        }
        return bytes.toByteArray();
    }

    public static Meter terminatedWhen(BooleanSupplier terminated) {
        return new Meter() {
            @Override
            public void checkTermination() {
                if (terminated.getAsBoolean()) {
                    throw new CancellationException();
                }
            }

            @Override
            public void reserve(long bytes) {}
        };
    }
}
