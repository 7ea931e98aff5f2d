package org.graphspec.format.graph.xml.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.graphspec.format.WriteContext;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;

/**
 * XML output in which users' text stays text. The JDK's writer will not do: it lets through characters that no parser
 * accepts, and line breaks that a parser would change.
 */
final class Markup {
    private final Writer out;
    private final WriteContext context;
    private Place place = Place.NOWHERE;

    Markup(OutputStream out, WriteContext context) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        this.context = context;
    }

    /** Names the item that follows, for a warning. */
    void item(String list, int index) {
        context.meter().checkTermination();
        place = Place.item(list, index);
    }

    Markup raw(String markup) throws IOException {
        out.write(markup);
        return this;
    }

    Markup attribute(String name, String value) throws IOException {
        return raw(" ").raw(name).raw("=\"").escaped(value, true).raw("\"");
    }

    Markup text(String text) throws IOException {
        return escaped(text, false);
    }

    private Markup escaped(String text, boolean inAttribute) throws IOException {
        boolean changed = false;
        int written = 0;
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            String escape =
                    switch (c) {
                        case '&' -> "&amp;";
                        case '<' -> "&lt;";
                        case '>' -> "&gt;";
                        case '\r' -> "&#13;";
                        case '"' -> inAttribute ? "&quot;" : null;
                        case '\n', '\t' -> inAttribute ? "&#" + c + ";" : null;
                        default -> isForbidden(c) ? Texts.unicodeEscape(c) : null;
                    };
            if (escape != null) {
                changed |= escape.startsWith("\\");
                out.write(text, written, at - written);
                out.write(escape);
                written = at + 1;
            }
            at += Character.charCount(c);
        }
        out.write(text, written, text.length() - written);
        if (changed) {
            context.warnings()
                    .add(
                            Code.LOSSY,
                            place,
                            "XML cannot hold a character of " + Texts.quote(text)
                                    + ", so a backslash, u and its code stand in its place. JSON keeps it.");
        }
        return this;
    }

    private static boolean isForbidden(int c) {
        return c < ' ' || c == 0xFFFE || c == 0xFFFF || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE);
    }

    void flush() throws IOException {
        out.flush();
    }
}
