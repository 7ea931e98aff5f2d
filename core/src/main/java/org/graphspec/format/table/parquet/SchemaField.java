package org.graphspec.format.table.parquet;

import static org.graphspec.format.table.parquet.ParquetFaults.require;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.graphspec.problem.Code;
import org.graphspec.source.blob.SourceFaults;

/**
 * A field of a file's schema.
 *
 * @param path as users write it, without the groups that only wrap a list's elements
 * @param definition how many fields from the row down to this one are optional or repeated
 * @param repetition how many of them are repeated
 * @param chunk the position of its first column in a row group
 */
record SchemaField(
        SchemaElement element,
        Shape shape,
        String path,
        int definition,
        int repetition,
        int chunk,
        List<SchemaField> children) {
    private static final int MAX_DEPTH = 200;
    private static final int MAX_COLUMNS = 20_000;

    enum Shape {
        COLUMN,
        STRUCT,
        /** A list, whose one child is repeated; or that child, if it only wraps the element. */
        WRAPPER,
        MAP,
        VARIANT
    }

    /** The fields of a row, from the schema as the footer lists it: depth first. */
    static List<SchemaField> of(List<SchemaElement> schema) {
        require(!schema.isEmpty(), "it has no schema");
        Builder builder = new Builder(schema.iterator());
        return builder.children(builder.next(), Shape.STRUCT, "", 0, 0, 0);
    }

    String name() {
        return element.getName();
    }

    boolean is(FieldRepetitionType kind) {
        return element.getRepetition_type() == kind;
    }

    List<SchemaField> columns() {
        return shape == Shape.COLUMN
                ? List.of(this)
                : children.stream().flatMap(child -> child.columns().stream()).toList();
    }

    private static final class Builder {
        private final Iterator<SchemaElement> elements;
        private int columns;

        Builder(Iterator<SchemaElement> elements) {
            this.elements = elements;
        }

        SchemaElement next() {
            require(elements.hasNext(), "its schema is incomplete");
            return elements.next();
        }

        List<SchemaField> children(
                SchemaElement group, Shape shape, String path, int definition, int repetition, int depth) {
            if (depth > MAX_DEPTH || columns > MAX_COLUMNS) {
                throw SourceFaults.of(
                        Code.LIMIT,
                        "the Parquet schema passes the limit of " + MAX_COLUMNS + " columns or " + MAX_DEPTH
                                + " levels. Write the file with the columns that you need.");
            }
            List<SchemaField> children = new ArrayList<>();
            for (int i = 0; i < group.getNum_children(); i++) {
                SchemaElement child = next();
                boolean repeated = child.getRepetition_type() == FieldRepetitionType.REPEATED;
                boolean optional = child.getRepetition_type() == FieldRepetitionType.OPTIONAL;
                String name = depth == 0 ? child.getName() : path + "." + child.getName();
                String childPath = shape == Shape.STRUCT || shape == Shape.VARIANT ? name : path;
                int defined = definition + (repeated || optional ? 1 : 0);
                int repeats = repetition + (repeated ? 1 : 0);
                int chunk = columns;
                Shape own = shape(child, group, shape);
                columns += own == Shape.COLUMN ? 1 : 0;
                List<SchemaField> below = children(child, own, childPath, defined, repeats, depth + 1);
                children.add(
                        new SchemaField(child, mend(own, child, below), childPath, defined, repeats, chunk, below));
            }
            return children;
        }

        private static Shape shape(SchemaElement field, SchemaElement parent, Shape parentShape) {
            int size = field.getNum_children();
            if (size <= 0) {
                require(field.isSetType(), "a column has no type");
                require(
                        field.getType() != Type.FIXED_LEN_BYTE_ARRAY || field.getType_length() > 0,
                        "a column has no length");
                return Shape.COLUMN;
            }
            if (parentShape == Shape.MAP) {
                return Shape.STRUCT;
            }
            boolean annotated = field.isSetLogicalType();
            if (annotated && field.getLogicalType().isSetVARIANT()) {
                return Shape.VARIANT;
            }
            if (size > 1) {
                return Shape.STRUCT;
            }
            if (field.getConverted_type() == ConvertedType.MAP
                    || field.getConverted_type() == ConvertedType.MAP_KEY_VALUE
                    || (annotated && field.getLogicalType().isSetMAP())) {
                return Shape.MAP;
            }
            // Under these two names, old writers mean a struct of one member.
            boolean wraps = isList(parent)
                    && field.getRepetition_type() == FieldRepetitionType.REPEATED
                    && !field.getName().equals("array")
                    && !field.getName().equals(parent.getName() + "_tuple");
            return wraps || isList(field) ? Shape.WRAPPER : Shape.STRUCT;
        }

        /** A group is read as the struct that it is if its child does not fit what it claims to be. */
        private static Shape mend(Shape shape, SchemaElement field, List<SchemaField> children) {
            if (shape != Shape.MAP && shape != Shape.WRAPPER) {
                return shape;
            }
            SchemaField child = children.get(0);
            boolean repeated = child.is(FieldRepetitionType.REPEATED);
            if (shape == Shape.MAP) {
                return !repeated ? Shape.STRUCT : child.children.size() == 2 ? Shape.MAP : Shape.WRAPPER;
            }
            return repeated == isList(field) ? shape : Shape.STRUCT;
        }

        private static boolean isList(SchemaElement field) {
            return field.getConverted_type() == ConvertedType.LIST
                    || (field.isSetLogicalType() && field.getLogicalType().isSetLIST());
        }
    }
}
