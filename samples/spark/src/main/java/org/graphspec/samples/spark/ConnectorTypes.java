package org.graphspec.samples.spark;

import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;

/** Gives rows a form that the connector sends without loss. */
final class ConnectorTypes {
    private ConnectorTypes() {}

    /** One column, {@code row}, which is a list of the row alone: outside a list, structs and maps would be flattened. */
    static Dataset<Row> wrap(Dataset<Row> rows) {
        return rows.select(functions
                .array(functions.struct("*").cast(sendable(rows.schema())))
                .as("row"));
    }

    /** Directly in a list or a map, a date or a time would be sent as a bare number. */
    private static DataType element(DataType type) {
        return type instanceof DateType || type instanceof TimestampType ? DataTypes.StringType : sendable(type);
    }

    private static DataType sendable(DataType type) {
        if (type instanceof DecimalType decimal) {
            // Text keeps every digit of a whole number that may not fit.
            DataType whole = decimal.precision() <= 18 ? DataTypes.LongType : DataTypes.StringType;
            return decimal.scale() > 0 ? DataTypes.DoubleType : whole;
        }
        if (type instanceof TimestampNTZType) {
            return DataTypes.StringType;
        }
        if (type instanceof ArrayType array) {
            return DataTypes.createArrayType(element(array.elementType()));
        }
        if (type instanceof MapType map) {
            return DataTypes.createMapType(DataTypes.StringType, element(map.valueType()));
        }
        if (type instanceof StructType struct) {
            return DataTypes.createStructType(Stream.of(struct.fields())
                    .map(field -> DataTypes.createStructField(field.name(), sendable(field.dataType()), true))
                    .toList());
        }
        return type;
    }
}
