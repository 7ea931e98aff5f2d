package org.graphspec.format.graph.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphspec.format.ReadContext;
import org.graphspec.format.graph.identity.GraphOptions;
import org.graphspec.format.graph.identity.Ids;
import org.graphspec.format.json.Json;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.jspecify.annotations.Nullable;

/**
 * How the links of a node-link document name their nodes. It is one way for all of them, found in a pass of its own.
 *
 * @param member the member that is a node's id
 * @param digitsAreNumbers whether "1" may stand for 1, because the nodes' ids do not use both spellings
 */
record Linking(boolean byIndex, String member, boolean digitsAreNumbers) {
    private static final String INDEX = "index";

    static Linking of(Input input, ReadContext context) {
        Optional<String> option = context.options().find(GraphOptions.LINK_BY);
        Map<String, Kinds> members = new LinkedHashMap<>();
        option.filter(name -> !name.equals(INDEX))
                .map(List::of)
                .orElse(List.of("id", "name", "key"))
                .forEach(name -> members.put(name, new Kinds()));
        Kinds ends = new Kinds();
        Walks.document(input, (key, cursor) -> {
            boolean isNodes = key.equals("nodes");
            if (!isNodes && !NodeLinkLayout.isLinksKey(key)) {
                cursor.skip();
                return;
            }
            Walks.list(cursor, key, (fields, name) -> {
                context.meter().checkTermination();
                if (isNodes) {
                    members.forEach((member, kinds) -> kinds.add(fields.whole().get(member)));
                } else {
                    ends.add(fields.whole().get("source"));
                    ends.add(fields.whole().get("target"));
                }
            });
        });
        String member = members.keySet().stream()
                .filter(name -> members.getOrDefault(name, ends).any())
                .findFirst()
                .orElse("id");
        Kinds ids = members.getOrDefault(member, new Kinds());
        boolean byIndex = option.map(INDEX::equals).orElseGet(() -> meanIndices(ends, ids, member));
        return byIndex && !member.equals("id")
                ? new Linking(true, "id", true)
                : new Linking(byIndex, member, !(ids.numbers && ids.digits));
    }

    private static boolean meanIndices(Kinds ends, Kinds ids, String member) {
        boolean idsAreNumeric = ids.numbers || ids.digits;
        if (member.equals("id")) {
            return !ids.any() || (ends.any() && !ends.objects && !ends.others && !idsAreNumeric);
        }
        if (ends.numbers && ids.numbers && !ids.others) {
            throw new Refusal(
                    Code.AMBIGUOUS,
                    Place.of("nodes"),
                    "the links' ends may be indices, or the numbers under " + Texts.quote(member)
                            + ". Set linkBy to 'index' or to " + Texts.quote(member) + ".");
        }
        // Names need not be unique, so they serve only where the ends cannot be indices.
        return !ends.others && !(ends.digits && idsAreNumeric);
    }

    /** The index or id in an end. A D3 simulation puts the whole node there, with its index. */
    @Nullable
    Json reference(Json end) {
        return end instanceof Json.Obj node ? node.get(byIndex ? INDEX : member) : end;
    }

    String id(Json json) {
        String plain = digitsAreNumbers && Ids.isIntegerOrItsText(json) ? Ids.plain(json) : null;
        return plain != null ? plain : Ids.exact(json);
    }

    /** Which kinds of value were seen. */
    private static final class Kinds {
        boolean numbers;
        boolean digits;
        boolean objects;
        boolean others;

        void add(@Nullable Json json) {
            if (json instanceof Json.Obj) {
                objects = true;
            } else if (json != null && Ids.isIntegerOrItsText(json)) {
                digits |= json.asText() != null;
                numbers |= json.asText() == null;
            } else {
                others |= json != null;
            }
        }

        boolean any() {
            return numbers || digits || objects || others;
        }
    }
}
