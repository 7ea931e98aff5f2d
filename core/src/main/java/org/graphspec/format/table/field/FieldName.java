package org.graphspec.format.table.field;

/**
 * A name in a template, taken apart.
 *
 * @param whole all of it as a path, since a member may be called {@code $key} itself
 * @param outward how many enclosing elements it steps out to, or {@link #TO_ROW}
 * @param path from that element on
 */
public record FieldName(FieldPath whole, int outward, Part part, FieldPath path) {
    public static final int TO_ROW = Integer.MAX_VALUE;

    /** What it takes of that element. */
    public enum Part {
        /** What the path leads to; for an empty path, the element itself. */
        VALUE,
        INDEX,
        KEY
    }

    public static FieldName of(String text) {
        return of(FieldPath.of(text));
    }

    public static FieldName of(FieldPath whole) {
        FieldPath path = whole;
        int outward = 0;
        if (path.startsWith("$row")) {
            outward = TO_ROW;
            path = path.after(1);
        }
        for (; outward != TO_ROW && path.startsWith("$parent"); outward++) {
            path = path.after(1);
        }
        if (path.size() == 1 && (path.startsWith("$index") || path.startsWith("$key"))) {
            return new FieldName(whole, outward, path.startsWith("$key") ? Part.KEY : Part.INDEX, FieldPath.ROW);
        }
        return new FieldName(whole, outward, Part.VALUE, path.startsWith("$value") ? path.after(1) : path);
    }

    /** Whether it starts with one of the names that have a dollar sign. */
    public boolean isSpecial() {
        return path.size() < whole.size();
    }
}
