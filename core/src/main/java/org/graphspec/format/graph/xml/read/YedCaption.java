package org.graphspec.format.graph.xml.read;

import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** Finds the first caption in the XML that yEd and yFiles put in a data element to draw a node or an edge. */
final class YedCaption {
    private final ElementHandler handler;
    private boolean seen;
    private int depth;
    /** The depth of the element whose text is being collected, or 0. */
    private int textDepth;
    /** A group has a look for when it is open and one for when it is closed. These are passed over to the active one. */
    private int inactiveLooks;

    private @Nullable String caption;

    YedCaption(ElementHandler handler) {
        this.handler = handler;
    }

    void reset() {
        seen = false;
        inactiveLooks = 0;
        caption = null;
    }

    /** Whether the data had elements. */
    boolean wasSeen() {
        return seen;
    }

    @Nullable
    String caption() {
        return caption;
    }

    /** False to pass over the element. */
    boolean start(String name, Attributes attributes) {
        seen = true;
        if (textDepth > 0 && name.equals("Label.Text")) {
            handler.collectText();
        } else if (textDepth > 0 || caption != null || inactiveLooks-- > 0) {
            return false;
        }
        depth++;
        switch (name) {
            case "Realizers" -> inactiveLooks = "1".equals(attributes.getValue("active")) ? 1 : 0;
            case "NodeLabel", "EdgeLabel", "Label", "Label.Text" -> {
                offer(attributes.getValue("Text"));
                textDepth = depth;
                handler.collectText();
            }
            default -> handler.takeText();
        }
        return true;
    }

    /** False if it is the data element itself that ends. */
    boolean end() {
        if (depth == 0) {
            return false;
        }
        if (depth-- == textDepth) {
            textDepth = 0;
            offer(handler.takeText());
        }
        return true;
    }

    private void offer(@Nullable String text) {
        if (caption == null && text != null && !text.isBlank()) {
            caption = text.strip();
        }
    }
}
