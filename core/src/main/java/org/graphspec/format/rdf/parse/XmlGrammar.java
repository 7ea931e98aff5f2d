package org.graphspec.format.rdf.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import javax.xml.XMLConstants;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.rdf.syntax.Base;
import org.graphspec.format.xml.XmlGuard;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Hands Rio the forms of RDF/XML that it reads without loss. Left alone, Rio drops text beside elements and literals of
 * white space, garbles XML literals, rewrites {@code xml:base}, and forgets to reify {@code parseType="Resource"}.
 */
final class XmlGrammar extends XMLFilterImpl implements XmlGuard.Comments {
    /** Goes before a literal's text, so that Rio never takes it for white space. XML itself cannot hold it. */
    private static final char MARK = '\uFFFF';

    private static final String DESCRIPTION = "Description";

    /** What an element holds. */
    private enum Content {
        NODES,
        PROPERTIES,
        /** Properties, of a blank node that has no element of its own. */
        IMPLIED_NODE,
        /** Text, or one node. */
        VALUE,
        /** Nothing more, after the one node. */
        FILLED,
        XML
    }

    private static final class Element {
        final Base base;
        Content content;
        /** Whether attributes name the object, so that white space inside is only layout. */
        boolean hasObject;

        boolean hasDatatype;

        Element(Base base, Content content) {
            this.base = base;
            this.content = content;
        }
    }

    private final QuadCollector statements;
    private final Deque<Element> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable XmlLiteral literal;
    private boolean declaresRdf;

    XmlGrammar(XMLReader parent, Base base, QuadCollector statements) {
        super(parent);
        this.statements = statements;
        open.push(new Element(base, Content.NODES));
    }

    static String unmark(String text) {
        return !text.isEmpty() && text.charAt(0) == MARK ? text.substring(1) : text;
    }

    /** Rio works on an element when the next event comes, which is while that element is the innermost here. */
    Base base() {
        return open.getFirst().base;
    }

    @Override
    public void startPrefixMapping(String prefix, String namespace) {
        declaresRdf |= namespace.equals(Iris.RDF);
        statements.handleNamespace(prefix, namespace);
    }

    @Override
    public void endPrefixMapping(String prefix) {}

    @Override
    public void startElement(String namespace, String name, String tag, Attributes given) throws SAXException {
        if (literal != null) {
            literal.start(namespace, tag, given);
            return;
        }
        Element parent = open.getFirst();
        expectNoText();
        if (namespace.isEmpty()) {
            throw statements.syntaxError("the element " + Texts.quote(tag) + " has no namespace");
        }
        AttributesImpl attributes = new AttributesImpl(given);
        String ownBase = remove(attributes, XMLConstants.XML_NS_URI, "base");
        Base base = ownBase == null
                ? parent.base
                : new Base(statements.iri(parent.base.resolve(ownBase)).stringValue());
        Element element = new Element(base, Content.PROPERTIES);
        switch (parent.content) {
            case PROPERTIES, IMPLIED_NODE -> property(element, attributes);
            case VALUE -> {
                if (parent.hasDatatype) {
                    throw statements.syntaxError("a property with rdf:datatype holds text, but here is an element");
                }
                parent.content = Content.FILLED;
            }
            case FILLED -> throw statements.syntaxError("a property holds one node, and this is its second");
            default -> {
                if (open.size() == 1) {
                    root(element, namespace.equals(Iris.RDF) && name.equals("RDF"), tag);
                }
            }
        }
        super.startElement(namespace, name, tag, attributes);
        open.push(element);
        if (element.content == Content.IMPLIED_NODE) {
            super.startElement(Iris.RDF, DESCRIPTION, DESCRIPTION, new AttributesImpl());
        }
    }

    private void root(Element element, boolean isRdf, String tag) {
        if (isRdf) {
            element.content = Content.NODES;
        } else if (!declaresRdf) {
            statements.report(Problem.warning(
                    Code.AMBIGUOUS,
                    statements.place(),
                    "the root element " + Texts.quote(tag) + " shows no sign of RDF, and is read as one resource."
                            + " If it is RDF/XML, put it inside rdf:RDF."));
        }
    }

    private void property(Element element, AttributesImpl attributes) {
        String parseType = remove(attributes, Iris.RDF, "parseType");
        parseType = parseType == null ? remove(attributes, "", "parseType") : parseType;
        for (int i = 0; i < attributes.getLength(); i++) {
            boolean syntax = attributes.getURI(i).equals(Iris.RDF)
                    || attributes.getURI(i).isEmpty();
            String name = syntax ? attributes.getLocalName(i) : "";
            if (name.equals("datatype")) {
                element.hasDatatype = true;
            } else if (!name.equals("ID") && !attributes.getQName(i).startsWith("xml")) {
                element.hasObject = true;
            }
        }
        if (element.hasObject && element.hasDatatype) {
            throw statements.syntaxError("beside rdf:datatype, the only attribute allowed is rdf:ID");
        } else if (parseType == null) {
            element.content = Content.VALUE;
        } else if (element.hasObject || element.hasDatatype) {
            throw statements.syntaxError("beside rdf:parseType, the only attribute allowed is rdf:ID");
        } else if (parseType.equals("Resource")) {
            element.content = Content.IMPLIED_NODE;
        } else if (parseType.equals("Collection")) {
            element.content = Content.NODES;
            attributes.addAttribute(Iris.RDF, "parseType", "rdf:parseType", "CDATA", parseType);
        } else {
            element.content = Content.XML;
            attributes.addAttribute(Iris.RDF, "datatype", "rdf:datatype", "CDATA", Iris.RDF + "XMLLiteral");
            literal = new XmlLiteral(statements);
        }
    }

    private static @Nullable String remove(AttributesImpl attributes, String namespace, String name) {
        int index = attributes.getIndex(namespace, name);
        String value = attributes.getValue(index);
        if (index >= 0) {
            attributes.removeAttribute(index);
        }
        return value;
    }

    @Override
    public void endElement(String namespace, String name, String tag) throws SAXException {
        if (literal != null) {
            if (literal.end(tag)) {
                return;
            }
            text.append(literal.text());
            literal = null;
        }
        Element element = open.getFirst();
        if (element.content == Content.XML || (element.content == Content.VALUE && !element.hasObject)) {
            char[] marked = (MARK + text.toString()).toCharArray();
            text.setLength(0);
            super.characters(marked, 0, marked.length);
        }
        expectNoText();
        if (element.content == Content.IMPLIED_NODE) {
            super.endElement(Iris.RDF, DESCRIPTION, DESCRIPTION);
        }
        super.endElement(namespace, name, tag);
        open.pop();
    }

    private void expectNoText() {
        String stray = text.toString().trim();
        if (!stray.isEmpty()) {
            throw statements.syntaxError("the text " + Texts.quote(stray) + " stands where no literal can. To keep"
                    + " text beside elements, give the property rdf:parseType=\"Literal\"");
        }
        text.setLength(0);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (literal != null) {
            literal.characters(new String(characters, start, length));
        } else {
            statements.checkLength("an element's text", (long) text.length() + length);
            text.append(characters, start, length);
        }
    }

    @Override
    public void ignorableWhitespace(char[] characters, int start, int length) {
        characters(characters, start, length);
    }

    @Override
    public void processingInstruction(String target, String data) {
        if (literal != null) {
            literal.verbatim("<?" + target + (data.isEmpty() ? "" : " " + data) + "?>");
        }
    }

    @Override
    public void comment(String comment) {
        if (literal != null) {
            literal.verbatim("<!--" + comment + "-->");
        }
    }
}
