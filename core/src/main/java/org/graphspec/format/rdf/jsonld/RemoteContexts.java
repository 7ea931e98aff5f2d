package org.graphspec.format.rdf.jsonld;

import com.apicatalog.jsonld.document.Document;
import com.apicatalog.jsonld.document.JsonDocument;
import com.apicatalog.jsonld.loader.DocumentLoader;
import com.apicatalog.jsonld.loader.DocumentLoaderOptions;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.StringReader;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.graphspec.source.Source;
import org.graphspec.source.UrlText;

/**
 * The only way in which a context is loaded: from the option {@code contexts}, or as a document that its source names.
 * Titanium sees a made-up URL in place of each reference, since it would resolve one against the base IRI.
 */
final class RemoteContexts implements DocumentLoader, AutoCloseable {
    private static final String SCHEME = "x-graphspec-context:";
    private static final int MAX_OPENED = 50;
    private static final String FILE = "file://";

    /** Turns JSON into Titanium's values. The source is what the references in it start from. */
    @FunctionalInterface
    interface ContextReader {
        JsonValue read(JsonCursor cursor, Source from);
    }

    private record Reference(String text, Source from) {}

    private final Source document;
    private final Map<String, Object> given;
    private final ContextReader reader;
    private final Map<List<String>, String> urls = new HashMap<>();
    private final Map<String, Reference> references = new HashMap<>();
    private final Map<String, Document> loaded = new HashMap<>();
    private final List<Source> opened = new ArrayList<>();

    RemoteContexts(Source document, Map<String, Object> given, ContextReader reader) {
        this.document = document;
        this.given = given;
        this.reader = reader;
    }

    String standIn(String reference, Source from) {
        return urls.computeIfAbsent(List.of(from.identity(), from.name(), reference), key -> {
            String url = SCHEME + references.size() + ".";
            references.put(url, new Reference(reference, from));
            return url;
        });
    }

    /** A string as the document has it. */
    String original(String text) {
        Reference reference = references.get(text);
        return reference == null ? Masks.show(text) : reference.text;
    }

    /** One of Titanium's messages, in the document's words. */
    String reword(String message) {
        return Masks.show(message).replaceAll(" ?\\[?" + SCHEME + "\\d+\\.\\]?", "");
    }

    @Override
    public Document loadDocument(URI url, DocumentLoaderOptions options) {
        Reference reference = references.get(url.toString());
        if (reference == null) {
            throw new Refusal(
                    Code.SYNTAX,
                    Place.NOWHERE,
                    "a context is named in a place where JSON-LD has none. Name it in @context.");
        }
        return loaded.computeIfAbsent(url.toString(), key -> JsonDocument.of(load(reference)));
    }

    private JsonObject load(Reference reference) {
        String url = reference.text;
        Object mapped =
                given.getOrDefault(url, given.get(url.endsWith("/") ? url.substring(0, url.length() - 1) : url + "/"));
        try {
            if (mapped == null) {
                return open(url, reference.from);
            }
            if (mapped instanceof String text) {
                return text.strip().startsWith("{") || text.strip().startsWith("[")
                        ? read(JsonCursor.of(new StringReader(text)), document)
                        : open(
                                text.startsWith(FILE + "/") && !document.isDownload()
                                        ? UrlText.unescape(text.substring(FILE.length()))
                                        : text,
                                document);
            }
            return read(JsonCursor.open(new Input.Tree(mapped)), document);
        } catch (Refusal refusal) {
            Problem cause = refusal.problems().get(0);
            String shown = Texts.quote(UrlText.withoutSecrets(url));
            String remedy = mapped != null
                    ? ""
                    : " Or give the context in the option contexts, a map from its URL to its JSON"
                            + (url.matches("https?://schema\\.org/?")
                                    ? ", such as {`" + url + "`: {`@vocab`: 'https://schema.org/'}}."
                                    : ".");
            throw new Refusal(
                    cause.code(),
                    mapped == null ? Place.NOWHERE : Options.place("contexts"),
                    "the context " + shown + " cannot be read: " + cause + remedy);
        }
    }

    private JsonObject open(String reference, Source from) {
        if (opened.size() == MAX_OPENED) {
            throw new Refusal(
                    Code.LIMIT,
                    Place.NOWHERE,
                    "the document names more than " + MAX_OPENED + " contexts. Join some of them.");
        }
        Source source = from.resolve(reference);
        opened.add(source);
        return read(JsonCursor.open(source), source);
    }

    /** A context may come with or without the object around it. */
    private JsonObject read(JsonCursor cursor, Source from) {
        try (cursor) {
            JsonValue json = reader.read(cursor, from);
            return json instanceof JsonObject object && object.containsKey("@context")
                    ? object
                    : JsonTrees.JSON.createObjectBuilder().add("@context", json).build();
        }
    }

    @Override
    public void close() {
        opened.forEach(Source::close);
    }
}
