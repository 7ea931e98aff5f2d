package org.graphspec.format.rdf.jsonld;

import static java.util.Objects.requireNonNull;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.context.ActiveContext;
import com.apicatalog.jsonld.expansion.Expansion;
import com.apicatalog.jsonld.processor.ProcessingRuntime;
import com.apicatalog.jsonld.uri.UriUtils;
import com.apicatalog.jsonld.uri.UriValidationPolicy;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.format.rdf.parse.QuadCollector;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.graphspec.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON-LD 1.1 part by part, so that only one part is in memory. A part is a node of the outermost list, or of a
 * {@code @graph} that has only {@code @context} beside it. Several documents may follow each other, as in JSON Lines.
 */
public final class JsonLdInput {
    /** Titanium would print the document's text on the server's standard error. A logger must be held to stay off. */
    private static final Logger LOG = Logger.getLogger(JsonLdError.class.getPackageName());

    static {
        LOG.setLevel(Level.OFF);
    }

    private final Source source;
    private final QuadCollector statements;
    private final JsonTrees trees;
    private final @Nullable URI base;
    private final Hooks hooks;
    private final ActiveContext empty;
    private Place place = Place.NOWHERE;
    /** Parts mostly have the same context, which may take longer to process than they do. */
    private JsonValue lastContext = JsonValue.NULL;

    private ActiveContext lastActive;

    private JsonLdInput(
            Source source, Optional<String> baseIri, JsonTrees trees, QuadCollector statements, Meter meter) {
        this.source = source;
        this.statements = statements;
        this.trees = trees;
        this.base = baseIri.map(Masks::hide).map(UriUtils::create).orElse(null);
        JsonLdOptions options = new JsonLdOptions(trees.contexts());
        options.setUriValidation(UriValidationPolicy.SchemeOnly);
        this.hooks = new Hooks(options, meter);
        this.empty = new ActiveContext(base, base, hooks);
        this.lastActive = empty;
    }

    /** The contexts are those of the option: by URL, a map, JSON text or a reference from the input. */
    public static void read(
            Input input, Optional<String> base, Map<String, Object> contexts, QuadCollector statements, Meter meter) {
        Source source = input instanceof Source given ? given : Source.ofText("", meter);
        try (JsonTrees trees = new JsonTrees(source, contexts, statements, meter);
                JsonCursor scout = JsonCursor.open(input);
                JsonCursor cursor = JsonCursor.open(input)) {
            JsonLdInput reader = new JsonLdInput(source, base, trees, statements, meter);
            statements.locateBy(() -> reader.place);
            for (long number = 0; cursor.hasNext(); number++) {
                reader.document(scout, cursor, new ExpandedQuads(statements, trees, number));
            }
            reader.hooks.warn(statements);
        }
    }

    /** The scout goes ahead, since {@code @context} may come after {@code @graph}. */
    private void document(JsonCursor scout, JsonCursor cursor, ExpandedQuads quads) {
        place = cursor.position();
        if (cursor.peek() == JsonCursor.Kind.SCALAR) {
            throw statements.syntaxError("a document is an object or a list");
        }
        if (cursor.peek() == JsonCursor.Kind.ARRAY) {
            parts(cursor, empty, quads);
            scout.skip();
            return;
        }
        JsonValue context = JsonValue.NULL;
        List<String> keys = new ArrayList<>();
        boolean onlyGraph = true;
        scout.enter();
        for (String key = scout.nextKey(); key != null; key = scout.nextKey()) {
            onlyGraph = onlyGraph
                    && !keys.contains(key)
                    && (key.equals("@context") || (key.equals("@graph") && scout.peek() == JsonCursor.Kind.ARRAY));
            if (onlyGraph) {
                keys.add(key);
            }
            if (onlyGraph && key.equals("@context")) {
                context = trees.context(scout, source);
            } else {
                scout.skip();
            }
        }
        if (!onlyGraph || !propagates(context)) {
            part(cursor, empty, true, quads);
            return;
        }
        JsonValue outermost = context;
        ActiveContext active = attempt(() -> activate(outermost));
        cursor.enter();
        for (String key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
            if (key.equals("@graph")) {
                parts(cursor, active, quads);
            } else {
                cursor.skip();
            }
        }
    }

    private static boolean propagates(JsonValue context) {
        return !(context instanceof JsonObject object && object.containsKey("@propagate"));
    }

    private ActiveContext activate(JsonValue context) throws JsonLdError {
        if (!context.equals(lastContext)) {
            lastActive = empty.newContext().create(context, base);
            lastContext = context;
        }
        return lastActive;
    }

    private void parts(JsonCursor cursor, ActiveContext active, ExpandedQuads quads) {
        cursor.enter();
        while (cursor.hasNext()) {
            part(cursor, active, false, quads);
        }
    }

    private void part(JsonCursor cursor, ActiveContext active, boolean whole, ExpandedQuads quads) {
        cursor.peek();
        place = cursor.position();
        JsonValue json = trees.part(cursor, source);
        JsonValue expanded = attempt(() -> {
            try {
                return expand(json, active);
            } catch (JsonLdError error) {
                if (error.getCode() != JsonLdErrorCode.UNDEFINED_TERM) {
                    throw error;
                }
                hooks.name(trees.contexts().reword(String.valueOf(error.getMessage())), place);
                return expand(json, active);
            }
        });
        trees.noteLanguages(json);
        boolean defaultGraph = whole
                && expanded instanceof JsonObject object
                && object.keySet().equals(Set.of("@graph"));
        quads.graph(defaultGraph ? requireNonNull(expanded.asJsonObject().get("@graph")) : expanded, null);
    }

    private JsonValue expand(JsonValue json, ActiveContext active) throws JsonLdError {
        JsonValue context = active.equals(empty) && json instanceof JsonObject object ? object.get("@context") : null;
        if (context != null && propagates(context)) {
            ActiveContext own = activate(context);
            if (own.getPreviousContext() == null) {
                return expandByKey(
                        JsonTrees.JSON
                                .createObjectBuilder(json.asJsonObject())
                                .remove("@context")
                                .build(),
                        own);
            }
        }
        return expandByKey(json, active);
    }

    /** In the document's order, Titanium refuses {@code @reverse} behind a term that is a reverse property. */
    private JsonValue expandByKey(JsonValue json, ActiveContext active) throws JsonLdError {
        return Expansion.with(active, json, null, base).ordered(true).compute();
    }

    private interface TitaniumStep<T> {
        T run() throws JsonLdError;
    }

    private <T> T attempt(TitaniumStep<T> step) {
        try {
            return step.run();
        } catch (JsonLdError outermost) {
            JsonLdError error = outermost;
            while (error.getCause() instanceof JsonLdError cause) {
                error = cause;
            }
            String message = trees.contexts()
                    .reword(String.valueOf(error.getMessage()))
                    .replaceFirst("\\.? ?\\[code=\\w+\\]", "");
            if (base == null
                    && (error.getCode() == JsonLdErrorCode.INVALID_VOCAB_MAPPING
                            || error.getCode() == JsonLdErrorCode.INVALID_BASE_IRI)) {
                throw statements.refusal(
                        Code.BAD_REFERENCE,
                        "@vocab or @base is not an absolute IRI. Correct it, or set the option base to resolve it against.");
            }
            throw statements.syntaxError(message);
        } catch (Refusal refusal) {
            throw refusal.moved(given -> given.equals(Place.NOWHERE) ? place : given);
        } catch (ClassCastException | IllegalArgumentException | IllegalStateException | NullPointerException e) {
            // Titanium fails this way on some keywords in the wrong place.
            throw statements.syntaxError("a keyword or an IRI stands where it cannot");
        } catch (StackOverflowError e) {
            throw statements.refusal(
                    Code.LIMIT, "terms or contexts are defined through too many others. Write their IRIs in full.");
        }
    }

    /** Lets a transaction end an expansion, and counts the keys that it drops. Only a failure tells such a key's name. */
    private static final class Hooks extends ProcessingRuntime {
        private final Meter meter;
        private @Nullable String firstDropped;
        private Place place = Place.NOWHERE;
        private long dropped;

        Hooks(JsonLdOptions options, Meter meter) {
            super(options);
            this.meter = meter;
        }

        @Override
        public void tick() {
            meter.checkTermination();
        }

        @Override
        public JsonLdOptions.ProcessingPolicy getUndefinedTermPolicy() {
            if (firstDropped == null) {
                return JsonLdOptions.ProcessingPolicy.Fail;
            }
            dropped++;
            return JsonLdOptions.ProcessingPolicy.Ignore;
        }

        void name(String complaint, Place where) {
            firstDropped = complaint.substring(complaint.indexOf('[') + 1, complaint.lastIndexOf(']'));
            place = where;
        }

        void warn(QuadCollector statements) {
            if (firstDropped != null) {
                statements.report(Problem.warning(
                        Code.LOSSY,
                        place,
                        "the context gives no IRI to the key " + Texts.quote(firstDropped)
                                + ", so its value is left out"
                                + (dropped > 1 ? ", like those of " + (dropped - 1) + " more" : "")
                                + ". Define the keys in @context, or add @vocab to it."));
            }
        }
    }
}
