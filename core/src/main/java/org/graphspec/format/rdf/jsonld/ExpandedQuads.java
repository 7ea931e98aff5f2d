package org.graphspec.format.rdf.jsonld;

import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.rdf.parse.QuadCollector;
import org.graphspec.format.rdf.syntax.Base;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.jspecify.annotations.Nullable;

/**
 * The statements of expanded JSON-LD. Titanium's own step from there takes quadratic time over a property's values,
 * rounds numbers, and drops what is ill formed without a word.
 */
final class ExpandedQuads {
    private static final ValueFactory VALUES = SimpleValueFactory.getInstance();

    private final QuadCollector statements;
    private final JsonTrees trees;
    /** Keeps apart the blank node labels of the documents in one file. */
    private final String scope;

    ExpandedQuads(QuadCollector statements, JsonTrees trees, long document) {
        this.statements = statements;
        this.trees = trees;
        this.scope = document + " ";
    }

    /** The nodes of a graph, which is null for the default graph. Values that belong to no node say nothing. */
    void graph(JsonValue nodes, @Nullable Resource graph) {
        for (JsonValue node : elements(nodes)) {
            if (node instanceof JsonObject object && !object.containsKey("@value") && !object.containsKey("@list")) {
                node(object, graph);
            }
        }
    }

    private Resource node(JsonObject node, @Nullable Resource graph) {
        Resource subject = node.get("@id") instanceof JsonString id ? resource(id.getString()) : statements.blank();
        node.forEach((key, values) -> {
            switch (key) {
                case "@type" ->
                    elements(values).stream()
                            .filter(JsonString.class::isInstance)
                            .forEach(type ->
                                    say(subject, rdf("type"), resource(((JsonString) type).getString()), graph));
                case "@graph" -> graph(values, subject);
                case "@included" -> graph(values, graph);
                case "@reverse" ->
                    values.asJsonObject()
                            .forEach((reverse, subjects) -> predicate(reverse)
                                    .ifPresent(predicate -> elements(subjects)
                                            .forEach(other -> say(
                                                    node(other.asJsonObject(), graph), predicate, subject, graph))));
                default ->
                    predicate(key)
                            .ifPresent(predicate -> elements(values)
                                    .forEach(value ->
                                            say(subject, predicate, object(value.asJsonObject(), graph), graph)));
            }
        });
        return subject;
    }

    private Optional<IRI> predicate(String key) {
        if (key.startsWith("_:")) {
            statements.warnOnce(
                    "blank predicate",
                    Code.LOSSY,
                    "RDF has no blank predicates, so the values of " + Texts.quote(Masks.show(key))
                            + " and its like are left out. Give it an IRI.");
        }
        return key.startsWith("@") || key.startsWith("_:") ? Optional.empty() : Optional.of(iri(key));
    }

    private Value object(JsonObject object, @Nullable Resource graph) {
        JsonValue list = object.get("@list");
        if (list != null) {
            return list(elements(list), graph);
        }
        JsonValue value = object.get("@value");
        return value == null ? node(object, graph) : literal(value, object);
    }

    private Resource list(List<JsonValue> members, @Nullable Resource graph) {
        Resource head = members.isEmpty() ? rdf("nil") : statements.blank();
        Resource cell = head;
        for (int i = 0; i < members.size(); i++) {
            Resource rest = i == members.size() - 1 ? rdf("nil") : statements.blank();
            say(cell, rdf("first"), object(members.get(i).asJsonObject(), graph), graph);
            say(cell, rdf("rest"), rest, graph);
            cell = rest;
        }
        return head;
    }

    private Value literal(JsonValue value, JsonObject object) {
        String type = object.getString("@type", "");
        if (type.equals("@json")) {
            return statements.literal(canonical(value), null, rdf("JSON"));
        }
        if (value instanceof JsonNumber number) {
            return number(number.bigDecimalValue(), type);
        }
        if (!(value instanceof JsonString text)) {
            return statements.literal(value.toString(), null, iri(type.isEmpty() ? Iris.XSD + "boolean" : type));
        }
        if (object.containsKey("@direction")) {
            statements.warnOnce(
                    "direction",
                    Code.LOSSY,
                    "an RDF literal has no direction, so @direction is left out. Put a direction mark in the text.");
        }
        String language = object.get("@language") instanceof JsonString tag ? trees.language(tag.getString()) : null;
        return statements.literal(Masks.show(text.getString()), language, type.isEmpty() ? null : iri(type));
    }

    private Value number(BigDecimal number, String type) {
        if (JsonNumbers.isInteger(number) && !type.equals(Iris.XSD + "double")) {
            if (number.scale() != 0 && type.isEmpty()) {
                statements.warnOnce(
                        "whole",
                        Code.LOSSY,
                        "JSON-LD reads a whole number such as " + number
                                + " as an integer. For a float, give it the @type xsd:double.");
            }
            return statements.literal(
                    number.toBigInteger().toString(), null, iri(type.isEmpty() ? Iris.XSD + "integer" : type));
        }
        String text = JsonNumbers.asDouble(number);
        if (new BigDecimal(text).compareTo(number) != 0) {
            statements.warnOnce(
                    "digits",
                    Code.LOSSY,
                    "JSON-LD reads the number " + Texts.printable(number.toString(), 80) + " as " + text
                            + ". To keep its digits, write it as a string with a @type.");
        } else if (type.equals(Iris.XSD + "decimal")) {
            statements.warnOnce(
                    "decimal",
                    Code.LOSSY,
                    "JSON-LD spells the number " + number + " as " + text
                            + ", which is no xsd:decimal, so it is stored as text. Write it as a string.");
        }
        return statements.literal(text, null, iri(type.isEmpty() ? Iris.XSD + "double" : type));
    }

    /** The text of a JSON literal, by RFC 8785. */
    private String canonical(JsonValue json) {
        if (json instanceof JsonObject object) {
            Map<String, JsonValue> members = new TreeMap<>();
            object.forEach((key, value) -> members.put(Masks.show(key), value));
            return members.entrySet().stream()
                    .map(member -> JsonTrees.JSON.createValue(member.getKey()) + ":" + canonical(member.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        } else if (json instanceof JsonArray array) {
            return array.stream().map(this::canonical).collect(Collectors.joining(",", "[", "]"));
        } else if (json instanceof JsonString text) {
            return JsonTrees.JSON
                    .createValue(trees.contexts().original(text.getString()))
                    .toString();
        }
        return json instanceof JsonNumber number ? JsonNumbers.inJson(number.bigDecimalValue()) : json.toString();
    }

    private Resource resource(String id) {
        return id.startsWith("_:") ? statements.blank(scope + id) : iri(id);
    }

    /** One that is still relative had no base, and is refused for that. */
    private IRI iri(String masked) {
        return statements.iri(Base.NONE.resolve(Masks.show(masked)));
    }

    private static IRI rdf(String name) {
        return VALUES.createIRI(Iris.RDF + name);
    }

    private void say(Resource subject, IRI predicate, Value object, @Nullable Resource graph) {
        statements.handleStatement(VALUES.createStatement(subject, predicate, object, graph));
    }

    private static List<JsonValue> elements(JsonValue json) {
        return json instanceof JsonArray array ? array : List.of(json);
    }
}
