package org.graphspec.format.egf;

import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphspec.format.egf.text.EgfDates;
import org.graphspec.format.egf.text.Escapes;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.format.json.JsonText;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** The tags other than {@code #file}, which needs the document. Where the reference makes up a value, these refuse. */
final class Tags {
    static final String FILE = "file";

    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d++");
    private static final Pattern HEX = Pattern.compile("([+-]?)(?:0[xX])?(\\p{XDigit}++)");
    private static final Pattern SPACE = Pattern.compile("[ \\t\\r\\n]++");
    private static final int MAX_NUMBER_LENGTH = 1_000;

    private static final Map<String, Function<String, EgfDatum>> BUILT_IN = Map.of(
            "base64", body -> new EgfDatum.Plain(base64(body)),
            "date", body -> new EgfDatum.Plain(new Value.Time(EgfDates.parse(body))),
            "gpg", body -> new EgfDatum.Marked(EgfDatum.Mark.GPG, body),
            "hex", body -> new EgfDatum.Plain(hex(body)),
            "json", body -> json(Escapes.unescape(body)),
            "list", body -> new EgfDatum.Plain(list(body)),
            "num", body -> new EgfDatum.Plain(number(body)));

    private @Nullable Map<String, EgfTag> added;

    /** @throws BadValue if the tag is unknown or refuses the body */
    EgfDatum parse(String tag, String body) {
        Function<String, EgfDatum> builtIn = BUILT_IN.get(tag);
        if (builtIn != null) {
            return builtIn.apply(body);
        }
        EgfTag other = added().get(tag);
        if (other != null) {
            Value value = other.parse(body);
            return value.isNull() ? json("null") : new EgfDatum.Plain(value);
        }
        Set<String> known = new TreeSet<>(BUILT_IN.keySet());
        known.add(FILE);
        known.addAll(added().keySet());
        throw new BadValue("unknown tag " + Texts.quote(tag) + ". " + Texts.suggest(tag, known)
                + " For text that starts with '#', write it between >>> and <<<.");
    }

    private Map<String, EgfTag> added() {
        if (added == null) {
            added = new HashMap<>();
            for (EgfTag tag : ServiceLoader.load(EgfTag.class, EgfTag.class.getClassLoader())) {
                added.putIfAbsent(tag.name(), tag);
            }
        }
        return added;
    }

    private static Value number(String body) {
        Value real;
        try {
            real = body.length() > MAX_NUMBER_LENGTH || body.equals("NaN")
                    ? Value.NULL
                    : TypedText.parse("Float", body);
        } catch (BadValue e) {
            real = Value.NULL;
        }
        if (!(real instanceof Value.Real number)) {
            throw new BadValue(Texts.quote(body)
                    + " is not a number of 64 bits. Write it like 42 or -1.5e3, or drop #num to keep it as text.");
        }
        if (!INTEGER.matcher(body).matches()) {
            return real;
        }
        BigInteger whole = new BigInteger(body);
        if (whole.bitLength() < Long.SIZE) {
            return Value.of(whole.longValue());
        }
        // JavaScript writes floats up to 1e21 without an exponent.
        BigDecimal digits = new BigDecimal(whole).stripTrailingZeros();
        if (new BigDecimal(number.value())
                        .round(new MathContext(digits.precision()))
                        .compareTo(digits)
                != 0) {
            throw new BadValue(
                    "the integer does not fit in 64 bits, and a float would round it. Drop #num to keep it as text.");
        }
        return real;
    }

    private static Value hex(String body) {
        Matcher matcher = HEX.matcher(body);
        try {
            return Value.of(Long.parseLong(matcher.matches() ? matcher.group(1) + matcher.group(2) : "", 16));
        } catch (NumberFormatException e) {
            throw new BadValue(Texts.quote(body)
                    + " is not a hexadecimal integer of 64 bits. Write it like ff00, or drop #hex to keep it as text.");
        }
    }

    private static Value base64(String body) {
        return TypedText.parse(
                "Base64", SPACE.matcher(body).replaceAll("").replace('-', '+').replace('_', '/'));
    }

    private static Value list(String body) {
        return Value.ofTexts(SPACE.splitAsStream(body)
                .filter(item -> !item.isEmpty())
                .map(Escapes::unescape)
                .toList());
    }

    /** @throws BadValue if the text is not one JSON value */
    static EgfDatum json(String text) {
        Json json;
        try (JsonCursor cursor = JsonCursor.of(new StringReader(text))) {
            json = cursor.read();
            if (cursor.hasNext()) {
                throw new BadValue("#json takes one value, and more follows it. Put them in a list.");
            }
        } catch (Refusal refusal) {
            String cause = refusal.problems().get(0).message().replace(", or set format if it is not JSON", "");
            throw new BadValue(cause + " In EGF, JSON's own backslashes are doubled.");
        }
        Value value = storable(json);
        return value.isNull() ? new EgfDatum.Marked(EgfDatum.Mark.JSON, JsonText.of(json)) : new EgfDatum.Plain(value);
    }

    private static Value storable(Json json) {
        try {
            return PropertyReader.value(json);
        } catch (BadValue e) {
            if (json instanceof Json.Unstorable) {
                throw e;
            }
            return Value.NULL;
        }
    }
}
