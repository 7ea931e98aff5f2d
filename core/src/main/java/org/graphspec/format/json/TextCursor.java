package org.graphspec.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.base.ParserBase;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.blob.Limits;
import org.jspecify.annotations.Nullable;

/** A cursor on Jackson's streaming parser. */
final class TextCursor implements JsonCursor {
    private static final int MAX_NUMBER_LENGTH = 1_000;
    private static final int MAX_VALUES_IN_AN_ITEM = 2_000_000;
    private static final long MAX_CHARACTERS_IN_AN_ITEM = 100_000_000;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(Limits.MAX_STRING_LENGTH)
                    .maxNumberLength(MAX_NUMBER_LENGTH)
                    .build())
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();

    private final ParserBase parser;
    /** Whether the parser's current token has been looked at but not taken. */
    private boolean peeked;

    private boolean atKey;
    private int valuesRead;
    private long charactersRead;

    TextCursor(Reader text) {
        try {
            parser = (ParserBase) FACTORY.createParser(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Kind peek() {
        if (!peeked) {
            advance();
            peeked = true;
        }
        JsonToken token = parser.currentToken();
        if (token == null || token.isStructEnd()) {
            return Kind.END;
        }
        return token == JsonToken.START_OBJECT
                ? Kind.OBJECT
                : token == JsonToken.START_ARRAY ? Kind.ARRAY : Kind.SCALAR;
    }

    @Override
    public Place position() {
        if (!atKey) {
            peek();
        }
        return place(parser.currentTokenLocation());
    }

    @Override
    public void enter() {
        take();
    }

    @Override
    public @Nullable String nextKey() {
        if (take() == Kind.END) {
            return null;
        }
        atKey = true;
        try {
            return parser.currentName();
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    @Override
    public boolean hasNext() {
        peeked = peek() != Kind.END;
        return peeked;
    }

    @Override
    public Json read() {
        take();
        valuesRead = 0;
        charactersRead = 0;
        try {
            return current();
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    @Override
    public void skip() {
        take();
        try {
            parser.skipChildren();
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    @Override
    public void close() {
        try {
            parser.close();
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    private Kind take() {
        Kind kind = peek();
        peeked = false;
        return kind;
    }

    private void advance() {
        atKey = false;
        try {
            parser.nextToken();
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    private Json current() throws IOException {
        // The same as currentTokenLocation(), without an object for every value.
        int line = parser.getTokenLineNr();
        int column = parser.getTokenColumnNr() - 1;
        if (++valuesRead > MAX_VALUES_IN_AN_ITEM || charactersRead > MAX_CHARACTERS_IN_AN_ITEM) {
            throw new Refusal(
                    Code.LIMIT,
                    Place.line(line, column),
                    "one item holds more than the limit of " + MAX_VALUES_IN_AN_ITEM + " values or "
                            + MAX_CHARACTERS_IN_AN_ITEM + " characters. Split it.");
        }
        JsonToken token = parser.currentToken();
        if (token == null) {
            throw new Refusal(Code.SYNTAX, Place.line(line, column), "there is no JSON value here. Give one.");
        }
        switch (token) {
            case START_OBJECT -> {
                List<String> keys = new ArrayList<>(6);
                List<Json> values = new ArrayList<>(6);
                for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                    charactersRead += key.length();
                    keys.add(key);
                    parser.nextToken();
                    values.add(current());
                }
                return new Json.Obj(keys, values, line, column);
            }
            case START_ARRAY -> {
                List<Json> elements = new ArrayList<>(4);
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    elements.add(current());
                }
                return new Json.Arr(elements, line, column);
            }
            case VALUE_STRING -> {
                String text = parser.getText();
                charactersRead += text.length();
                return new Json.Scalar(Value.of(text), line, column);
            }
            case VALUE_NUMBER_INT -> {
                return parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? unstorableNumber("the integer does not fit in 64 bits", line, column)
                        : new Json.Scalar(Value.of(parser.getLongValue()), line, column);
            }
            case VALUE_NUMBER_FLOAT -> {
                double number = parser.getDoubleValue();
                return Double.isInfinite(number)
                        ? unstorableNumber("the float overflows 64 bits", line, column)
                        : new Json.Scalar(Value.of(number), line, column);
            }
            default -> {
                Value value = token.isBoolean() ? Value.of(token == JsonToken.VALUE_TRUE) : Value.NULL;
                return new Json.Scalar(value, line, column);
            }
        }
    }

    private Json unstorableNumber(String cause, int line, int column) throws IOException {
        return new Json.Unstorable(cause + ". Write it as a string.", parser.getText(), line, column);
    }

    private Refusal refusal(IOException failure) {
        Place here = place(parser.currentLocation());
        if (failure instanceof StreamConstraintsException limit) {
            return new Refusal(
                    Code.LIMIT,
                    here,
                    "the JSON is past a limit. " + limit.getOriginalMessage().replaceAll(", from `[^`]*`", "")
                            + ". Make the value smaller or flatter.");
        }
        if (!(failure instanceof JsonProcessingException syntax)) {
            return new Refusal(Code.UNREADABLE, here, "the input could not be read to its end. Try again.");
        }
        Place place = syntax.getLocation() == null ? here : place(syntax.getLocation());
        String cause = syntax.getOriginalMessage();
        if (failure instanceof JsonEOFException || cause.startsWith("Unexpected end-of-input")) {
            return new Refusal(
                    Code.SYNTAX,
                    place,
                    "the JSON ends too early. Check that the document was not cut off, and that its brackets and quotes are closed.");
        }
        if (cause.startsWith("Non-standard token")) {
            return new Refusal(
                    Code.SYNTAX,
                    place,
                    "JSON has no bare NaN or Infinity. Write null for a missing value,"
                            + " or {\"$type\": \"Float\", \"_value\": \"NaN\"} to store one.");
        }
        if (isTrailingComma(cause)) {
            return new Refusal(
                    Code.SYNTAX,
                    place,
                    "this is not valid JSON: it has a trailing comma, after the last value of a list, an object or a"
                            + " line. Take that comma out.");
        }
        // Jackson's advice names its own features and sources, which mean nothing to our users.
        String plain = cause.replaceFirst(
                "(?s)(: enable `| \\(not recognized as one| \\(for \\w+ starting at| \\(consider enabling).*", "");
        return new Refusal(
                Code.SYNTAX,
                place,
                "this is not valid JSON. " + Texts.printable(plain, 200)
                        + ". Correct it, or set format if it is not JSON.");
    }

    /** Jackson names the character that it met. Only after a comma is a closing bracket unexpected in these ways. */
    private boolean isTrailingComma(String cause) {
        JsonStreamContext within = parser.getParsingContext();
        return within.inArray()
                ? cause.startsWith("Unexpected character (']'") && cause.contains("): expected a v")
                : within.inObject()
                        ? cause.startsWith("Unexpected character ('}'") && cause.contains("to start field name")
                        : cause.startsWith("Unexpected character (','") && within.getEntryCount() > 1;
    }

    private static Place place(JsonLocation location) {
        return Place.line(Math.max(0, location.getLineNr()), Math.max(0, location.getColumnNr()));
    }
}
