package org.graphspec.format.xml;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.blob.Limits;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.XMLFilterImpl;

/** The JDK's XML parser, set up to open nothing outside the document, and with the same limits on every JDK. */
public final class XmlGuard extends XMLFilterImpl {
    private static final int MAX_DEPTH = 10_000;
    private static final int MAX_ATTRIBUTES = 10_000;
    /** It also bounds how deep entities nest, which the parser follows by recursion. */
    private static final int MAX_ENTITIES = 500;

    private static final int MAX_NAME_LENGTH = 1_000_000;

    private static final int EXPANSION = 10;
    private static final int FREE_CHARACTERS = 1_000_000;
    private static final int FREE_REFERENCES = 64_000;

    private final String title;
    private @Nullable Locator locator;
    private int line = 1;
    private int column = 1;
    private long characters;
    private int depth;
    private int entities;
    private int insideEntities;
    /** The characters that the parser has read since it last reported anything. */
    private int held;

    /** A content handler that wants comments too. */
    public interface Comments {
        void comment(String text);
    }

    /**
     * A parser for one document. Every fault of that document is a {@link Refusal}.
     *
     * @param size its bytes, by which the expansion of entities is bounded
     * @param title what it should be, as in "this is not valid RDF/XML"
     */
    public XmlGuard(long size, String title) {
        this.title = title;
        this.characters = FREE_CHARACTERS + EXPANSION * size;
        try {
            setParent(parser(size));
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser has these settings", e);
        }
    }

    private XMLReader parser(long size) throws ParserConfigurationException, SAXException {
        SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
        factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        XMLReader parser = factory.newSAXParser().getXMLReader();
        parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
        Map<String, Long> limits = Map.of(
                "entityExpansionLimit",
                FREE_REFERENCES + size,
                "entityReplacementLimit",
                characters,
                "totalEntitySizeLimit",
                characters,
                "maxGeneralEntitySizeLimit",
                characters,
                "maxParameterEntitySizeLimit",
                (long) FREE_CHARACTERS,
                "maxXMLNameLimit",
                (long) MAX_NAME_LENGTH,
                "elementAttributeLimit",
                (long) MAX_ATTRIBUTES,
                "maxElementDepth",
                0L);
        for (Map.Entry<String, Long> limit : limits.entrySet()) {
            parser.setProperty(
                    "http://www.oracle.com/xml/jaxp/properties/" + limit.getKey(),
                    Long.toString(Math.min(limit.getValue(), Integer.MAX_VALUE)));
        }
        Declarations declarations = new Declarations();
        parser.setProperty("http://xml.org/sax/properties/declaration-handler", declarations);
        parser.setProperty("http://xml.org/sax/properties/lexical-handler", declarations);
        return parser;
    }

    /** Parses the text, and closes it. A handler ends the parse early with an unchecked exception. */
    public void read(Reader text, ContentHandler handler) throws IOException {
        setContentHandler(handler);
        try (text) {
            parse(new InputSource(bounded(text)));
        } catch (SAXException e) {
            throw syntaxError(String.valueOf(e.getMessage()));
        }
    }

    /** The parser holds a tag, a comment or a CDATA section whole, and has no limit for them. This text stops it. */
    public Reader bounded(Reader text) {
        return new Reader() {
            @Override
            public int read(char[] buffer, int offset, int wanted) throws IOException {
                if (held > Limits.MAX_SPELLING_LENGTH) {
                    throw Limits.tooLong(
                            "the tag, comment, CDATA section or declaration that follows", Place.line(line, column));
                }
                try {
                    int count = text.read(buffer, offset, wanted);
                    held += Math.max(0, count);
                    return count;
                } catch (CharacterCodingException e) {
                    throw refusal(
                            Code.ENCODING,
                            "from here on, some bytes are not in the encoding that the document declares. Correct the"
                                    + " declaration, or set the option encoding.");
                }
            }

            @Override
            public void close() throws IOException {
                text.close();
            }
        };
    }

    private void reported() {
        held = 0;
        locate();
    }

    /** Inside an entity the parser counts from the entity's start, which helps nobody. */
    private void locate() {
        if (locator != null && insideEntities == 0 && locator.getLineNumber() >= line) {
            line = locator.getLineNumber();
            column = Math.max(1, locator.getColumnNumber());
        }
    }

    /** Where the parser is in the document. */
    public Place place() {
        locate();
        return Place.line(line, column);
    }

    public Refusal refusal(Code code, String message) {
        return new Refusal(code, place(), message);
    }

    public Refusal syntaxError(String complaint) {
        return refusal(
                Code.SYNTAX,
                "this is not valid " + title + ": " + Texts.printable(complaint.replaceFirst("\\.? ?\\z", ""), 300)
                        + ". Correct it, or set format if the document has another.");
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
        super.setDocumentLocator(documentLocator);
    }

    @Override
    public void startElement(String namespace, String name, String tag, Attributes attributes) throws SAXException {
        reported();
        if (++depth > MAX_DEPTH) {
            throw refusal(
                    Code.LIMIT, "elements are nested more than " + MAX_DEPTH + " deep. Link them by ids instead.");
        }
        // A DTD can give each element long default attributes, which the parser's limits do not count.
        for (int i = 0; i < attributes.getLength(); i++) {
            int length = attributes.getValue(i).length();
            if (length > Limits.MAX_STRING_LENGTH) {
                throw Limits.tooLong("an attribute", place());
            }
            characters -= length + 1;
        }
        if (characters < 0) {
            throw tooMuchExpansion();
        }
        super.startElement(namespace, name, tag, attributes);
    }

    @Override
    public void endElement(String namespace, String name, String tag) throws SAXException {
        reported();
        depth--;
        super.endElement(namespace, name, tag);
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
        reported();
        super.characters(text, start, length);
    }

    @Override
    public void ignorableWhitespace(char[] text, int start, int length) throws SAXException {
        characters(text, start, length);
    }

    @Override
    public void processingInstruction(String target, String data) throws SAXException {
        reported();
        super.processingInstruction(target, data);
    }

    @Override
    public void skippedEntity(String name) {
        throw external("the entity " + Texts.quote(name));
    }

    @Override
    public InputSource resolveEntity(@Nullable String publicId, String systemId) {
        throw external("an entity");
    }

    @Override
    public void error(SAXParseException fault) {
        fatalError(fault);
    }

    @Override
    public void fatalError(SAXParseException fault) {
        String message = String.valueOf(fault.getMessage());
        if (message.startsWith("JAXP00010002")) {
            throw refusal(
                    Code.LIMIT, "an element has more than " + MAX_ATTRIBUTES + " attributes. Write them as elements.");
        }
        if (message.startsWith("JAXP00010005")) {
            throw refusal(
                    Code.LIMIT,
                    "a name or a namespace is longer than the limit of " + MAX_NAME_LENGTH
                            + " characters. Shorten it.");
        }
        throw message.startsWith("JAXP0001") ? tooMuchExpansion() : syntaxError(message);
    }

    private Refusal tooMuchExpansion() {
        return refusal(
                Code.LIMIT,
                "entity expansion passes the limit of about " + EXPANSION
                        + " times the document's size. Write the entities out.");
    }

    private Refusal external(String what) {
        return refusal(
                Code.FORBIDDEN,
                what + " is external, and graphspec never fetches one. Remove it, or put its content in the document.");
    }

    private final class Declarations extends DefaultHandler2 {
        /** Refused, not passed over: without the DTD, the parser would drop its entities from attributes in silence. */
        @Override
        public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
            if (systemId != null) {
                throw external("the DTD");
            }
        }

        @Override
        public void externalEntityDecl(String name, @Nullable String publicId, String systemId) {
            throw external("the entity " + Texts.quote(name));
        }

        @Override
        public void internalEntityDecl(String name, String value) {
            declare();
        }

        @Override
        public void attributeDecl(String element, String name, String type, String mode, @Nullable String value) {
            declare();
        }

        private void declare() {
            reported();
            if (++entities > MAX_ENTITIES) {
                throw refusal(
                        Code.LIMIT,
                        "the DTD declares more than " + MAX_ENTITIES + " entities and attributes. Write them out.");
            }
        }

        @Override
        public void startEntity(String name) {
            insideEntities++;
        }

        @Override
        public void endEntity(String name) {
            insideEntities--;
        }

        @Override
        public void comment(char[] text, int start, int length) {
            reported();
            if (getContentHandler() instanceof Comments handler) {
                handler.comment(new String(text, start, length));
            }
        }
    }
}
