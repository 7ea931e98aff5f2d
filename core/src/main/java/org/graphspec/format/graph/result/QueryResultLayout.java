package org.graphspec.format.graph.result;

import java.util.Set;
import java.util.function.BiPredicate;
import org.graphspec.format.graph.identity.Fields;
import org.graphspec.format.graph.identity.Layout;
import org.graphspec.format.graph.json.Dropped;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.jspecify.annotations.Nullable;

/** The nodes and relationships of a query's result, wherever they stand in it. They may repeat. */
public record QueryResultLayout(Input input) implements Layout {
    /** Members whose plain values say something about the result, or repeat what its graph has. */
    private static final Set<String> ENVELOPE = Set.of(
            "columns",
            "fields",
            "keys",
            "_fieldLookup",
            "length",
            "$type",
            "$event",
            "row",
            "meta",
            "deleted",
            "summary",
            "stats",
            "counters",
            "notifications",
            "bookmarks",
            "lastBookmarks",
            "commit",
            "transaction",
            "info",
            "queryType",
            "resultAvailableAfter",
            "resultConsumedAfter");
    /** In JSON Graph Spec these hold the user's own values, which may look like anything. */
    private static final Set<String> SPEC_VALUES = Set.of("props", "match", "update");

    /** Whether the input has something that can only be a node or a relationship of a result. */
    public static boolean isShownBy(Input input) {
        Search search = new Search((entity, path) -> ResultEntities.isUnmistakable(entity), SPEC_VALUES);
        try {
            search.through(input);
        } catch (Refusal fault) {
            return false;
        }
        return search.stopped;
    }

    @Override
    public String unknownEndRemedy() {
        return "Have the query return the relationship's nodes too, or set onError to 'skip'.";
    }

    @Override
    public void walk(Visitor visitor) {
        Search search = new Search(
                (entity, path) -> {
                    if (ResultEntities.isRelationship(entity)) {
                        visitor.edge(ResultEntities.relationship(new Fields(entity, path)));
                    } else {
                        visitor.node(ResultEntities.node(new Fields(entity, path)));
                    }
                    return false;
                },
                Set.of());
        search.through(input);
        if (search.failure != null) {
            throw search.failure;
        }
        if (!search.found && (search.hasRows || !search.dropped.isEmpty())) {
            throw new Refusal(
                    Code.UNSUPPORTED,
                    Place.NOWHERE,
                    "the result has rows, but no node with its labels and no relationship with its ends. Return whole nodes"
                            + " (from the HTTP API with resultDataContents: ['graph']), or give a template to load the rows as a table.");
        }
        search.dropped.report(visitor, "Only the nodes and relationships of a result are.");
    }

    /** Streams through everything, holding of each object only the members that an entity may have. */
    private static final class Search {
        /** Answers whether to stop. */
        private final BiPredicate<Json.Obj, Place> entities;

        private final Set<String> avoided;
        private final Dropped dropped = new Dropped();
        private @Nullable Refusal failure;
        private boolean found;
        private boolean hasRows;
        private boolean stopped;

        Search(BiPredicate<Json.Obj, Place> entities, Set<String> avoided) {
            this.entities = entities;
            this.avoided = avoided;
        }

        void through(Input input) {
            try (JsonCursor cursor = JsonCursor.open(input)) {
                for (int line = 0; !stopped && cursor.hasNext(); line++) {
                    value(cursor, line == 0 ? Place.NOWHERE : Place.item("", line), "", 0, false);
                }
            }
        }

        private void value(JsonCursor cursor, Place path, String name, int depth, boolean quiet) {
            if (depth > JsonCursor.MAX_DEPTH) {
                throw new Refusal(Code.LIMIT, Place.NOWHERE, "the result is nested too deeply. Make it flatter.");
            }
            if (cursor.peek() == JsonCursor.Kind.OBJECT) {
                object(cursor, path, name, depth, quiet);
            } else if (cursor.peek() == JsonCursor.Kind.ARRAY) {
                cursor.enter();
                for (int index = 0; !stopped && cursor.hasNext(); index++) {
                    value(cursor, path.element(index), name, depth + 1, quiet);
                }
            } else {
                Json scalar = cursor.read();
                if (!quiet && !scalar.isNull()) {
                    dropped.add(name, scalar.at(path));
                }
            }
        }

        private void object(JsonCursor cursor, Place path, String name, int depth, boolean quiet) {
            Place start = cursor.position();
            Json.Obj held = Fields.newObject(start.line(), start.column());
            cursor.enter();
            for (String key = cursor.nextKey(); key != null; key = stopped ? null : cursor.nextKey()) {
                if (ResultEntities.MEMBERS.contains(key)) {
                    Fields.put(held, key, cursor.read());
                } else if (avoided.contains(key)) {
                    cursor.skip();
                } else if (depth == 0 && (key.equals("errors") || key.equals("error"))) {
                    noteFailure(cursor.read(), path.key(key));
                } else {
                    hasRows |= key.equals("row");
                    String inner = key.equals("_value") ? name : key;
                    value(cursor, path.key(key), inner, depth + 1, quiet || ENVELOPE.contains(key));
                }
            }
            Json.Obj entity = Jolt.spellOut(held);
            if (ResultEntities.isRelationship(entity) || ResultEntities.isNode(entity)) {
                found = true;
                stopped = stopped || entities.test(entity, path);
                return;
            }
            // A path's start and end, or columns that happen to have such names.
            for (int i = 0; !stopped && i < held.keys().size(); i++) {
                String key = held.keys().get(i);
                try (JsonCursor member =
                        JsonCursor.open(new Input.Tree(held.values().get(i)))) {
                    value(member, path.key(key), key, depth + 1, quiet);
                }
            }
        }

        private void noteFailure(Json errors, Place path) {
            if (!Dropped.isEmpty(errors)) {
                Json first = errors instanceof Json.Arr list ? list.elements().get(0) : errors;
                Json message = first instanceof Json.Obj error ? error.get("message") : null;
                failure = new Refusal(
                        Code.UNREADABLE,
                        errors.at(path),
                        "the query failed, so its result may be incomplete"
                                + (message == null ? "" : ": " + message.describe()) + ". Run it again.");
            }
        }
    }
}
