package org.graphspec.format.tg.databoard;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.graphspec.format.tg.databoard.DataType.Kind;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** A value as JSON text, from which {@link DatumParser} and the type give it back. */
public record DatumPrinter(JsonGenerator json, LongFunction<@Nullable String> uris) {
    /** {@link DataType#MAX_DEPTH} bounds the depth. Jackson's own printer of floats is the same on every JDK. */
    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .build())
            .build();

    public static String print(Datum.Variant variant, LongFunction<@Nullable String> uris) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            new DatumPrinter(json, uris).value(variant.type(), variant.value());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return escapeLoneSurrogates(text.toString());
    }

    private static String escapeLoneSurrogates(String json) {
        if (!Texts.hasLoneSurrogate(json)) {
            return json;
        }
        return json.codePoints()
                .mapToObj(c ->
                        Character.getType(c) == Character.SURROGATE ? "\\u%04X".formatted(c) : Character.toString(c))
                .collect(Collectors.joining());
    }

    private void value(DataType type, Datum datum) throws IOException {
        if (datum instanceof Datum.Items list) {
            items(type, list.items());
        } else if (datum instanceof Datum.Case chosen) {
            tagged(type.names.get(chosen.index()), type.part(chosen.index()), chosen.value());
        } else if (datum instanceof Datum.Variant variant) {
            tagged(TypeNames.print(variant.type()), variant.type(), variant.value());
        } else if (datum instanceof Datum.Again again) {
            json.writeNumber(again.number());
        } else {
            scalar(Scalars.toValue(type, datum, uris));
        }
    }

    private void scalar(Value value) throws IOException {
        if (value instanceof Value.Text text) {
            json.writeString(text.value());
        } else if (value instanceof Value.Int integer) {
            json.writeNumber(integer.value());
        } else if (value instanceof Value.Real real) {
            json.writeNumber(real.value());
        } else if (value instanceof Value.Bool flag) {
            json.writeBoolean(flag.value());
        } else {
            json.writeBinary(((Value.Bytes) value).value());
        }
    }

    private void tagged(String tag, DataType type, Datum datum) throws IOException {
        json.writeStartObject();
        json.writeFieldName(tag);
        value(type, datum);
        json.writeEndObject();
    }

    private void items(DataType type, List<Datum> items) throws IOException {
        if (isBareOptional(type)) {
            if (items.isEmpty()) {
                json.writeNull();
            } else {
                value(type.part(0), items.get(0));
            }
        } else if (type.kind == Kind.RECORD || isObjectMap(type)) {
            json.writeStartObject();
            for (int i = 0; i < items.size(); i++) {
                if (type.kind == Kind.MAP && i % 2 == 0) {
                    json.writeFieldName(((Datum.Text) items.get(i)).text());
                    continue;
                }
                if (type.kind == Kind.RECORD) {
                    json.writeFieldName(type.names.get(i));
                }
                value(type.itemType(i), items.get(i));
            }
            json.writeEndObject();
        } else {
            json.writeStartArray();
            for (int i = 0; i < items.size(); i++) {
                value(type.itemType(i), items.get(i));
            }
            json.writeEndArray();
        }
    }

    /** An Optional is null or its value; but a list of none or one where that value could itself be null. */
    static boolean isBareOptional(DataType type) {
        return type.kind == Kind.OPTIONAL && type.part(0).kind != Kind.OPTIONAL;
    }

    /** A Map is an object if its keys are strings, or else a list of keys and values in turn. */
    static boolean isObjectMap(DataType type) {
        return type.kind == Kind.MAP && type.part(0).kind == Kind.STRING;
    }
}
