package org.graphspec.item;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.graphspec.model.Value;

/**
 * A combiner whose node items speak for all that some names have in some graphs. It replaces labels and properties
 * itself. After the merge the engine takes the claimed relationships that the document lacks out of those graphs.
 */
public interface Replacement extends Combiner {
    /** The property of a node item that holds its claims. Only the combiner sees it: it is never stored or written. */
    String CLAIMS = "\u0001claims";

    /** The name is a key, or the type of outgoing relationships. */
    record Claim(String name, String graph) {
        public static Value pack(List<Claim> claims) {
            return Value.ofTexts(claims.stream()
                    .flatMap(claim -> Stream.of(claim.name, claim.graph))
                    .toList());
        }

        public static List<Claim> of(Map<String, Value> props) {
            List<Claim> claims = new ArrayList<>();
            if (props.get(CLAIMS) instanceof Value.ListOf list) {
                for (Iterator<Value> texts = list.elements().iterator(); texts.hasNext(); ) {
                    claims.add(new Claim(((Value.Text) texts.next()).value(), ((Value.Text) texts.next()).value()));
                }
            }
            return claims;
        }
    }

    static Map<String, Value> withoutClaims(Map<String, Value> props) {
        if (!props.containsKey(CLAIMS)) {
            return props;
        }
        Map<String, Value> rest = new LinkedHashMap<>(props);
        rest.remove(CLAIMS);
        return rest;
    }

    /** The stored labels that the node loses to this item. */
    List<String> lostLabels(EntityState stored, EntityState item);

    /** The graphs that a relationship with these properties is in; never none. */
    Set<String> graphs(Map<String, Value> props);

    /** The properties with which it is in just these graphs. */
    Map<String, Value> inGraphs(Map<String, Value> props, Set<String> graphs);

    /** Whether the node has no name of its own, and so goes with the last relationship that leads to it. */
    boolean isAnonymous(EntityState node);
}
