package org.graphspec.format.graph.json;

import java.util.LinkedHashSet;
import java.util.Set;
import org.graphspec.format.graph.identity.Fields;
import org.graphspec.format.graph.identity.Layout;
import org.graphspec.format.json.Json;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;

/** The members that a walk does not store. Nearly every item has the same ones, so they share one warning. */
public final class Dropped {
    private static final int NAMED = 40;

    private final Set<String> names = new LinkedHashSet<>();
    private Place first = Place.NOWHERE;

    public void add(String name, Place place) {
        first = names.isEmpty() ? place : first;
        if (names.size() < NAMED) {
            names.add(name);
        }
    }

    /** Adds the members that were not taken, unless they are empty. */
    void addRest(Fields fields) {
        Json.Obj rest = fields.rest();
        for (int i = 0; i < rest.keys().size(); i++) {
            String name = rest.keys().get(i);
            if (!names.contains(name) && !isEmpty(rest.values().get(i))) {
                add(name, fields.place(name));
            }
        }
    }

    public boolean isEmpty() {
        return names.isEmpty();
    }

    public void report(Layout.Visitor visitor, String reason) {
        if (!names.isEmpty()) {
            visitor.report(Problem.warning(
                    Code.IGNORED, first, "not stored, here or elsewhere: " + Texts.quoteAll(names) + ". " + reason));
        }
    }

    public static boolean isEmpty(Json json) {
        return json.isNull()
                || "".equals(json.asText())
                || (json instanceof Json.Obj object && object.keys().isEmpty())
                || (json instanceof Json.Arr list && list.elements().isEmpty());
    }
}
