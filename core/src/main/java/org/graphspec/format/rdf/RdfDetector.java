package org.graphspec.format.rdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.rdf.parse.BoundedLines;
import org.graphspec.format.rdf.syntax.Notation;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Head;
import org.graphspec.source.Input;
import org.graphspec.source.Source;

/** Tells the RDF syntaxes by their content. */
final class RdfDetector {
    private static final int HEAD = 1 << 16;

    private static final String GAP = "(?:\\s|#[^\\r\\n]*+)*+";
    private static final String IRI = "<[^<>\\s]*+>";
    private static final String RESOURCE = "(?:" + IRI + "|_:[^\\s<.]++(?:\\.++[^\\s<.#]++)*+)";
    private static final String LITERAL = "\"(?:[^\"\\\\]|\\\\.)*+\"(?:@[\\w-]++|\\^\\^" + IRI + ")?";

    private static final Pattern XML =
            Pattern.compile("\\s*+<(?:\\?xml|!--|!DOCTYPE|[\\w.:-]++\\s++[\\w.:-]++\\s*+=|\\w++:RDF[\\s>])");
    /** EGF has {@code @prefix} too, but without the angle brackets. */
    private static final Pattern DIRECTIVE =
            Pattern.compile(GAP + "(?i:@?prefix\\s++[^\\s:]*+:|@?base|graph(?=\\s*+" + IRI + "\\s*+\\{))\\s*+<");

    private static final Pattern STATEMENT = Pattern.compile(GAP + "(?:\\{" + GAP + ")?(?:" + RESOURCE
            + "|\\[\\s*+\\]?)" + GAP + "(?:\\{|(?:" + IRI + "|a\\s)" + GAP + "(?:[<\"'\\[(\\d+.]|_:|-\\d|true|false))");
    /** What EGF lacks, where a node's id and a key in angle brackets look like the start of a statement. */
    private static final Pattern PUNCTUATION =
            Pattern.compile("[>\"'\\]\\s)\\w][.;,]\\s|[\\s>\"\\])]\\.|\\{|\\A[^\\n]*>[ \\t]*<");

    private static final Pattern LINE = Pattern.compile(
            "\\s*+(?:" + RESOURCE + "\\s*+" + IRI + "\\s*+(?:" + RESOURCE + "|" + LITERAL + ")\\s*+(" + RESOURCE
                    + ")?\\s*+\\.\\s*+)?(?:#.*+)?",
            Pattern.DOTALL);

    private RdfDetector() {}

    static boolean recognises(Notation syntax, Source source) {
        try {
            String head = head(source);
            if (syntax == Notation.RDFXML) {
                return XML.matcher(head).lookingAt();
            }
            boolean statement = STATEMENT.matcher(head).lookingAt();
            if (syntax.isLineBased()) {
                return statement && linesFit(source, syntax.hasGraphs());
            }
            return DIRECTIVE.matcher(head).lookingAt()
                    || (statement && PUNCTUATION.matcher(head + "\n").find());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the first object has {@code @context} or {@code @graph}, or a member as the expanded form writes it. */
    static boolean isJsonLd(Input input) {
        try (JsonCursor cursor = JsonCursor.open(input)) {
            if (cursor.peek() == JsonCursor.Kind.ARRAY) {
                cursor.enter();
            }
            if (cursor.peek() != JsonCursor.Kind.OBJECT) {
                return false;
            }
            cursor.enter();
            for (String key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
                if (key.equals("@context")
                        || key.equals("@graph")
                        || (key.equals("@type") && cursor.peek() == JsonCursor.Kind.ARRAY)
                        || ((key.contains("://") || key.startsWith("urn:")) && Iris.isAbsolute(key))) {
                    return true;
                }
                cursor.skip();
            }
            return false;
        } catch (Refusal malformed) {
            return false;
        }
    }

    /** Bytes that are not UTF-8 may be XML that declares its encoding, or else are the reader's to report. */
    private static String head(Source source) {
        try {
            return Head.of(source.openText(), HEAD);
        } catch (Refusal undecodable) {
            return Head.of(new InputStreamReader(source.openBytes(), ISO_8859_1), HEAD);
        }
    }

    /** Whether triples, one to a line, lead up to a quad, or else to the end. */
    private static boolean linesFit(Source source, boolean quadWanted) throws IOException {
        try (BufferedReader lines = new BufferedReader(new BoundedLines(source.openText()))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Matcher matcher = LINE.matcher(line);
                if (!matcher.matches()) {
                    return false;
                }
                if (matcher.group(1) != null) {
                    return quadWanted;
                }
            }
            return !quadWanted;
        } catch (Refusal refusal) {
            // Turtle and TriG may have a whole document on one line.
            if (refusal.problems().get(0).code() == Code.LIMIT) {
                return false;
            }
            throw refusal;
        }
    }
}
