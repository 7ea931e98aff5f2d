package org.graphspec.format.rdf.parse;

import java.io.IOException;
import java.io.Reader;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Triple;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.RioSetting;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.eclipse.rdf4j.rio.turtle.TurtleParser;
import org.eclipse.rdf4j.rio.turtle.TurtleUtil;
import org.graphspec.format.rdf.syntax.Base;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.source.blob.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Reads Turtle and TriG. It is Rio's parser, with limits on nesting and length, columns in its errors, and its own
 * way through the places where Rio misreads: a missing object, {@code 1.} before a brace, a prefix that starts like a
 * keyword.
 */
public final class TurtleInput extends TurtleParser {
    private static final int MAX_DEPTH = 256;
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(?:\\d++|\\d*+\\.\\d++|(?:\\d++\\.?\\d*+|\\.\\d++)[eE][+-]?\\d++)");
    private static final int LONGEST_KEYWORD = "@prefix".length();

    private final QuadCollector statements;
    private final boolean graphs;
    private Base base;
    private @Nullable Resource graph;
    private int depth;
    private int line = 1;
    private int column;
    private int columnBefore;
    private boolean afterLineFeed;
    private int termLine = 1;
    private int termColumn = 1;
    private int termLength;

    private TurtleInput(QuadCollector statements, boolean graphs, Base base) {
        this.statements = statements;
        this.graphs = graphs;
        this.base = base;
    }

    public static void read(Reader text, boolean graphs, Base base, QuadCollector statements) throws IOException {
        TurtleInput parser = new TurtleInput(statements, graphs, base);
        statements.listenTo(parser, parser::place);
        parser.set(BasicParserSettings.NAMESPACES, Set.of());
        try {
            parser.parse(text, null);
        } catch (RDFParseException e) {
            throw statements.syntaxError(e.getMessage());
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            // Rio fails this way on some names, and at some unexpected ends.
            throw statements.syntaxError("a name or an escape is malformed or cut short");
        }
    }

    /** The last character read. */
    private Place place() {
        return afterLineFeed ? Place.line(line - 1, Math.max(1, columnBefore)) : Place.line(line, Math.max(1, column));
    }

    @Override
    protected int readCodePoint() throws IOException {
        int next = super.readCodePoint();
        termLength += Character.charCount(next);
        if (termLength > Limits.MAX_SPELLING_LENGTH) {
            throw Limits.tooLong("the literal, IRI or name that starts here", Place.line(termLine, termColumn));
        }
        afterLineFeed = next == '\n' || (next < 0 && column == 0 && line > 1);
        if (next == '\n') {
            line++;
            columnBefore = column;
            column = 0;
        } else if (next >= 0) {
            column++;
        }
        return next;
    }

    @Override
    protected void unread(int codePoint) throws IOException {
        super.unread(codePoint);
        afterLineFeed = false;
        if (codePoint == '\n') {
            line--;
            column = columnBefore;
        } else if (codePoint >= 0) {
            column--;
        }
    }

    @Override
    protected void unread(String text) throws IOException {
        super.unread(text);
        column -= text.codePointCount(0, text.length());
    }

    /** Passes over white space and comments, up to the start of a term. Rio's own holds each comment in memory. */
    @Override
    protected int skipWSC() throws IOException {
        boolean inComment = false;
        int next;
        do {
            termLength = 0;
            next = readCodePoint();
            inComment = next == '#' || (inComment && next >= 0 && next != '\n' && next != '\r');
        } while (inComment || TurtleUtil.isWhitespace(next));
        termLine = line;
        termColumn = column;
        unread(next);
        return next;
    }

    @Override
    protected void parseStatement() throws IOException {
        String word = take(c -> c == '@' || TurtleUtil.isPrefixChar(c) || c == ':', LONGEST_KEYWORD + 1);
        if (word.startsWith("@prefix") || word.equalsIgnoreCase("prefix")) {
            unread(word.substring(word.startsWith("@") ? LONGEST_KEYWORD : word.length()));
            parsePrefixID();
        } else if (word.equals("@base") || word.equalsIgnoreCase("base")) {
            parseBase();
        } else if (word.startsWith("@")) {
            reportFatalError("Unknown directive " + Texts.quote(word) + ", expected @prefix or @base");
        } else if (word.equalsIgnoreCase("graph")) {
            boolean list = skipWSC() == '(';
            long before = statements.count();
            parseSubject();
            if (list || statements.count() > before) {
                reportFatalError("A graph's name is an IRI or a plain blank node, not a list or a description");
            }
            skipWSC();
            parseGraph(subject);
        } else {
            unread(word);
            if (peekCodePoint() == '{') {
                parseGraph(null);
            } else if (parseTriplesOrGraph(true)) {
                expect(".");
            }
        }
        if (word.startsWith("@")) {
            expect(".");
        }
    }

    /** Whether it was triples, which a full stop has to follow. */
    private boolean parseTriplesOrGraph(boolean outermost) throws IOException {
        int first = peekCodePoint();
        long before = statements.count();
        parseSubject();
        boolean described = statements.count() > before;
        int next = skipWSC();
        if (outermost && next == '{' && first != '(' && !described) {
            parseGraph(subject);
            return false;
        }
        if (!(first == '[' && described && (next == '.' || next == '}'))) {
            parsePredicateObjectList();
        }
        subject = null;
        predicate = null;
        return true;
    }

    private void parseGraph(@Nullable Resource name) throws IOException {
        expect("{");
        if (!graphs) {
            throw statements.noGraphs();
        }
        subject = null;
        graph = name;
        while (skipWSC() != '}') {
            parseTriplesOrGraph(false);
            if (skipWSC() != '}') {
                expect(".");
            }
        }
        expect("}");
        graph = null;
    }

    private void expect(String character) throws IOException {
        skipWSC();
        verifyCharacterOrFail(readCodePoint(), character);
    }

    private String take(IntPredicate wanted, int limit) throws IOException {
        StringBuilder taken = new StringBuilder();
        int next = readCodePoint();
        while (next >= 0 && taken.length() < limit && wanted.test(next)) {
            taken.appendCodePoint(next);
            next = readCodePoint();
        }
        unread(next);
        return taken.toString();
    }

    @Override
    protected IRI parsePredicate() throws IOException {
        String start = take(c -> TurtleUtil.isPrefixChar(c) || c == ':', 2);
        if (start.equals("a")) {
            return RDF.TYPE;
        }
        unread(start);
        return super.parsePredicate();
    }

    @Override
    protected Resource parseCollection() throws IOException {
        descend();
        Resource list = super.parseCollection();
        depth--;
        return list;
    }

    @Override
    protected Resource parseImplicitBlank() throws IOException {
        descend();
        Resource blank = super.parseImplicitBlank();
        depth--;
        return blank;
    }

    private void descend() {
        if (++depth > MAX_DEPTH) {
            throw statements.refusal(
                    Code.LIMIT,
                    "brackets are nested more than " + MAX_DEPTH + " deep. Give the blank nodes labels, as in _:a.");
        }
    }

    @Override
    protected Literal parseQuotedLiteral() throws IOException {
        String text = parseQuotedString();
        int next = peekCodePoint();
        if (next == '@') {
            readCodePoint();
            String language = take(c -> TurtleUtil.isLanguageChar(c) || c == '_', Integer.MAX_VALUE);
            return statements.literal(text, language, null);
        }
        if (next != '^') {
            return statements.literal(text, null, null);
        }
        readCodePoint();
        verifyCharacterOrFail(readCodePoint(), "^");
        int first = skipWSC();
        if (first != '"' && first != '\'' && parseValue() instanceof IRI datatype) {
            return statements.literal(text, null, datatype);
        }
        throw statements.syntaxError("Expected the IRI of a datatype after ^^");
    }

    @Override
    protected Literal parseNumber() throws IOException {
        Literal number = super.parseNumber();
        String text = number.getLabel();
        if (text.endsWith(".")) {
            unread('.');
            number = statements.literal(text.substring(0, text.length() - 1), null, XSD.INTEGER);
        }
        if (!NUMBER.matcher(number.getLabel()).matches()) {
            reportFatalError(text.isEmpty() ? "Object for statement missing" : Texts.quote(text) + " is no number");
        }
        return number;
    }

    @Override
    protected IRI parseURI() throws IOException {
        verifyCharacterOrFail(readCodePoint(), "<");
        String reference = take(c -> c != '>' && c != '\n' && c != '\r', Integer.MAX_VALUE);
        verifyCharacterOrFail(readCodePoint(), ">");
        return createURI(base.resolve(statements.unescape(reference)));
    }

    @Override
    protected Triple parseTripleValue() {
        throw statements.quotedTriple();
    }

    @Override
    protected void parseAnnotation() throws IOException {
        readCodePoint();
        throw peekCodePoint() == '|' ? statements.quotedTriple() : statements.syntaxError("Expected '.', found '{'");
    }

    @Override
    protected void setBaseURI(String iri) {
        base = new Base(iri);
    }

    @Override
    protected IRI createURI(String iri) {
        return statements.iri(iri);
    }

    @Override
    protected Resource createNode() {
        return statements.blank();
    }

    @Override
    protected Resource parseNodeID() throws IOException {
        Resource blank = super.parseNodeID();
        String label = blank.stringValue();
        if (label.endsWith(".")) {
            unread('.');
            label = label.substring(0, label.length() - 1);
        }
        return statements.blank(label);
    }

    @Override
    protected Resource createNode(String label) {
        return valueFactory.createBNode(label);
    }

    @Override
    protected Literal createLiteral(String text, @Nullable String language, @Nullable IRI type, long row, long offset) {
        return statements.literal(text, language, type);
    }

    @Override
    protected void reportStatement(Resource start, IRI property, Value end) {
        statements.handleStatement(valueFactory.createStatement(start, property, end, graph));
    }

    /** Rio passes over some faults, such as a bad escape, unless datatypes are verified too. */
    @Override
    protected void reportError(String message, RioSetting<Boolean> setting) {
        reportFatalError(message);
    }
}
