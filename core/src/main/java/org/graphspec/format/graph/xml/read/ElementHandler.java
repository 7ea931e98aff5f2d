package org.graphspec.format.graph.xml.read;

import org.graphspec.format.xml.XmlRoot;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.graphspec.source.blob.Limits;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Gives a format the elements below its root by their local names, since producers disagree on namespaces. */
abstract class ElementHandler extends DefaultHandler {
    final XmlWalk walk;

    private final String root;
    private final StringBuilder text = new StringBuilder();
    private boolean collecting;
    private boolean inRoot;
    /** How deep the parser is in an element that is passed over. */
    private int skipped;

    ElementHandler(String root, XmlWalk walk) {
        this.root = root;
        this.walk = walk;
    }

    /** False to pass over the element with all that it holds, its end included. */
    abstract boolean start(String name, Attributes attributes);

    abstract void end(String name);

    /** Keeps the text from here on, until it is taken. */
    final void collectText() {
        text.setLength(0);
        collecting = true;
    }

    final String takeText() {
        String taken = collecting ? text.toString() : "";
        collecting = false;
        return taken;
    }

    /** For {@link #start}. */
    final boolean leaveOut(String element) {
        walk.drop("the element " + Texts.quote(element));
        return false;
    }

    @Override
    public final void startElement(String namespace, String name, String tag, Attributes attributes) {
        if (!inRoot) {
            requireRoot(name);
            inRoot = true;
        } else if (skipped > 0 || !start(name, attributes)) {
            skipped++;
        }
    }

    private void requireRoot(String name) {
        if (name.equals(root)) {
            return;
        }
        String format =
                switch (name) {
                    case "graphml", "gexf" -> name;
                    case "RDF" -> "rdfxml";
                    default -> throw new XmlRoot(name, false).unknown();
                };
        throw new Refusal(
                Code.SYNTAX,
                walk.place(),
                "the root element is " + Texts.quote(name) + ", not " + Texts.quote(root) + ". Set format: '" + format
                        + "'.");
    }

    @Override
    public final void endElement(String namespace, String name, String tag) {
        if (skipped > 0) {
            skipped--;
        } else {
            end(name);
        }
    }

    @Override
    public final void characters(char[] characters, int start, int length) {
        if (collecting && skipped == 0) {
            if (text.length() + length > Limits.MAX_STRING_LENGTH) {
                throw Limits.tooLong("a value", walk.place());
            }
            text.append(characters, start, length);
        }
    }
}
