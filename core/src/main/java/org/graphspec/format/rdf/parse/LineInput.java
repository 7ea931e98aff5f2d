package org.graphspec.format.rdf.parse;

import java.io.IOException;
import java.io.Reader;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.nquads.NQuadsParser;
import org.eclipse.rdf4j.rio.turtle.TurtleUtil;
import org.graphspec.format.rdf.syntax.Base;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads N-Triples and N-Quads with Rio's parser. A bad line is reported, and reading goes on with the next. */
public final class LineInput extends NQuadsParser {
    private static final String CUT_SHORT = "the line ends before its statement does";

    private final QuadCollector statements;
    private final Base base;

    private LineInput(QuadCollector statements, Base base) {
        this.statements = statements;
        this.base = base;
    }

    public static void read(Reader text, Base base, QuadCollector statements) throws IOException {
        LineInput parser = new LineInput(statements, base);
        statements.listenTo(parser, parser::place);
        parser.parse(new BoundedLines(text), null);
    }

    private Place place() {
        return Place.line((int) lineNo, Math.min(currentIndex + 1, lineChars.length));
    }

    @Override
    protected void parseStatement() {
        Refusal fault;
        try {
            context = null;
            super.parseStatement();
            return;
        } catch (Refusal refusal) {
            if (refusal.problems().get(0).code() == Code.LIMIT) {
                throw refusal;
            }
            fault = refusal;
        } catch (RDFParseException e) {
            fault = statements.syntaxError(e.getMessage());
        } catch (IndexOutOfBoundsException e) {
            // Rio looks past the end of a line that stops inside a term.
            fault = statements.syntaxError(CUT_SHORT);
        }
        fault.problems().forEach(statements::report);
    }

    /** Rio takes a line of one character for an empty one. */
    @Override
    protected boolean shouldParseLine() {
        return currentIndex < lineChars.length && lineChars[currentIndex] != '#';
    }

    @Override
    protected void assertLineTerminates() {
        if (lineChars[currentIndex] != '.') {
            reportFatalError("Expected '.' at the end of the statement");
        }
        currentIndex++;
        skipWhitespace(false);
        if (shouldParseLine()) {
            reportFatalError("Expected the end of the line after '.'");
        }
    }

    @Override
    protected void throwEOFException() {
        throw statements.syntaxError(CUT_SHORT);
    }

    @Override
    protected IRI parseIRI() {
        if (lineChars[currentIndex + 1] == '<') {
            throw statements.quotedTriple();
        }
        return super.parseIRI();
    }

    @Override
    protected IRI createURI(String reference) {
        return statements.iri(base.resolve(statements.unescape(reference)));
    }

    /** Rio's own takes too few letters outside ASCII. */
    @Override
    protected Resource parseNode() {
        int start = currentIndex + 2;
        int end = start;
        while (end < lineChars.length && isLabelCharacter(lineChars[end])) {
            end++;
        }
        while (end > start && lineChars[end - 1] == '.') {
            end--;
        }
        if (lineChars[currentIndex + 1] != ':' || end == start) {
            reportFatalError("Expected the label of a blank node, such as _:a");
        }
        currentIndex = end;
        String label = new String(lineChars, start, end - start);
        if (label.indexOf(':') >= 0) {
            statements.warnOnce(
                    "colon",
                    Code.SYNTAX,
                    "the blank node label " + Texts.quote(label)
                            + " has a colon, which other tools refuse. It is read all the same; take the colon out.");
        }
        return statements.blank(label);
    }

    private static boolean isLabelCharacter(char c) {
        return TurtleUtil.isBLANK_NODE_LABEL_Char(c) || c == ':' || Character.isSurrogate(c);
    }

    @Override
    protected Literal createLiteral(String text, @Nullable String language, @Nullable IRI type, long row, long offset) {
        return statements.literal(text, language, type);
    }
}
