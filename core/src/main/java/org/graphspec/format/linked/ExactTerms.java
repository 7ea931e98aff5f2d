package org.graphspec.format.linked;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.graphspec.format.linked.Term.Literal;
import org.graphspec.model.Value;

/**
 * The {@code _rdf} property of a resource: what its labels and properties alone do not say. Each entry is {@code
 * name|graph|type|text}, where the type is a datatype, {@code @language}, empty for a string, or {@code a} for a label.
 */
final class ExactTerms {
    private static final String LABEL = "a";
    private static final Set<String> DEFAULT_GRAPH = Set.of("");

    private final Map<String, List<Fact>> facts = new HashMap<>();
    private final Map<String, Set<String>> labelGraphs = new HashMap<>();

    /** Reads a node's entries. One that an edit has broken says nothing. */
    static ExactTerms of(Map<String, Value> props) {
        ExactTerms terms = new ExactTerms();
        for (Value element : ValueSet.elements(props.getOrDefault(Resources.EXACT, Value.NULL))) {
            if (element instanceof Value.Text entry) {
                terms.read(entry.value().split("\\|", 4));
            }
        }
        return terms;
    }

    private void read(String[] fields) {
        if (fields.length < 4) {
            return;
        }
        String name = fields[0].replace("%7C", "|").replace("%25", "%");
        String type = fields[2];
        Literal literal = null;
        if (type.equals(LABEL)) {
            labelGraphs.computeIfAbsent(name, key -> new TreeSet<>()).add(fields[1]);
        } else if (type.startsWith("@") && Iris.isLanguageTag(type.substring(1))) {
            literal = Literal.tagged(fields[3], type.substring(1));
        } else if (type.isEmpty() || (Iris.isAbsolute(type) && !type.equals(Iris.LANG_STRING))) {
            literal = Literal.typed(fields[3], type.isEmpty() ? Iris.STRING : type);
        }
        if (literal != null) {
            facts.computeIfAbsent(name, key -> new ArrayList<>()).add(Fact.of(literal, fields[1]));
        }
    }

    ValueSet values(String key, Value visible) {
        return new ValueSet(visible, facts.getOrDefault(key, List.of()));
    }

    void setValues(String key, ValueSet values) {
        facts.put(key, values.exact());
    }

    /** The graphs that give the node this label. */
    Set<String> graphs(String label) {
        return labelGraphs.getOrDefault(label, DEFAULT_GRAPH);
    }

    void setGraphs(String label, Set<String> graphs) {
        labelGraphs.put(label, graphs.equals(DEFAULT_GRAPH) ? Set.of() : graphs);
    }

    /** The property's value; null if there are no entries. */
    Value toValue() {
        SortedSet<String> entries = new TreeSet<>();
        labelGraphs.forEach((label, graphs) -> graphs.forEach(graph -> entries.add(entry(label, graph, LABEL, ""))));
        facts.forEach((key, said) -> said.forEach(fact -> entries.add(
                entry(key, fact.graph(), type(fact.literal()), fact.literal().lexical()))));
        return entries.isEmpty() ? Value.NULL : Value.ofTexts(entries);
    }

    private static String type(Literal literal) {
        if (!literal.language().isEmpty()) {
            return "@" + literal.language();
        }
        return literal.datatype().equals(Iris.STRING) ? "" : literal.datatype();
    }

    private static String entry(String name, String graph, String type, String text) {
        return String.join("|", name.replace("%", "%25").replace("|", "%7C"), graph, type, text);
    }
}
