package org.graphspec.format.tg.databoard;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Databoard type. Types may be cyclic, so they compare by identity. */
public final class DataType {
    /** How deep types and values may nest. */
    static final int MAX_DEPTH = 512;

    private static final Pattern ONE_SIZE = Pattern.compile("(\\d{1,9})|\\[(\\d{1,9})(?:\\.\\.\\2)?]");

    public enum Kind {
        BOOLEAN(0, "Boolean", 1),
        BYTE(1, "Byte", 1),
        INTEGER(2, "Integer", 4),
        LONG(3, "Long", 8),
        FLOAT(4, "Float", 4),
        DOUBLE(5, "Double", 8),
        STRING(6, "String", 1),
        RECORD(7, "Record", 0),
        ARRAY(8, "Array", 0),
        MAP(9, "Map", 4),
        OPTIONAL(10, "Optional", 1),
        UNION(11, "Union", 0),
        VARIANT(12, "Variant", 5);

        final int tag;
        public final String title;
        /** The fewest bytes that a value takes. */
        final int width;

        Kind(int tag, String title, int width) {
            this.tag = tag;
            this.title = title;
            this.width = width;
        }

        public boolean isScalar() {
            return tag <= STRING.tag;
        }

        boolean hasNamedParts() {
            return this == RECORD || this == UNION;
        }
    }

    public final Kind kind;
    final Map<String, String> meta;

    /** A Record's fields, a Union's cases, a Map's key and value, or the one type in an Array or Optional. */
    public final List<DataType> parts = new ArrayList<>(0);

    /** The names of the fields or cases. */
    public final List<String> names = new ArrayList<>(0);

    /** The length of every value of an Array type, which then has no count; or -1. */
    public final int fixedLength;

    private Map<String, Integer> indexByName = Map.of();

    DataType(Kind kind, Map<String, String> meta) {
        this.kind = kind;
        this.meta = meta;
        this.fixedLength = kind == Kind.ARRAY && meta.containsKey("length") ? oneSize(meta.get("length")) : -1;
    }

    public static DataType of(Kind kind, DataType... parts) {
        DataType type = new DataType(kind, Map.of());
        Collections.addAll(type.parts, parts);
        return type;
    }

    private static int oneSize(String range) {
        Matcher size = ONE_SIZE.matcher(range.replace(" ", ""));
        return size.matches() ? Integer.parseInt(size.group(size.group(1) == null ? 2 : 1)) : -1;
    }

    /** Adds a field or case. */
    public DataType with(String name, DataType part) {
        if (names.isEmpty()) {
            indexByName = new HashMap<>();
        }
        indexByName.put(name, names.size());
        names.add(name);
        parts.add(part);
        return this;
    }

    /** -1 if there is no such field or case. */
    public int indexOf(String name) {
        return indexByName.getOrDefault(name, -1);
    }

    public DataType part(int index) {
        return parts.get(index);
    }

    /** The type of the item at {@code index} of a {@link Datum.Items}. */
    DataType itemType(int index) {
        return parts.get(index % parts.size());
    }

    public boolean isBytes() {
        return kind == Kind.ARRAY && part(0).kind == Kind.BYTE;
    }

    /** Whether a value of this Record type may stand for an earlier one. */
    public boolean isReferable() {
        return kind == Kind.RECORD && "true".equals(meta.get("referable"));
    }

    /** Whether a value is the number of a resource in its file. */
    public boolean isResource() {
        return kind == Kind.LONG && "resource".equals(meta.get("unit"));
    }

    /** The bytes of a Union's case index: as few as hold the highest. */
    int caseWidth() {
        return (39 - Integer.numberOfLeadingZeros(Math.max(0, parts.size() - 1))) / 8;
    }
}
