package org.graphspec.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.graphspec.model.Meter;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.graphspec.source.blob.Blob;
import org.graphspec.source.blob.MeteredStream;
import org.graphspec.source.blob.SourceFaults;
import org.graphspec.source.text.Encodings;
import org.graphspec.source.text.Position;
import org.jspecify.annotations.Nullable;

/** Bytes, and their strict decoding. */
final class ByteContent implements Content {
    private static final int BUFFER = 8192;

    private final Blob blob;
    private final String name;
    private final Encodings.Choice encoding;
    private final Meter meter;

    ByteContent(Blob blob, String name, @Nullable Charset declared, Meter meter) {
        this.blob = blob;
        this.name = name;
        this.encoding = Encodings.choose(blob.head(Encodings.SAMPLE_BYTES), declared);
        this.meter = meter;
    }

    Blob blob() {
        return blob;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public long size() {
        return blob.size();
    }

    @Override
    public InputStream openBytes() {
        return new MeteredStream(blob, meter);
    }

    @Override
    public Reader openText() {
        Reader decoded = new InputStreamReader(afterMark(), encoding.charset().newDecoder());
        return new Reader() {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                try {
                    return decoded.read(buffer, offset, length);
                } catch (CharacterCodingException e) {
                    throw findInvalidBytes();
                }
            }

            @Override
            public void close() throws IOException {
                decoded.close();
            }
        };
    }

    private MeteredStream afterMark() {
        MeteredStream bytes = new MeteredStream(blob, meter);
        for (int i = 0; i < encoding.markBytes(); i++) {
            int unused = bytes.read();
        }
        return bytes;
    }

    /** Decodes once more, so that a sound document pays nothing for counting lines. */
    private Refusal findInvalidBytes() {
        CharsetDecoder decoder = encoding.charset().newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
        CharBuffer text = CharBuffer.allocate(BUFFER);
        Position position = new Position();
        try (MeteredStream in = afterMark()) {
            while (true) {
                bytes.compact();
                int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
                bytes.position(bytes.position() + Math.max(0, count)).flip();
                CoderResult result = decoder.decode(bytes, text.clear(), count < 0);
                text.flip().chars().forEach(position::pass);
                if (result.isError()) {
                    String hex = HexFormat.ofDelimiter(" ")
                            .withPrefix("0x")
                            .withUpperCase()
                            .formatHex(bytes.array(), bytes.position(), bytes.position() + result.length());
                    return new Refusal(Code.ENCODING, position.place(), invalid(hex, count < 0));
                }
                if (count < 0 && result.isUnderflow()) {
                    return SourceFaults.of(Code.UNREADABLE, "the file changed while it was read. Try again.");
                }
            }
        }
    }

    private String invalid(String hex, boolean atEnd) {
        String cause = hex + " is not valid " + encoding.charset().name()
                + (atEnd ? ", or the document is cut off in the middle of a character. " : ". ");
        if (encoding.markBytes() > 0) {
            return cause + "The byte order mark names that encoding, so save the document again in one encoding.";
        }
        return cause + "Set encoding to the document's charset"
                + (encoding.charset().equals(StandardCharsets.UTF_8) ? ", such as 'windows-1252'." : ".");
    }

    @Override
    public void close() {
        blob.close();
    }
}
