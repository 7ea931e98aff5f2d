package org.graphspec.format.graph.identity;

import java.util.List;
import org.graphspec.format.json.Json;
import org.graphspec.item.End;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;

/**
 * A fast 64-bit hash of what an item stores, whatever the order of its keys and labels and the spelling of its numbers.
 * Hashes are stored, so this arithmetic must never change.
 */
final class ContentHash {
    private ContentHash() {}

    static long of(Layout.Node node) {
        long labels = 0;
        for (String label : node.labelsMayChange() ? node.labels() : List.<String>of()) {
            labels += of(label);
        }
        return mix(mix(of(node.uniqueId()), labels), of(node.properties()));
    }

    /** The edge's hash, given that of its properties, and its type if the file names one. */
    static long of(Layout.Edge edge, String type, long properties) {
        long hash = mix(mix(mix(of(edge.start()), of(edge.end())), of(type)), properties);
        for (Layout.Node end : edge.describedEnds()) {
            hash = mix(hash, of(end));
        }
        return edge.id() == null ? hash : mix(hash, of(edge.id()));
    }

    static long of(Json json) {
        if (json instanceof Json.Scalar scalar) {
            return of(scalar.value());
        }
        if (json instanceof Json.Obj object) {
            long members = 0;
            for (int i = 0; i < object.keys().size(); i++) {
                members += mix(of(object.keys().get(i)), of(object.values().get(i)));
            }
            return mix('o', members);
        }
        if (json instanceof Json.Arr array) {
            long hash = 'a';
            for (Json element : array.elements()) {
                hash = mix(hash, of(element));
            }
            return hash;
        }
        return mix('u', of(String.valueOf(((Json.Unstorable) json).number())));
    }

    private static long of(Value value) {
        if (value instanceof Value.Text text) {
            return of(text.value());
        }
        Long whole = Ids.wholeNumber(value);
        if (whole != null) {
            return mix('i', whole);
        }
        // Floats go by their bits, since Java versions differ in how they print them.
        if (value instanceof Value.Real real) {
            return mix('f', Double.doubleToLongBits(real.value()));
        }
        if (value instanceof Value.Point point) {
            return of(point.srid(), point.coordinates().stream().map(Value::of).toList());
        }
        return value instanceof Value.ListOf list ? of('a', list.elements()) : mix('v', of(TypedText.print(value)));
    }

    private static long of(long tag, List<Value> values) {
        long hash = tag;
        for (Value value : values) {
            hash = mix(hash, of(value));
        }
        return hash;
    }

    private static long of(End end) {
        return end instanceof End.Id named ? of(named.id()) : ((End.Index) end).index();
    }

    static long of(String text) {
        long hash = 's';
        for (int i = 0; i < text.length(); i++) {
            hash = Long.rotateLeft((hash ^ text.charAt(i)) * 0xD6E8FEB86659FD93L, 31);
        }
        return mix(hash, text.length());
    }

    static long mix(long hash, long next) {
        long mixed = Long.rotateLeft(hash * 0xD6E8FEB86659FD93L, 27) + next;
        mixed = (mixed ^ (mixed >>> 33)) * 0xFF51AFD7ED558CCDL;
        mixed = (mixed ^ (mixed >>> 33)) * 0xC4CEB9FE1A85EC53L;
        return mixed ^ (mixed >>> 33);
    }
}
