package org.graphspec.format.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Head;
import org.graphspec.source.Source;

/** The characters of an XML document, which may declare its own encoding. */
public final class XmlText {
    private static final int DECLARATION_BYTES = 200;
    private static final Pattern DECLARATION = Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"']*)[\"']");
    private static final Pattern INDENTED = Pattern.compile("(\\s++)(<\\?xml\\s[^>]*+>)");

    private XmlText() {}

    /** With {@code decoded}, the source knows its encoding better than the document's declaration does. */
    public static Reader of(Source source, boolean decoded) throws IOException {
        if (decoded) {
            return source.isText() ? withoutIndent(source) : source.openText();
        }
        try (InputStream bytes = source.openBytes()) {
            Optional<Charset> declared = declaredCharset(head(bytes));
            return declared.isPresent()
                    ? new InputStreamReader(source.openBytes(), declared.get().newDecoder())
                    : source.openText();
        }
    }

    /** Text in a query often starts on a new line, and XML allows nothing before its declaration. */
    private static Reader withoutIndent(Source source) throws IOException {
        String head = Head.of(source.openText(), DECLARATION_BYTES);
        Matcher indented = INDENTED.matcher(head);
        if (!indented.lookingAt()) {
            return source.openText();
        }
        PushbackReader text = new PushbackReader(source.openText(), DECLARATION_BYTES);
        for (int i = 0; i < indented.end(); i++) {
            text.read();
        }
        // The white space moves behind the declaration, so that lines keep their numbers.
        text.unread((indented.group(2) + indented.group(1)).toCharArray());
        return text;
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
