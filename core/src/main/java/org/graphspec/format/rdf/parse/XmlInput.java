package org.graphspec.format.rdf.parse;

import java.io.IOException;
import java.io.Reader;
import org.eclipse.rdf4j.common.xml.XMLUtil;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.rdfxml.RDFXMLParser;
import org.graphspec.format.rdf.syntax.Base;
import org.graphspec.format.rdf.syntax.Notation;
import org.graphspec.format.xml.XmlGuard;
import org.graphspec.format.xml.XmlText;
import org.graphspec.source.Source;
import org.jspecify.annotations.Nullable;
import org.xml.sax.XMLReader;

/** Reads RDF/XML: the JDK's XML parser, then {@link XmlGuard} and {@link XmlGrammar}, then Rio's parser. */
public final class XmlInput extends RDFXMLParser {
    private final QuadCollector statements;
    private final XmlGrammar grammar;

    private XmlInput(QuadCollector statements, XmlGrammar grammar) {
        this.statements = statements;
        this.grammar = grammar;
    }

    /** With {@code decoded}, the source knows its encoding better than the document's declaration does. */
    public static void read(Source source, boolean decoded, long size, Base base, QuadCollector statements)
            throws IOException {
        XmlGuard guard = new XmlGuard(size, Notation.RDFXML.title());
        XmlGrammar grammar = new XmlGrammar(guard, base, statements);
        XmlInput parser = new XmlInput(statements, grammar);
        statements.listenTo(parser, guard::place);
        try (Reader text = XmlText.of(source, decoded)) {
            parser.parse(guard.bounded(text), Base.NONE.iri());
        } catch (RDFParseException e) {
            throw statements.syntaxError(e.getMessage());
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
