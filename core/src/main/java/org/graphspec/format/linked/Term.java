package org.graphspec.format.linked;

/** An RDF term. Equal terms are spelt alike, and {@code toString} differs for terms that differ. */
public sealed interface Term {
    /** An absolute IRI. */
    record Iri(String value) implements Term {
        @Override
        public String toString() {
            return "<" + value + ">";
        }
    }

    /** A blank node. The label may be any text. */
    record Blank(String label) implements Term {
        @Override
        public String toString() {
            return "_:" + label;
        }
    }

    /**
     * A literal, spelt as in its document.
     *
     * @param language empty unless the datatype is {@code rdf:langString}
     */
    record Literal(String lexical, String datatype, String language) implements Term {
        public static Literal typed(String lexical, String datatype) {
            return new Literal(lexical, datatype, "");
        }

        public static Literal tagged(String lexical, String language) {
            return new Literal(lexical, Iris.LANG_STRING, language);
        }

        @Override
        public String toString() {
            return '"' + lexical + '"' + (language.isEmpty() ? "^^<" + datatype + ">" : "@" + language);
        }
    }
}
