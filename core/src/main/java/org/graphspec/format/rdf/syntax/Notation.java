package org.graphspec.format.rdf.syntax;

/** The ways to write RDF down. */
public enum Notation {
    RDFXML("RDF/XML"),
    TURTLE("Turtle"),
    TRIG("TriG"),
    NTRIPLES("N-Triples"),
    NQUADS("N-Quads"),
    JSONLD("JSON-LD");

    private final String title;

    Notation(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean hasGraphs() {
        return this == TRIG || this == NQUADS || this == JSONLD;
    }

    public boolean isLineBased() {
        return this == NTRIPLES || this == NQUADS;
    }
}
