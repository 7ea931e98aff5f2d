package org.graphspec.format.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;

/** The characters of an XML document, which may declare its own encoding. */
public final class XmlText {
    private static final int DECLARATION_BYTES = 200;
    private static final Pattern DECLARATION = Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"']*)[\"']");

    private XmlText() {}

    /** With {@code decoded}, the source knows its encoding better than the document's declaration does. */
    public static Reader of(Source source, boolean decoded) throws IOException {
        if (decoded) {
            return source.openText();
        }
        try (InputStream bytes = source.openBytes()) {
            Optional<Charset> declared = declaredCharset(head(bytes));
            return declared.isPresent()
                    ? new InputStreamReader(source.openBytes(), declared.get().newDecoder())
                    : source.openText();
        }
    }

    /** For a part of a larger file: by its byte order mark, else as declared, else UTF-8. */
    public static Reader of(InputStream part) throws IOException {
        InputStream bytes = new BufferedInputStream(part);
        bytes.mark(DECLARATION_BYTES);
        String head = head(bytes);
        bytes.reset();
        if (head.startsWith("\u00EF\u00BB\u00BF")) {
            bytes.skipNBytes(3);
        }
        boolean wide = head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF");
        Charset charset = wide ? UTF_16 : declaredCharset(head).orElse(UTF_8);
        return new InputStreamReader(bytes, charset.newDecoder());
    }

    private static String head(InputStream bytes) throws IOException {
        return new String(bytes.readNBytes(DECLARATION_BYTES), ISO_8859_1);
    }

    /** A declared charset that is no form of Unicode. Those are told apart by their bytes. */
    private static Optional<Charset> declaredCharset(String head) {
        Matcher declaration = DECLARATION.matcher(head);
        if (!declaration.lookingAt()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Charset.forName(declaration.group(1)))
                    .filter(charset -> !charset.name().startsWith("UTF-"));
        } catch (IllegalArgumentException e) {
            throw new Refusal(
                    Code.ENCODING,
                    Place.line(1, declaration.start(1) + 1),
                    "the declared encoding " + Texts.quote(declaration.group(1))
                            + " is unknown. Correct it, or set the option encoding.");
        }
    }
}
