package org.graphspec.format.tg.write;

import java.util.List;
import java.util.Map;
import org.graphspec.format.tg.stored.PredicatePair;
import org.graphspec.format.tg.stored.TgNames;
import org.graphspec.format.tg.stored.Uris;
import org.graphspec.model.Value;
import org.graphspec.problem.Place;

/** The nodes and relationships that a writer was given. A file needs them all before its first byte. */
record GatheredItems(List<Vertex> nodes, List<Arc> relationships) {
    /** @param index its position among the nodes */
    record Vertex(int index, List<String> labels, Map<String, Value> props) {
        String uri() {
            return TgNames.text(props, TgNames.URI);
        }

        String model() {
            return TgNames.text(props, TgNames.MODEL);
        }

        boolean isResource() {
            return labels.contains(TgNames.RESOURCE);
        }

        Place place() {
            return uri().isEmpty() ? Place.item("nodes", index) : Place.of(Uris.quote(uri()));
        }
    }

    record Arc(Vertex start, String type, Vertex end, Map<String, Value> props) {
        String model() {
            return TgNames.text(props, TgNames.MODEL);
        }

        String predicate() {
            return TgNames.text(props, TgNames.PREDICATE);
        }

        /** One for each inverse that it names. */
        List<PredicatePair> links() {
            List<String> inverses = TgNames.texts(props, TgNames.INVERSE);
            return (inverses.isEmpty() ? List.of("") : inverses)
                    .stream()
                            .map(inverse -> new PredicatePair(predicate(), inverse))
                            .toList();
        }
    }
}
