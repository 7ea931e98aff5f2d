package org.graphspec.format.rdf.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.Term;
import org.graphspec.model.Meter;

/**
 * Writes flattened JSON-LD, compacted with prefixes. A literal becomes a JSON number or boolean only if every reader
 * gives it back as it is spelt, so nothing is lost.
 */
final class JsonLdOutput {
    /** JavaScript holds these exactly. */
    private static final Pattern SAFE_INTEGER = Pattern.compile("0|-?[1-9]\\d{0,14}");

    private final JsonGenerator out;
    private final Meter meter;
    private final Map<String, String> prefixOf = new HashMap<>();
    private final Map<String, String> blanks = new HashMap<>();

    private JsonLdOutput(JsonGenerator out, Meter meter) {
        this.out = out;
        this.meter = meter;
    }

    /** Each graph has its quads by subject. It flushes {@code text}. */
    static void write(Collection<Map<String, Set<Quad>>> graphs, Map<String, String> prefixes, Writer text, Meter meter)
            throws IOException {
        try (JsonGenerator out =
                new JsonFactory().createGenerator(text).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            DefaultIndenter lines = new DefaultIndenter("  ", "\n");
            out.setPrettyPrinter(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(lines)
                    .withArrayIndenter(lines));
            JsonLdOutput output = new JsonLdOutput(out, meter);
            out.writeStartObject();
            output.context(prefixes, schemes(graphs));
            out.writeArrayFieldStart("@graph");
            for (Map<String, Set<Quad>> graph : graphs) {
                output.graph(graph.values());
            }
            out.writeEndArray();
            out.writeEndObject();
            out.writeRaw('\n');
        }
        text.flush();
    }

    private static Set<String> schemes(Collection<Map<String, Set<Quad>>> graphs) {
        return graphs.stream()
                .flatMap(graph -> graph.values().stream())
                .flatMap(Set::stream)
                .flatMap(quad -> Stream.of(quad.subject(), quad.predicate(), quad.object(), quad.graph()))
                .map(term -> term instanceof Term.Literal literal
                        ? literal.datatype()
                        : term instanceof Term.Iri iri ? iri.value() : ":")
                .map(iri -> iri.substring(0, iri.indexOf(':')))
                .collect(Collectors.toSet());
    }

    /** A prefix that is also the scheme of some IRI would change that IRI. */
    private void context(Map<String, String> prefixes, Set<String> schemes) throws IOException {
        out.writeObjectFieldStart("@context");
        for (Map.Entry<String, String> entry : prefixes.entrySet()) {
            String namespace = entry.getValue();
            if (!schemes.contains(entry.getKey())
                    && !namespace.endsWith("//")
                    && prefixOf.putIfAbsent(namespace, entry.getKey()) == null) {
                out.writeStringField(entry.getKey(), namespace);
            }
        }
        out.writeEndObject();
    }

    private void graph(Collection<Set<Quad>> subjects) throws IOException {
        Term name = subjects.isEmpty()
                ? null
                : subjects.iterator().next().iterator().next().graph();
        if (name != null) {
            out.writeStartObject();
            out.writeStringField("@id", id(name));
            out.writeArrayFieldStart("@graph");
        }
        for (Set<Quad> quads : subjects) {
            node(quads);
        }
        if (name != null) {
            out.writeEndArray();
            out.writeEndObject();
        }
    }

    private void node(Set<Quad> quads) throws IOException {
        Map<String, List<Term>> members = new TreeMap<>();
        for (Quad quad : quads) {
            meter.checkTermination();
            boolean type = quad.predicate().equals(Iris.TYPE) && quad.object() instanceof Term.Iri;
            members.computeIfAbsent(type ? "@type" : id(quad.predicate()), key -> new ArrayList<>(1))
                    .add(quad.object());
        }
        out.writeStartObject();
        out.writeStringField("@id", id(quads.iterator().next().subject()));
        for (Map.Entry<String, List<Term>> member : members.entrySet()) {
            boolean several = member.getValue().size() > 1;
            out.writeFieldName(member.getKey());
            if (several) {
                out.writeStartArray();
            }
            for (Term object : member.getValue()) {
                value(member.getKey(), object);
            }
            if (several) {
                out.writeEndArray();
            }
        }
        out.writeEndObject();
    }

    private void value(String key, Term object) throws IOException {
        if (object instanceof Term.Literal literal) {
            literal(literal);
        } else if (key.equals("@type")) {
            out.writeString(id(object));
        } else {
            out.writeStartObject();
            out.writeStringField("@id", id(object));
            out.writeEndObject();
        }
    }

    private void literal(Term.Literal literal) throws IOException {
        String text = literal.lexical();
        String datatype = literal.datatype();
        if (datatype.equals(Iris.STRING)) {
            out.writeString(text);
        } else if (datatype.equals(Iris.XSD + "integer")
                && SAFE_INTEGER.matcher(text).matches()) {
            out.writeNumber(text);
        } else if (datatype.equals(Iris.XSD + "boolean") && (text.equals("true") || text.equals("false"))) {
            out.writeBoolean(text.equals("true"));
        } else {
            out.writeStartObject();
            out.writeStringField("@value", text);
            if (literal.language().isEmpty()) {
                out.writeStringField("@type", id(new Term.Iri(datatype)));
            } else {
                out.writeStringField("@language", literal.language());
            }
            out.writeEndObject();
        }
    }

    private String id(Term resource) {
        if (resource instanceof Term.Blank blank) {
            return blanks.computeIfAbsent(blank.label(), label -> "_:b" + blanks.size());
        }
        String iri = ((Term.Iri) resource).value();
        String namespace = Iris.namespace(iri);
        String prefix = prefixOf.get(namespace);
        return prefix == null ? iri : prefix + ":" + iri.substring(namespace.length());
    }
}
