package org.graphspec.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.graphspec.model.BadValue;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;

/** Writes values as JSON, in typed form where plain JSON would lose their type. */
public final class JsonText {
    private static final JsonFactory FACTORY = new JsonFactory();

    private JsonText() {}

    /** Compact JSON text. */
    public static String of(Json json) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            write(json, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(Json json, JsonGenerator out) throws IOException {
        if (json instanceof Json.Obj object) {
            out.writeStartObject();
            for (int i = 0; i < object.keys().size(); i++) {
                out.writeFieldName(object.keys().get(i));
                write(object.values().get(i), out);
            }
            out.writeEndObject();
        } else if (json instanceof Json.Arr array) {
            out.writeStartArray();
            for (Json element : array.elements()) {
                write(element, out);
            }
            out.writeEndArray();
        } else if (json instanceof Json.Scalar scalar) {
            write(scalar.value(), out);
        } else if (json instanceof Json.Unstorable unstorable) {
            String number = unstorable.number();
            if (number == null) {
                throw new BadValue(unstorable.reason());
            }
            out.writeNumber(number);
        }
    }

    public static void write(Value value, JsonGenerator out) throws IOException {
        if (value instanceof Value.Text text) {
            out.writeString(text.value());
        } else if (value instanceof Value.Int integer) {
            out.writeNumber(integer.value());
        } else if (value instanceof Value.Real real && Double.isFinite(real.value())) {
            out.writeNumber(real.value());
        } else if (value instanceof Value.Bool bool) {
            out.writeBoolean(bool.value());
        } else if (value.isNull()) {
            out.writeNull();
        } else if (value instanceof Value.ListOf list) {
            out.writeStartArray();
            for (Value element : list.elements()) {
                write(element, out);
            }
            out.writeEndArray();
        } else {
            out.writeStartObject();
            out.writeStringField("$type", TypedText.typeOf(value));
            out.writeStringField("_value", TypedText.print(value));
            out.writeEndObject();
        }
    }
}
