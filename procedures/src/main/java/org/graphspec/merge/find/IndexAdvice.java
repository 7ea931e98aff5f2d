package org.graphspec.merge.find;

import java.util.stream.Collectors;
import org.graphspec.item.rule.MatchShape;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The warning about a match that no index covers. */
final class IndexAdvice {
    private IndexAdvice() {}

    static Problem noIndex(MatchShape shape, @Nullable String label) {
        if (label == null) {
            return Problem.warning(
                    Code.NO_INDEX,
                    Place.NOWHERE,
                    "items without labels are matched by reading every node. Give them a label that has an index.");
        }
        String keys = shape.keys().stream().map(key -> "n." + name(key)).collect(Collectors.joining(", "));
        return Problem.warning(
                Code.NO_INDEX,
                Place.NOWHERE,
                "no index covers this match, so each import reads all " + Texts.quote(label)
                        + " nodes, and concurrent imports can create duplicates. Run: CREATE CONSTRAINT IF NOT EXISTS FOR (n:"
                        + name(label) + ") REQUIRE " + (shape.keys().size() == 1 ? keys : "(" + keys + ")")
                        + " IS UNIQUE");
    }

    private static String name(String name) {
        return name.matches("[A-Za-z_][A-Za-z0-9_]*") ? name : Texts.cypherName(name);
    }
}
