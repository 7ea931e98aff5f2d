package org.graphspec.extract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.Term;
import org.graphspec.format.rdf.RdfSyntax;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;
import org.graphspec.source.url.Urls;

/** Fetches what the algorithm asks for, if it may, and keeps a list of what it did not fetch. Nothing is stored. */
final class Dereferencer {
    private static final int DEFAULT_FETCHES = 20;
    private static final int MAX_DOCUMENT_BYTES = 32 << 20;
    private static final int IRI_BYTES = 120;

    private static final String ACCEPT = "application/trig, text/turtle, application/n-quads, application/n-triples,"
            + " application/rdf+xml;q=0.9, */*;q=0.1";

    /** TriG includes Turtle, and servers send it under that type. */
    private static final Map<String, RdfSyntax> BY_MEDIA_TYPE = Map.of(
            "application/trig", RdfSyntax.TRIG,
            "text/turtle", RdfSyntax.TRIG,
            "application/n-quads", RdfSyntax.NQUADS,
            "application/n-triples", RdfSyntax.NTRIPLES,
            "application/rdf+xml", RdfSyntax.RDFXML);

    private static final Pattern WEB = Pattern.compile("https?://", Pattern.CASE_INSENSITIVE);

    private final Urls urls;
    private final Reading reading;
    private final HeldQuads fetched;
    private final int allowed;
    private final Set<String> documents = new HashSet<>();
    private final Set<String> missing = new LinkedHashSet<>();

    Dereferencer(Urls urls, Reading reading) {
        this.urls = urls;
        this.reading = reading;
        fetched = new HeldQuads(reading.meter());
        Options options = reading.options();
        allowed = options.get(Extraction.DEREFERENCE, false) ? options.get(Extraction.MAX_FETCHES, DEFAULT_FETCHES) : 0;
    }

    Quads quads() {
        return fetched;
    }

    List<String> missing() {
        return List.copyOf(missing);
    }

    /** Whether that brought new quads. IRIs that differ in their fragment share one request. */
    boolean fetch(Term.Iri iri) {
        String url = iri.value().split("#", 2)[0];
        boolean fetchable = WEB.matcher(url).lookingAt() && !isMadeUp(iri);
        if (fetchable && documents.contains(url)) {
            return false;
        }
        if (!fetchable || documents.size() >= allowed) {
            reading.meter().reserve(IRI_BYTES);
            missing.add(nameOf(iri));
            return false;
        }
        documents.add(url);
        int before = fetched.size();
        download(url).forEach(fetched::add);
        return fetched.size() > before;
    }

    /** The IRI that the mapping gave to a node without one. No server knows it, whatever the namespace. */
    private boolean isMadeUp(Term.Iri iri) {
        return reading.mapping().nodeId(iri).isPresent()
                || reading.mapping().uris(iri).size() > 1;
    }

    /** A resource whose uri is no IRI goes by that uri. */
    private String nameOf(Term.Iri iri) {
        List<String> uris = reading.mapping().uris(iri);
        return uris.size() > 1 ? uris.get(1) : iri.value();
    }

    private List<Quad> download(String url) {
        try (Urls.Fetched reply = urls.fetch(url, ACCEPT, MAX_DOCUMENT_BYTES)) {
            Source source = reply.source();
            return source.size() == 0
                    ? List.of()
                    : syntaxOf(reply).parse(source, Optional.of(base(url, source)), reading.meter());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (Refusal refusal) {
            Problem cause = refusal.problems().get(0);
            throw new Refusal(
                    cause.code(),
                    Options.place(Extraction.DEREFERENCE.name()),
                    "fetching " + shown(url) + " failed: " + cause
                            + " Without dereference, the IRI is listed as missing.");
        }
    }

    /** Where a redirect led, or else the URL as the data spells it. */
    private static String base(String url, Source source) {
        String reached = source.identity().split("#", 2)[0];
        return url.split("\\?", 2)[0].equals(reached) || !Iris.isAbsolute(reached) ? url : reached;
    }

    /** Without user info and query, which may be secret. */
    private static String shown(String url) {
        return "'" + Texts.printable(url.replaceFirst("//.*@", "//").split("\\?", 2)[0], 300) + "'";
    }

    private static RdfSyntax syntaxOf(Urls.Fetched reply) {
        return Optional.ofNullable(BY_MEDIA_TYPE.get(reply.contentType()))
                .or(() -> reply.contentType().equals("text/html") ? Optional.empty() : RdfSyntax.detect(reply.source()))
                .orElseThrow(() -> new Refusal(
                        Code.UNKNOWN_FORMAT,
                        Place.NOWHERE,
                        "the answer, of type " + Texts.quote(reply.contentType())
                                + ", is not Turtle, TriG, N-Triples, N-Quads or RDF/XML."));
    }
}
