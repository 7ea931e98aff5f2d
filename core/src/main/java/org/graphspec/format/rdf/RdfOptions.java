package org.graphspec.format.rdf;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.RdfMapping;
import org.graphspec.format.rdf.group.ListShapes;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;

/** The options of reading RDF. */
final class RdfOptions {
    static final Option<String> BASE = new Option<>("base", RdfOptions::base);
    static final Option<String> BLANK_SCOPE = Option.text("blankScope");
    static final Option<String> STATEMENTS = Option.choice("statements", "add", "replace");
    static final Option<Map<String, String>> VOCABULARY = new Option<>("vocabulary", RdfOptions::vocabulary);
    static final Option<Map<String, Object>> CONTEXTS = new Option<>("contexts", RdfOptions::contexts);

    static final List<Option<?>> OF_ANY_SYNTAX =
            List.of(BASE, ListShapes.ALWAYS_LIST, BLANK_SCOPE, STATEMENTS, VOCABULARY);
    static final List<Option<?>> OF_JSON_LD =
            Stream.concat(OF_ANY_SYNTAX.stream(), Stream.of(CONTEXTS)).toList();

    /** These prefixes are stored, so none may change. */
    private static final String COMMON = """
            as https://www.w3.org/ns/activitystreams#
            bibo http://purl.org/ontology/bibo/
            cc http://creativecommons.org/ns#
            dbo http://dbpedia.org/ontology/
            dbp http://dbpedia.org/property/
            dc http://purl.org/dc/elements/1.1/
            dcat http://www.w3.org/ns/dcat#
            dcterms http://purl.org/dc/terms/
            doap http://usefulinc.com/ns/doap#
            foaf http://xmlns.com/foaf/0.1/
            geo http://www.opengis.net/ont/geosparql#
            oa http://www.w3.org/ns/oa#
            obo http://purl.obolibrary.org/obo/
            oboInOwl http://www.geneontology.org/formats/oboInOwl#
            odrl http://www.w3.org/ns/odrl/2/
            org http://www.w3.org/ns/org#
            prov http://www.w3.org/ns/prov#
            qb http://purl.org/linked-data/cube#
            schema https://schema.org/
            sosa http://www.w3.org/ns/sosa/
            spdx http://spdx.org/rdf/terms#
            time http://www.w3.org/2006/time#
            vann http://purl.org/vocab/vann/
            vcard http://www.w3.org/2006/vcard/ns#
            void http://rdfs.org/ns/void#
            wdt http://www.wikidata.org/prop/direct/
            wgs84 http://www.w3.org/2003/01/geo/wgs84_pos#
            """;

    private RdfOptions() {}

    private static String base(Object given) {
        String iri = Option.as(String.class, given, "a string");
        if (!Iris.isAbsolute(iri)) {
            throw new BadValue(
                    Texts.quote(iri) + " is not an absolute IRI. Give one such as 'https://example.org/data/'.");
        }
        return iri;
    }

    /** Namespaces by prefix. In a list, a later part overrides an earlier one. */
    private static Map<String, String> vocabulary(Object given) {
        Map<String, String> all = new TreeMap<>();
        for (Object part : given instanceof List<?> parts ? parts : List.of(given)) {
            Map<String, String> own = "common".equals(part) ? common() : prefixes(part);
            all.values().removeAll(own.values());
            all.putAll(own);
        }
        return all;
    }

    private static Map<String, String> common() {
        return COMMON.lines()
                .map(line -> line.split(" ", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    private static Map<String, String> prefixes(Object given) {
        Map<String, String> prefixes = new TreeMap<>();
        Option.asMap(given, "a map from prefix to namespace, 'common', or a list of those")
                .forEach((prefix, value) -> {
                    String namespace = RdfMapping.parseNamespace(value);
                    if (!Prefixes.canBind(prefix, namespace)) {
                        throw new BadValue(
                                Texts.quote(prefix)
                                        + (Prefixes.isWellFormed(prefix)
                                                ? " is reserved. Choose another prefix."
                                                : " is not a prefix. Start with a letter, and use letters and digits with single - or _ inside."));
                    }
                    if (prefixes.containsValue(namespace)) {
                        throw new BadValue(Texts.quote(namespace) + " has two prefixes. Keep one.");
                    }
                    prefixes.put(prefix, namespace);
                });
        return prefixes;
    }

    private static Map<String, Object> contexts(Object given) {
        Map<String, Object> contexts = Option.asMap(given, "a map from a context's URL to the context");
        contexts.forEach((url, context) -> {
            if (!(context instanceof String || context instanceof Map || context instanceof List)) {
                throw new BadValue("the context for " + Texts.quote(url)
                        + " has the wrong type. Give a map, JSON text or a file's path.");
            }
        });
        return contexts;
    }
}
