package org.graphspec.format.rdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.common.xml.XMLUtil;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.rdfxml.RDFXMLParser;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;
import org.jspecify.annotations.Nullable;
import org.xml.sax.XMLReader;

/** Reads RDF/XML: the JDK's XML parser, then {@link XmlGuard} and {@link XmlGrammar}, then Rio's parser. */
final class XmlInput extends RDFXMLParser {
    private static final int DECLARATION_BYTES = 200;
    private static final Pattern DECLARATION = Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"']*)[\"']");

    private final QuadCollector statements;
    private final XmlGrammar grammar;

    private XmlInput(QuadCollector statements, XmlGrammar grammar) {
        this.statements = statements;
        this.grammar = grammar;
    }

    /** With {@code decoded}, the source knows its encoding better than the document's declaration does. */
    static void read(Source source, boolean decoded, long size, Base base, QuadCollector statements)
            throws IOException {
        XmlGuard guard = new XmlGuard(size, statements);
        XmlGrammar grammar = new XmlGrammar(guard, base, statements);
        XmlInput parser = new XmlInput(statements, grammar);
        statements.listenTo(parser, guard::place);
        Optional<Charset> declared = decoded ? Optional.empty() : declaredCharset(source);
        try (Reader text = declared.isPresent()
                ? new InputStreamReader(source.openBytes(), declared.get().newDecoder())
                : source.openText()) {
            parser.parse(guard.bounded(text), Base.NONE.iri());
        } catch (RDFParseException e) {
            throw statements.syntaxError(e.getMessage());
        } catch (CharacterCodingException e) {
            throw statements.refusal(
                    Code.ENCODING,
                    "from here on, some bytes are not in the encoding that the document declares. Correct the"
                            + " declaration, or set the option encoding.");
        }
    }

    /** A declared charset that is no form of Unicode. Those the source tells apart by itself. */
    private static Optional<Charset> declaredCharset(Source source) throws IOException {
        try (InputStream bytes = source.openBytes()) {
            Matcher declaration = DECLARATION.matcher(new String(bytes.readNBytes(DECLARATION_BYTES), ISO_8859_1));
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

    @Override
    protected XMLReader getXMLReader() {
        return grammar;
    }

    @Override
    protected IRI resolveURI(String reference) {
        return statements.iri(grammar.base().resolve(reference));
    }

    @Override
    protected IRI createURI(String reference) {
        return resolveURI(reference);
    }

    @Override
    protected Resource createNode() {
        return statements.blank();
    }

    @Override
    protected Resource createNode(String label) {
        if (!XMLUtil.isNCName(label)) {
            reportFatalError("Not an XML Name: " + label);
        }
        return statements.blank(label);
    }

    @Override
    protected Literal createLiteral(String text, @Nullable String language, @Nullable IRI datatype) {
        return statements.literal(XmlGrammar.unmark(text), language, datatype);
    }
}
