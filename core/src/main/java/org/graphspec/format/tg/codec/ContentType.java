package org.graphspec.format.tg.codec;

import java.util.stream.IntStream;
import org.graphspec.format.tg.databoard.DataType;
import org.graphspec.format.tg.databoard.DataType.Kind;

/** The type TransferableGraph1, by which a container is known to hold a graph. */
public final class ContentType {
    public static final String FIRST_FIELD = "resourceCount";
    public static final DataType NAMED_VARIANTS =
            DataType.of(Kind.MAP, DataType.of(Kind.STRING), DataType.of(Kind.VARIANT));
    static final DataType GRAPH = graph();

    private ContentType() {}

    private static DataType graph() {
        DataType integer = DataType.of(Kind.INTEGER);
        DataType string = DataType.of(Kind.STRING);
        DataType child = DataType.of(Kind.RECORD).with("parent", integer).with("name", string);
        DataType definition = DataType.of(Kind.UNION)
                .with("Root", DataType.of(Kind.RECORD).with("name", string).with("type", string))
                .with("External", child)
                .with("Optional", child)
                .with("Internal", child);
        DataType identity = DataType.of(Kind.RECORD).with("resource", integer).with("definition", definition);
        DataType value = DataType.of(Kind.RECORD).with("resource", integer).with("value", DataType.of(Kind.VARIANT));
        return DataType.of(Kind.RECORD)
                .with(FIRST_FIELD, integer)
                .with("extensions", NAMED_VARIANTS)
                .with("identities", DataType.of(Kind.ARRAY, identity))
                .with("statements", DataType.of(Kind.ARRAY, integer))
                .with("values", DataType.of(Kind.ARRAY, value));
    }

    static boolean isGraph(DataType type) {
        return sameLayout(GRAPH, type);
    }

    /** It ends on a cyclic {@code found} too, because {@code expected} has no cycle. */
    private static boolean sameLayout(DataType expected, DataType found) {
        return expected.kind == found.kind
                && expected.names.equals(found.names)
                && !found.isReferable()
                && found.fixedLength < 0
                && IntStream.range(0, expected.parts.size()).allMatch(i -> sameLayout(expected.part(i), found.part(i)));
    }
}
