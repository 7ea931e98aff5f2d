package org.graphspec.format.egf;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.egf.text.EgfLines;
import org.graphspec.format.egf.text.Escapes;
import org.graphspec.format.egf.text.PrefixScope;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;
import org.jspecify.annotations.Nullable;

/** Reads the lines of one file into the graph. After a bad line it goes on, so that a refusal lists several. */
final class EgfParser {
    private static final String PREFIX = "@prefix ";
    private static final String INCLUDE = "@include ";
    private static final String OPEN = ">>>";
    private static final String CLOSE = "<<<";

    /** What the parsers of a document and of its includes share. */
    record Session(EgfGraph graph, Tags tags, Attachments attachments, ReadContext context, ItemSink sink) {}

    private final Session session;
    private final Source source;
    private final EgfLines lines;
    private final PrefixScope prefixes;
    private final boolean expand;

    /** Null between nodes. */
    private EgfGraph.@Nullable Subject subject;

    private EgfParser(Session session, Source source, EgfLines lines, PrefixScope prefixes) {
        this.session = session;
        this.source = source;
        this.lines = lines;
        this.prefixes = prefixes;
        this.expand = session.context().options().get(EgfFormats.PREFIXES, true);
    }

    static EgfGraph parse(Source source, ReadContext context, ItemSink sink) throws IOException {
        EgfGraph graph = new EgfGraph(context.meter());
        Session session = new Session(graph, new Tags(), new Attachments(source, context), context, sink);
        if (!parse(session, source, Place.NOWHERE, PrefixScope.ofDefaults())) {
            throw new Refusal(
                    Code.SYNTAX,
                    Place.line(1, 1),
                    "the document is empty. Check that it was written in full; for an empty graph, give a comment.");
        }
        return graph;
    }

    /** Tells whether the file has anything but white space. */
    private static boolean parse(Session session, Source source, Place file, PrefixScope prefixes) throws IOException {
        try (Reader text = source.openText()) {
            return new EgfParser(session, source, new EgfLines(text, file), prefixes).readLines();
        }
    }

    private boolean readLines() throws IOException {
        boolean any = false;
        for (String line = lines.next(); line != null; line = lines.next()) {
            session.context().meter().checkTermination();
            any = any || !line.isBlank();
            Place place = lines.place(1);
            try {
                read(line, place);
            } catch (BadValue e) {
                session.sink().report(Problem.error(Code.SYNTAX, place, e.reason()));
            }
        }
        return any;
    }

    private void read(String line, Place place) throws IOException {
        String content = Escapes.trim(line);
        int indent = line.startsWith("\t") ? 1 : line.startsWith("    ") ? 4 : 0;
        if (content.isEmpty()) {
            subject = null;
        } else if (content.startsWith(";")) {
            refuseCarriageReturn(content);
        } else if (!Escapes.isSpace(line.charAt(0))) {
            unindented(line, place);
        } else if (subject == null) {
            subject = unnamed(place);
            throw new BadValue("this indented line belongs to no node. Put a node's id on the line above,"
                    + " with no empty line between them.");
        } else if (indent == 0 || Escapes.isSpace(line.charAt(indent))) {
            throw new BadValue("the indent is wrong. Start a property with one tab or exactly four spaces.");
        } else {
            property(subject, line, indent);
        }
    }

    private void unindented(String line, Place place) throws IOException {
        if (subject != null) {
            subject = unnamed(place);
            throw new BadValue("a node is still open. Put an empty line before a new id or a directive, indent a"
                    + " property, or put text of several lines between >>> and <<<.");
        }
        refuseCarriageReturn(Escapes.trim(line));
        if (Escapes.trim(line).chars().anyMatch(c -> c < ' ' && c != '\t')) {
            subject = unnamed(place);
            throw new BadValue(
                    "the line " + Texts.quote(line) + " holds a control character. Remove it, or escape it.");
        }
        if (line.startsWith(PREFIX)) {
            if (expand) {
                Map.Entry<String, String> declared = prefixes.declare(line.substring(PREFIX.length()));
                session.graph().declare(declared.getKey(), declared.getValue());
            }
        } else if (line.startsWith(INCLUDE)) {
            include(Escapes.unescape(Escapes.trim(line.substring(INCLUDE.length()))), place);
        } else {
            subject = unnamed(place);
            subject = session.graph().open(id(Escapes.trim(line)), place);
        }
    }

    /** Takes the properties below a bad line, which would each be an error too. */
    private static EgfGraph.Subject unnamed(Place place) {
        return new EgfGraph.Subject("", place, new HashMap<>(), new ArrayList<>());
    }

    /** In a file with mixed line ends, these lines would read as one id or one comment. */
    private static void refuseCarriageReturn(String content) {
        if (content.indexOf('\r') >= 0) {
            throw new BadValue("the line holds a carriage return without a line feed. End all lines in the same way.");
        }
    }

    private void include(String path, Place place) throws IOException {
        Attachments attachments = session.attachments();
        if (attachments.enabled()) {
            attachments.include(
                    source, path, place, (included, file) -> parse(session, included, file, prefixes.child()));
        } else {
            session.sink()
                    .report(Problem.warning(
                            Code.IGNORED, place, Texts.quote(path) + " is not read, because includes is false."));
        }
    }

    private void property(EgfGraph.Subject owner, String line, int indent) throws IOException {
        Place place = lines.place(indent + 1);
        int space = line.indexOf(' ', indent);
        if (space < 0 || line.lastIndexOf('\t', space) >= indent) {
            throw new BadValue("the key " + Texts.quote(line.substring(indent).split("\t", 2)[0])
                    + " has no space after it. Write the key, one space and the value; for empty text, write >>><<<.");
        }
        String rest = line.substring(space + 1);
        boolean reference = rest.startsWith("->");
        String tag = "";
        if (rest.startsWith("#")) {
            int end = rest.indexOf(' ');
            tag = rest.substring(1, end < 0 ? rest.length() : end);
            rest = end < 0 ? "" : rest.substring(end + 1);
        }
        String body = Escapes.trim(reference ? rest.substring(2) : rest.startsWith(OPEN) ? block(rest, place) : rest);
        Place at = place;
        try {
            String key = name(line.substring(indent, space), "key");
            at = place.at(place.line(), space + 2);
            EgfDatum datum = reference
                    ? new EgfDatum.Reference(
                            session.graph().subject(id(body), at).id())
                    : value(Escapes.unescape(tag), body, at);
            session.graph().add(owner, key, new EgfGraph.Line(datum, place), body.length());
        } catch (BadValue e) {
            Problem problem = Problem.error(at.equals(place) ? Code.BAD_NAME : Code.BAD_VALUE, at, e.reason());
            session.graph().reject(owner, problem);
        }
    }

    private EgfDatum value(String tag, String body, Place place) throws IOException {
        EgfDatum datum;
        if (tag.isEmpty()) {
            datum = EgfDatum.text(Escapes.unescape(body));
        } else if (tag.equals(Tags.FILE)) {
            String path = Escapes.unescape(body);
            Attachments attachments = session.attachments();
            datum = EgfDatum.text(attachments.enabled() ? attachments.text(source, path, place) : path);
        } else {
            datum = session.tags().parse(tag, body);
        }
        if (datum.shown().stream()
                .anyMatch(shown -> shown instanceof Value.Text text && Texts.hasLoneSurrogate(text.value()))) {
            throw new BadValue("the text has a lone surrogate, half of a character. Complete or remove it.");
        }
        return datum;
    }

    private String block(String first, Place place) throws IOException {
        StringBuilder body = new StringBuilder();
        for (String line = first.substring(OPEN.length()); line != null; line = lines.next()) {
            session.context().meter().checkTermination();
            int end = line.indexOf(CLOSE);
            if (end >= 0) {
                String tail = Escapes.trim(line.substring(end + CLOSE.length()));
                if (!tail.isEmpty()) {
                    session.sink()
                            .report(Problem.warning(
                                    Code.IGNORED,
                                    lines.place(0),
                                    Texts.quote(tail) + " follows <<<, so it is no part of the value."));
                }
                return body.append(line, 0, end).toString();
            }
            EgfLines.checkLength(body.append(line).append('\n'), place);
        }
        throw new Refusal(Code.SYNTAX, place, "the text that >>> opens here never ends. Close it with <<<.");
    }

    private String id(String written) {
        return name(written, "id");
    }

    private String name(String written, String kind) {
        String name = expand ? prefixes.expand(Escapes.unescape(written)) : Escapes.unescape(written);
        if (name.isEmpty()) {
            throw new BadValue("the " + kind + " is empty. Give it a name.");
        }
        if (Texts.hasLoneSurrogate(name)) {
            throw new BadValue("the " + kind + " has a lone surrogate, half of a character. Complete or remove it.");
        }
        return name;
    }
}
