package org.graphspec.format.tg;

import java.util.List;
import java.util.Map;
import org.graphspec.model.Place;
import org.graphspec.model.Value;

/** The nodes and relationships that a writer was given. A file needs them all before its first byte. */
record Selection(List<Vertex> nodes, List<Arc> relationships) {
    /** @param index its position among the nodes */
    record Vertex(int index, List<String> labels, Map<String, Value> props) {
        String uri() {
            return Stored.text(props, Stored.URI);
        }

        String model() {
            return Stored.text(props, Stored.MODEL);
        }

        boolean isResource() {
            return labels.contains(Stored.RESOURCE);
        }

        Place place() {
            return uri().isEmpty() ? Place.item("nodes", index) : Place.of(Uris.quote(uri()));
        }
    }

    record Arc(Vertex start, String type, Vertex end, Map<String, Value> props) {
        String model() {
            return Stored.text(props, Stored.MODEL);
        }

        String predicate() {
            return Stored.text(props, Stored.PREDICATE);
        }

        /** One for each inverse that it names. */
        List<Link> links() {
            List<String> inverses = Stored.texts(props, Stored.INVERSE);
            return (inverses.isEmpty() ? List.of("") : inverses)
                    .stream().map(inverse -> new Link(predicate(), inverse)).toList();
        }
    }
}
