package org.graphspec.format.rdf.jsonld;

import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.linked.RdfLiterals;
import org.graphspec.format.linked.Term;
import org.graphspec.format.rdf.parse.QuadCollector;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;

/** Reads JSON into the values that Titanium works on, and notes what expansion will drop: prefixes and capitals. */
final class JsonTrees implements AutoCloseable {
    static final JsonProvider JSON = com.apicatalog.jsonld.json.JsonProvider.instance();

    /** A value is held as it was read, and again expanded. */
    private static final int VALUE_BYTES = 400;

    private final QuadCollector statements;
    private final Meter meter;
    private final RemoteContexts contexts;
    private final Set<String> languageKeys = new HashSet<>(Set.of("@language"));
    private final Set<String> languageMaps = new HashSet<>();
    /** By lower case, how the current part spells each language tag. */
    private final Map<String, Set<String>> spellings = new HashMap<>();

    private long partBytes;

    JsonTrees(Source document, Map<String, Object> givenContexts, QuadCollector statements, Meter meter) {
        this.statements = statements;
        this.meter = meter;
        this.contexts = new RemoteContexts(document, givenContexts, this::context);
    }

    RemoteContexts contexts() {
        return contexts;
    }

    /** The next value as a context, which is held to the end. */
    JsonValue context(JsonCursor cursor, Source from) {
        long before = partBytes;
        JsonValue context = read(cursor, from, true, true);
        partBytes = before;
        return context;
    }

    /** The next value as a part of the document. It takes the place of the last part. */
    JsonValue part(JsonCursor cursor, Source from) {
        meter.reserve(-partBytes);
        partBytes = 0;
        spellings.clear();
        return read(cursor, from, false, false);
    }

    private JsonValue read(JsonCursor cursor, Source from, boolean inContext, boolean namesContext) {
        meter.checkTermination();
        reserve(VALUE_BYTES);
        JsonCursor.Kind kind = cursor.peek();
        if (kind == JsonCursor.Kind.END) {
            throw new Refusal(Code.SYNTAX, Place.NOWHERE, "there is no JSON in it. Check that it is complete.");
        }
        if (kind == JsonCursor.Kind.SCALAR) {
            Json scalar = cursor.read();
            String text = scalar.asText();
            return namesContext && text != null ? JSON.createValue(contexts.standIn(text, from)) : scalar(scalar);
        }
        cursor.enter();
        if (kind == JsonCursor.Kind.ARRAY) {
            JsonArrayBuilder array = JSON.createArrayBuilder();
            while (cursor.hasNext()) {
                array.add(read(cursor, from, inContext, namesContext));
            }
            return array.build();
        }
        JsonObjectBuilder object = JSON.createObjectBuilder();
        Set<String> keys = new HashSet<>();
        for (String key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
            if (!keys.add(key)) {
                throw new Refusal(
                        Code.DUPLICATE_KEY,
                        cursor.position(),
                        "the key " + Texts.quote(key) + " is given twice. Put its values in one list.");
            }
            boolean context = key.equals("@context") || (inContext && key.equals("@import"));
            JsonValue value = read(cursor, from, inContext || context, context);
            if (inContext) {
                noteTerm(key, value);
            }
            object.add(Masks.hide(key), value);
        }
        return object.build();
    }

    private void reserve(long bytes) {
        meter.reserve(bytes);
        partBytes += bytes;
    }

    private JsonValue scalar(Json json) {
        if (json instanceof Json.Unstorable unstorable) {
            String digits = unstorable.number();
            if (digits == null || digits.length() > 400 || !Double.isFinite(Double.parseDouble(digits))) {
                throw new Refusal(Code.BAD_VALUE, json.at(Place.NOWHERE), unstorable.reason());
            }
            return digits.matches("-?\\d++")
                    ? JSON.createValue(new BigDecimal(digits))
                    : value(Value.of(Double.parseDouble(digits)));
        }
        return value(((Json.Scalar) json).value());
    }

    /** A Cypher value that JSON lacks, such as a date, becomes a typed literal. */
    private JsonValue value(Value value) {
        if (value instanceof Value.Text text) {
            reserve(4L * text.value().length());
            return JSON.createValue(Masks.hide(text.value()));
        } else if (value instanceof Value.Int integer) {
            return JSON.createValue(integer.value());
        } else if (value instanceof Value.Real real && Double.isFinite(real.value())) {
            return JSON.createValue(JsonNumbers.shortest(real.value()));
        } else if (value instanceof Value.Bool bool) {
            return bool.value() ? JsonValue.TRUE : JsonValue.FALSE;
        } else if (value instanceof Value.ListOf list) {
            JsonArrayBuilder array = JSON.createArrayBuilder();
            list.elements().forEach(element -> array.add(value(element)));
            return array.build();
        } else if (value.isNull()) {
            return JsonValue.NULL;
        }
        Term.Literal literal = RdfLiterals.literal(value);
        return JSON.createObjectBuilder()
                .add("@value", Masks.hide(literal.lexical()))
                .add("@type", literal.datatype())
                .build();
    }

    private void noteTerm(String term, JsonValue definition) {
        JsonValue id = definition instanceof JsonObject object ? object.get("@id") : definition;
        if (id instanceof JsonString text) {
            String iri = Masks.show(text.getString());
            if (iri.equals("@language")) {
                languageKeys.add(term);
            } else if (Iris.isAbsolute(iri) && Iris.namespace(iri).equals(iri)) {
                statements.handleNamespace(term, iri);
            }
        }
        if (definition instanceof JsonObject object
                && String.valueOf(object.get("@container")).contains("@language")) {
            languageMaps.add(term);
        }
    }

    /** Notes the language tags of a part, once its expansion has loaded the contexts that tell where they are. */
    void noteLanguages(JsonValue json) {
        if (json instanceof JsonArray array) {
            array.forEach(this::noteLanguages);
        } else if (json instanceof JsonObject object) {
            object.forEach((key, value) -> {
                if (value instanceof JsonString tag && languageKeys.contains(key)) {
                    noteLanguage(tag.getString());
                } else if (value instanceof JsonObject map && languageMaps.contains(key)) {
                    map.keySet().forEach(this::noteLanguage);
                }
                noteLanguages(value);
            });
        }
    }

    private void noteLanguage(String tag) {
        spellings
                .computeIfAbsent(tag.toLowerCase(Locale.ROOT), key -> new TreeSet<>())
                .add(tag);
    }

    /** A language tag as the document spells it, where expansion has put it in lower case. */
    String language(String expanded) {
        Set<String> spelt = spellings.getOrDefault(expanded, Set.of(expanded));
        if (spelt.size() > 1) {
            statements.warnOnce(
                    "case",
                    Code.LOSSY,
                    "the language tags " + Texts.quoteAll(spelt) + " are all read as " + Texts.quote(expanded)
                            + ". Spell them alike.");
        }
        return Masks.show(spelt.size() > 1 ? expanded : spelt.iterator().next());
    }

    @Override
    public void close() {
        meter.reserve(-partBytes);
        contexts.close();
    }
}
