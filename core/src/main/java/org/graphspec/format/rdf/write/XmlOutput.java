package org.graphspec.format.rdf.write;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import org.eclipse.rdf4j.common.xml.XMLUtil;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.rio.rdfxml.RDFXMLWriter;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.Term;
import org.graphspec.format.rdf.syntax.Base;

/** Writes RDF/XML. */
final class XmlOutput extends RDFXMLWriter {
    private static final String XML_LITERAL = Iris.RDF + "XMLLiteral";
    /** Rio would write an XML literal's text as markup, whatever it holds, so it gets this datatype instead. */
    private static final String DISGUISED = XML_LITERAL + " as text";

    private static final Set<String> SYNTAX_NAMES = Set.of(
            "RDF",
            "Description",
            "ID",
            "about",
            "parseType",
            "resource",
            "nodeID",
            "datatype",
            "li",
            "bagID",
            "aboutEach",
            "aboutEachPrefix");

    private final Optional<Base> base;

    XmlOutput(Writer text, Optional<Base> base) {
        super(text);
        this.base = base;
    }

    /** What RDF/XML has no way to write in this quad. */
    static Optional<String> obstacle(Quad quad) {
        String predicate = quad.predicate().value();
        int split = XMLUtil.findURISplitIndex(predicate);
        String namespace = predicate.substring(0, Math.max(0, split));
        if (split < 0 || namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)) {
            return Optional.of("a predicate that does not end in an XML name");
        }
        if (namespace.equals(Iris.RDF) && SYNTAX_NAMES.contains(predicate.substring(split))) {
            return Optional.of("a name of its own syntax as a predicate");
        }
        String text = quad.subject() instanceof Term.Blank ? "" : quad.subject().toString();
        text += predicate + (quad.object() instanceof Term.Blank ? "" : quad.object());
        return text.chars()
                .filter(c -> c < ' ' ? c != '\t' && c != '\n' && c != '\r' : c >= 0xFFFE)
                .mapToObj(c -> String.format("the character U+%04X", c))
                .findFirst();
    }

    @Override
    public void handleNamespace(String prefix, String namespace) {
        boolean reserved = prefix.toLowerCase(Locale.ROOT).startsWith("xml")
                || namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI);
        if (!reserved) {
            super.handleNamespace(prefix, namespace);
        }
    }

    @Override
    protected void consumeStatement(Statement statement) {
        ValueFactory values = SimpleValueFactory.getInstance();
        super.consumeStatement(
                statement.getObject() instanceof Literal literal
                                && literal.getDatatype().stringValue().equals(XML_LITERAL)
                        ? values.createStatement(
                                statement.getSubject(),
                                statement.getPredicate(),
                                values.createLiteral(literal.getLabel(), values.createIRI(DISGUISED)))
                        : statement);
    }

    @Override
    protected void writeAttribute(String namespace, String name, String value) throws IOException {
        boolean reference = name.equals("about") || name.equals("resource");
        String shown = reference && base.isPresent() ? base.get().relativize(value) : value;
        super.writeAttribute(namespace, name, value.equals(DISGUISED) ? XML_LITERAL : shown);
    }

    @Override
    protected void writeEndOfStartTag() throws IOException {
        if (!headerWritten && base.isPresent()) {
            writeAttribute("xml:base", base.get().iri());
        }
        super.writeEndOfStartTag();
    }
}
