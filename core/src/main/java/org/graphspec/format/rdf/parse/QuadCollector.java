package org.graphspec.format.rdf.parse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.Term;
import org.graphspec.format.rdf.syntax.Base;
import org.graphspec.format.rdf.syntax.Notation;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.blob.Limits;
import org.jspecify.annotations.Nullable;

/** Makes a parser's values, exactly as they are spelt, and passes its statements on as checked quads. */
public final class QuadCollector extends AbstractRDFHandler {
    /** Prefixes and a base let a short document spell out very long IRIs. */
    private static final long EXPANSION = 1000;

    private static final long FREE_CHARACTERS = 10_000_000;
    /** Quads share the IRIs that were met lately, up to this many bytes of them. */
    private static final long SHARED_BYTES = 16 << 20;

    private static final int IRI_BYTES = 100;
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u\\p{XDigit}{4}|U\\p{XDigit}{8})");
    private static final ValueFactory VALUES = SimpleValueFactory.getInstance();

    private final Notation syntax;
    private final Prefixes prefixes;
    private final Meter meter;
    private final Consumer<Problem> listener;
    private final BiConsumer<Quad, Place> quads;
    private final Set<String> warned = new HashSet<>();
    private final Map<String, Term.Iri> iris = new HashMap<>();
    private Supplier<Place> position = () -> Place.NOWHERE;
    private long characters;
    private long anonymous;
    private long sharedBytes;
    private long count;

    /** The listener gets warnings, and the errors after which reading can go on. */
    public QuadCollector(
            Notation syntax,
            long size,
            Prefixes prefixes,
            Meter meter,
            Consumer<Problem> listener,
            BiConsumer<Quad, Place> quads) {
        this.quads = quads;
        this.syntax = syntax;
        this.prefixes = prefixes;
        this.meter = meter;
        this.listener = listener;
        this.characters = FREE_CHARACTERS + EXPANSION * size;
    }

    /** How many statements there were so far, repeats included. */
    public long count() {
        return count;
    }

    public void locateBy(Supplier<Place> parserPosition) {
        position = parserPosition;
    }

    void listenTo(RDFParser parser, Supplier<Place> parserPosition) {
        locateBy(parserPosition);
        parser.setRDFHandler(this);
        parser.set(BasicParserSettings.PROCESS_ENCODED_RDF_STAR, false);
    }

    public IRI iri(String absolute) {
        checkLength("an IRI", absolute.length());
        spend(absolute.length());
        return VALUES.createIRI(absolute);
    }

    /** An IRI's text without its numeric escapes, which are the only ones it may have. */
    String unescape(String reference) {
        if (reference.indexOf('\\') < 0) {
            return reference;
        }
        return ESCAPE.matcher(reference).replaceAll(escape -> {
            long code = Long.parseLong(escape.group().substring(2), 16);
            return Matcher.quoteReplacement(
                    code > Character.MAX_CODE_POINT ? escape.group() : Character.toString((int) code));
        });
    }

    public Resource blank() {
        return VALUES.createBNode("a" + anonymous++);
    }

    public Resource blank(String label) {
        checkLength("a blank node's label", label.length());
        return VALUES.createBNode("n" + label);
    }

    /** A datatype wins over a language, as it does over an inherited {@code xml:lang}. */
    public Literal literal(String text, @Nullable String language, @Nullable IRI datatype) {
        checkLength("a literal", text.length());
        checkLength("a language tag", language == null ? 0 : language.length());
        if (Texts.hasLoneSurrogate(text)) {
            throw refusal(Code.BAD_VALUE, "the text has a lone surrogate, half of a character. Complete or remove it.");
        }
        if (datatype != null) {
            if (datatype.stringValue().equals(Iris.LANG_STRING)) {
                throw refusal(Code.BAD_VALUE, "rdf:langString needs a language. Give a language tag, and no datatype.");
            }
            return VALUES.createLiteral(text, datatype);
        }
        if (language != null && !Iris.isLanguageTag(language)) {
            throw refusal(
                    Code.SYNTAX, Texts.quote(language) + " is not a language tag. Write it like 'en' or 'pt-BR'.");
        }
        return language == null ? VALUES.createLiteral(text) : VALUES.createLiteral(text, language);
    }

    @Override
    public void handleNamespace(String prefix, String namespace) {
        checkLength("a prefix", prefix.length());
        prefixes.suggest(prefix, namespace);
    }

    @Override
    public void handleStatement(Statement statement) {
        meter.checkTermination();
        Resource graph = statement.getContext();
        if (graph != null && !syntax.hasGraphs()) {
            throw noGraphs();
        }
        Quad quad = new Quad(
                term(statement.getSubject()),
                checked(statement.getPredicate()),
                term(statement.getObject()),
                graph == null ? null : term(graph));
        count++;
        quads.accept(quad, position.get());
    }

    private Term term(Value value) {
        if (value instanceof BNode blank) {
            spend(blank.getID().length());
            return new Term.Blank(blank.getID());
        }
        if (value instanceof Literal literal) {
            String language = literal.getLanguage().orElse("");
            spend(language.length());
            return new Term.Literal(
                    literal.getLabel(), checked(literal.getDatatype()).value(), language);
        }
        return checked((IRI) value);
    }

    private Term.Iri checked(IRI iri) {
        spend(iri.stringValue().length());
        if (sharedBytes > SHARED_BYTES) {
            iris.clear();
            meter.reserve(-sharedBytes);
            sharedBytes = 0;
        }
        return iris.computeIfAbsent(iri.stringValue(), text -> {
            if (text.startsWith(Base.MISSING)) {
                throw refusal(
                        Code.BAD_REFERENCE,
                        "the IRI "
                                + Texts.quote(
                                        text.substring(Base.MISSING.length()).replaceFirst("^/", ""))
                                + " is relative, and there is no base IRI to resolve it against."
                                + " Set the option base, such as base: 'https://example.org/data/'.");
            }
            if (!Iris.isAbsolute(text) || Texts.hasLoneSurrogate(text)) {
                throw refusal(
                        Code.SYNTAX,
                        Texts.quote(text) + " is not an IRI. Percent-encode its spaces, control characters and any of"
                                + " <>\"{}|^`\\, as in %20.");
            }
            long bytes = IRI_BYTES + 2L * text.length();
            meter.reserve(bytes);
            sharedBytes += bytes;
            return new Term.Iri(text);
        });
    }

    void checkLength(String what, long length) {
        if (length > Limits.MAX_STRING_LENGTH) {
            throw Limits.tooLong(what, place());
        }
    }

    /** Counts characters that the document spells out through a prefix or a base. */
    void spend(int length) {
        characters -= length;
        if (characters < 0) {
            throw refusal(
                    Code.LIMIT,
                    "written out in full, the IRIs are over " + EXPANSION
                            + " times the size of the document. Use shorter namespaces.");
        }
    }

    public void report(Problem problem) {
        listener.accept(problem);
    }

    /** Warns here, unless it has warned of this kind of thing. */
    public void warnOnce(String kind, Code code, String message) {
        if (warned.add(kind)) {
            report(Problem.warning(code, place(), message));
        }
    }

    Place place() {
        return position.get();
    }

    public Refusal refusal(Code code, String message) {
        return new Refusal(code, place(), message);
    }

    Refusal noGraphs() {
        return refusal(
                Code.SYNTAX,
                syntax.title() + " has no named graphs. Set format: '" + (syntax.isLineBased() ? "nquads" : "trig")
                        + "'.");
    }

    Refusal quotedTriple() {
        return refusal(
                Code.UNSUPPORTED,
                "graphspec does not read RDF-star's quoted triples. Describe the triple with an rdf:Statement.");
    }

    /** A parser's own complaint, as a refusal at the parser's position. */
    public Refusal syntaxError(@Nullable String complaint) {
        String cause =
                String.valueOf(complaint).replaceFirst("\\.? ?(?:\\[line -?\\d+(?:, column -?\\d+)?\\])?\\z", "");
        return refusal(
                Code.SYNTAX,
                "this is not valid " + syntax.title() + ": " + Texts.printable(cause, 300)
                        + ". Correct it, or set format if the document has another.");
    }
}
