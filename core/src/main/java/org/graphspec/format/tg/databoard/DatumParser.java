package org.graphspec.format.tg.databoard;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.graphspec.format.tg.databoard.DataType.Kind;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;

/** Reads what {@link DatumPrinter} prints, or what a user made of it. */
public final class DatumParser {
    private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

    private final JsonParser json;
    private final ToIntFunction<String> resources;
    private int referables;

    private DatumParser(JsonParser json, ToIntFunction<String> resources) {
        this.json = json;
        this.resources = resources;
    }

    /** The datum that the text spells; a {@link BadValue} if it is no value of the type. */
    public static Datum parse(String text, DataType type, ToIntFunction<String> resources) {
        try (JsonParser json = DatumPrinter.FACTORY.createParser(text)) {
            DatumParser parser = new DatumParser(json, resources);
            json.nextToken();
            Datum datum = parser.value(type, 0);
            parser.expect(json.nextToken() == null, "the end");
            return datum;
        } catch (JsonProcessingException e) {
            throw new BadValue("the literal's JSON is not valid: "
                    + Texts.printable(String.valueOf(e.getOriginalMessage()), 120) + ". Correct it.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** From the value's first token to its last. */
    private Datum value(DataType type, int depth) throws IOException {
        // The map of a file's metadata or extensions adds two levels to each of its values.
        expect(depth <= DataType.MAX_DEPTH + 2, "less nesting");
        if (type.kind.isScalar()) {
            return Scalars.toDatum(type, scalar(type), resources);
        }
        if (type.isBytes() && json.hasToken(JsonToken.VALUE_STRING)) {
            return Scalars.bytes(type, json.getBinaryValue());
        }
        if (DatumPrinter.isBareOptional(type)) {
            return new Datum.Items(
                    json.hasToken(JsonToken.VALUE_NULL) ? List.of() : List.of(value(type.part(0), depth + 1)));
        }
        return switch (type.kind) {
            case RECORD -> fields(type, depth);
            case UNION, VARIANT -> tagged(type, depth);
            default -> DatumPrinter.isObjectMap(type) ? entries(type, depth) : elements(type, depth);
        };
    }

    private Value scalar(DataType type) throws IOException {
        if (json.hasToken(JsonToken.VALUE_STRING)) {
            boolean real = type.kind == Kind.FLOAT || type.kind == Kind.DOUBLE;
            String text = json.getText();
            return real && NOT_FINITE.contains(text) ? Value.of(Double.parseDouble(text)) : Value.of(text);
        }
        if (json.hasToken(JsonToken.VALUE_NUMBER_INT)) {
            return Value.of(json.getLongValue());
        }
        if (json.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
            expect(Double.isFinite(json.getDoubleValue()), "a smaller number");
            return Value.of(json.getDoubleValue());
        }
        boolean flag = json.hasToken(JsonToken.VALUE_TRUE);
        expect(flag || json.hasToken(JsonToken.VALUE_FALSE), "a value of the type " + type.kind.title);
        return Value.of(flag);
    }

    private Datum fields(DataType type, int depth) throws IOException {
        if (type.isReferable()) {
            if (json.hasToken(JsonToken.VALUE_NUMBER_INT)) {
                expect(json.getIntValue() > 0 && json.getIntValue() <= referables, "the number of an earlier record");
                return new Datum.Again(json.getIntValue());
            }
            referables++;
        }
        expect(json.isExpectedStartObjectToken(), "an object");
        Map<Integer, Datum> fields = new TreeMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            int index = part(type);
            expect(!fields.containsKey(index), "each field once");
            // Records are numbered in the order of the text, which must then be that of the file.
            expect(referables == 0 || index == fields.size(), "the fields in their first order");
            fields.put(index, next(type.part(index), depth));
        }
        if (fields.size() < type.parts.size()) {
            throw expected("all the fields " + Texts.quoteAll(type.names));
        }
        return new Datum.Items(List.copyOf(fields.values()));
    }

    private Datum tagged(DataType type, int depth) throws IOException {
        String wanted = "an object with one key";
        expect(json.isExpectedStartObjectToken() && json.nextToken() == JsonToken.FIELD_NAME, wanted);
        Datum datum;
        if (type.kind == Kind.UNION) {
            int index = part(type);
            datum = new Datum.Case(index, next(type.part(index), depth));
        } else {
            DataType inner = TypeNames.parse(json.currentName());
            datum = new Datum.Variant(inner, next(inner, depth));
        }
        expect(json.nextToken() == JsonToken.END_OBJECT, wanted);
        return datum;
    }

    private Datum entries(DataType type, int depth) throws IOException {
        expect(json.isExpectedStartObjectToken(), "an object");
        List<Datum> items = new ArrayList<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            items.add(new Datum.Text(json.currentName()));
            items.add(next(type.part(1), depth));
        }
        return new Datum.Items(items);
    }

    private Datum elements(DataType type, int depth) throws IOException {
        expect(json.isExpectedStartArrayToken(), "a list");
        List<Datum> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(type.itemType(items.size()), depth + 1));
        }
        expect(type.kind != Kind.MAP || items.size() % 2 == 0, "a value for the last key");
        expect(type.kind != Kind.OPTIONAL || items.size() <= 1, "at most one element");
        return type.kind == Kind.ARRAY ? Scalars.array(type, items) : new Datum.Items(items);
    }

    private Datum next(DataType type, int depth) throws IOException {
        json.nextToken();
        return value(type, depth + 1);
    }

    private int part(DataType type) throws IOException {
        int index = type.indexOf(json.currentName());
        if (index < 0) {
            throw expected("one of " + Texts.quoteAll(type.names));
        }
        return index;
    }

    private void expect(boolean found, String wanted) {
        if (!found) {
            throw expected(wanted);
        }
    }

    private BadValue expected(String wanted) {
        return new BadValue("the literal's JSON does not fit its type at character "
                + (json.currentTokenLocation().getCharOffset() + 1) + ". Give " + wanted + " there.");
    }
}
