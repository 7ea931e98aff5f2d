package org.graphspec.format.tg.codec;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.graphspec.format.tg.databoard.Datum;

/**
 * A Transferable Graph as its file gives it. Resources are numbers from 0, which mean nothing outside the file.
 *
 * @param format the container's name for its content, such as {@code graph}
 * @param version the application's version of that format
 */
public record TgFile(
        String format,
        int version,
        Map<String, Datum.Variant> metadata,
        int resourceCount,
        Map<String, Datum.Variant> extensions,
        List<Identity> identities,
        List<Statement> statements,
        Map<Integer, Datum.Variant> values) {

    /** The format of a plain {@code .tg} file, whose version is 1. */
    public static final String PLAIN_FORMAT = "graph";

    /** In place of an inverse or a parent. */
    public static final int NONE = -1;

    public enum Role {
        ROOT(0),
        EXTERNAL(1),
        OPTIONAL(2),
        INTERNAL(3);

        public final int tag;

        Role(int tag) {
            this.tag = tag;
        }
    }

    /**
     * How to find a resource in a database.
     *
     * @param parent {@link #NONE} for a Root
     * @param type empty unless it is a Root
     * @param offset where it was read, for messages
     */
    public record Identity(int resource, Role role, int parent, String name, String type, int offset) {
        /** Whether this is the root of the whole database, which has two spellings. */
        public boolean isDatabaseRoot() {
            return parent == NONE && name.isEmpty();
        }
    }

    /** Comparable, so that a hash table stays quick whatever numbers a file holds. */
    public record Statement(int subject, int predicate, int inverse, int object) implements Comparable<Statement> {
        private static final Comparator<Statement> ORDER = Comparator.comparingInt(Statement::subject)
                .thenComparingInt(Statement::predicate)
                .thenComparingInt(Statement::object)
                .thenComparingInt(Statement::inverse);

        public boolean hasInverse() {
            return inverse != NONE;
        }

        /** The same fact from the other side, if it has an inverse. */
        public Statement reversed() {
            return new Statement(object, inverse, predicate, subject);
        }

        @Override
        public int compareTo(Statement other) {
            return ORDER.compare(this, other);
        }
    }
}
