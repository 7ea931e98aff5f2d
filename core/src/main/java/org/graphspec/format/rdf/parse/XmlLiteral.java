package org.graphspec.format.rdf.parse;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.xml.sax.Attributes;

/** The content of a {@code parseType="Literal"} element, as exclusive canonical XML with comments. */
final class XmlLiteral {
    /** A repeated declaration is held in memory, so it counts for more than an IRI that is only looked at. */
    private static final int DECLARATION_WEIGHT = 20;

    private final QuadCollector statements;
    private final StringBuilder xml = new StringBuilder();
    /** The namespaces that the open elements have declared, by prefix. */
    private final Map<String, String> declared = new HashMap<>();
    /** For each open element, what its declarations replaced. */
    private final Deque<Map<String, String>> replaced = new ArrayDeque<>();

    XmlLiteral(QuadCollector statements) {
        this.statements = statements;
    }

    void start(String namespace, String tag, Attributes attributes) {
        Map<String, String> used = new TreeMap<>(Map.of(prefix(tag), namespace));
        for (int i = 0; i < attributes.getLength(); i++) {
            if (!attributes.getURI(i).isEmpty()) {
                used.put(prefix(attributes.getQName(i)), attributes.getURI(i));
            }
        }
        used.remove("xml");
        verbatim("<" + tag);
        Map<String, String> before = new HashMap<>();
        used.forEach((prefix, iri) -> {
            String inForce = declared.getOrDefault(prefix, "");
            if (!inForce.equals(iri)) {
                statements.spend(DECLARATION_WEIGHT * iri.length());
                before.put(prefix, inForce);
                declared.put(prefix, iri);
                attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, iri);
            }
        });
        replaced.push(before);
        IntStream.range(0, attributes.getLength())
                .boxed()
                .sorted(Comparator.<Integer, String>comparing(attributes::getURI)
                        .thenComparing(attributes::getLocalName))
                .forEach(i -> attribute(attributes.getQName(i), attributes.getValue(i)));
        verbatim(">");
    }

    /** Closes an element, or is false if none is open: then the literal itself has ended. */
    boolean end(String tag) {
        if (replaced.isEmpty()) {
            return false;
        }
        declared.putAll(replaced.pop());
        verbatim("</" + tag + ">");
        return true;
    }

    void characters(String text) {
        escape(text, "&<>\r");
    }

    void verbatim(String markup) {
        checkRoom(markup.length());
        xml.append(markup);
    }

    String text() {
        return xml.toString();
    }

    private void attribute(String name, String value) {
        verbatim(" " + name + "=\"");
        escape(value, "&<\"\t\n\r");
        verbatim("\"");
    }

    private void escape(String text, String special) {
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (special.indexOf(next) >= 0) {
                verbatim(reference(next));
            } else {
                checkRoom(1);
                xml.append(next);
            }
        }
    }

    private static String reference(char special) {
        return switch (special) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\t' -> "&#x9;";
            case '\n' -> "&#xA;";
            default -> "&#xD;";
        };
    }

    private void checkRoom(int more) {
        statements.checkLength("an XML literal", (long) xml.length() + more);
    }

    private static String prefix(String tag) {
        return tag.substring(0, Math.max(0, tag.indexOf(':')));
    }
}
