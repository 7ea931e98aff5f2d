package org.graphspec.format.linked;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graphspec.format.linked.Term.Literal;
import org.graphspec.model.BadValue;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;

/** Literals as Neo4j values, and back. */
public final class RdfLiterals {
    /** For the values that XML Schema has no datatype for. The local name and the text are {@link TypedText}'s. */
    private static final String NEO4J = "neo4j://graph.datatypes#";

    private static final String WKT = "http://www.opengis.net/ont/geosparql#wktLiteral";
    private static final int WGS_84 = 4326;
    /** No number, date or duration that Neo4j can hold needs more, and parsing a long one is slow. */
    private static final int MAX_PARSED_LENGTH = 400;

    private static final String CLOCK = "\\d\\d:\\d\\d:\\d\\d(?:\\.\\d+)?(Z|[+-]\\d\\d:\\d\\d)?";
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern TIME = Pattern.compile(CLOCK);
    private static final Pattern DATE_TIME = Pattern.compile(DATE.pattern() + "T" + CLOCK);
    private static final Pattern DURATION = Pattern.compile("-?P[\\dYMDTHS.]+");
    private static final Pattern POINT = Pattern.compile("POINT ?\\([^()]*\\)", Pattern.CASE_INSENSITIVE);

    private RdfLiterals() {}

    /** The native value where Neo4j has an exact one, and otherwise the literal's text. */
    public static Value value(Literal literal) {
        String text = literal.lexical();
        String datatype = literal.datatype();
        try {
            if (datatype.equals(Iris.XSD + "base64Binary")) {
                return TypedText.parse("Base64", text);
            } else if (datatype.equals(Iris.STRING) || text.length() > MAX_PARSED_LENGTH) {
                return Value.of(text);
            } else if (datatype.startsWith(Iris.XSD)) {
                return parse(datatype.substring(Iris.XSD.length()), text.strip());
            } else if (datatype.equals(WKT)) {
                return TypedText.parse(
                        "Point",
                        "SRID=" + WGS_84 + ";" + check(POINT, text.strip()).group());
            } else if (datatype.equals(NEO4J + "Point") || datatype.equals(NEO4J + "Duration")) {
                return TypedText.parse(datatype.substring(NEO4J.length()), text);
            }
            return Value.of(text);
        } catch (BadValue notNative) {
            return Value.of(text);
        }
    }

    private static Value parse(String type, String text) {
        return switch (type) {
            case "integer",
                    "long",
                    "int",
                    "short",
                    "byte",
                    "nonNegativeInteger",
                    "positiveInteger",
                    "nonPositiveInteger",
                    "negativeInteger",
                    "unsignedLong",
                    "unsignedInt",
                    "unsignedShort",
                    "unsignedByte" ->
                TypedText.parse("Integer", check(INTEGER, text).group());
            case "double", "float" -> TypedText.parse("Float", text.replace("INF", "Infinity"));
            case "decimal" -> decimal(new BigDecimal(check(DECIMAL, text).group()));
            case "boolean" ->
                switch (text) {
                    case "true", "1" -> Value.of(true);
                    case "false", "0" -> Value.of(false);
                    default -> throw notNative();
                };
            case "date" -> TypedText.parse("Date", check(DATE, text).group());
            case "time" -> TypedText.parse(check(TIME, text).group(1) == null ? "LocalTime" : "Time", text);
            case "dateTime", "dateTimeStamp" ->
                TypedText.parse(check(DATE_TIME, text).group(1) == null ? "LocalDateTime" : "OffsetDateTime", text);
            case "duration", "dayTimeDuration", "yearMonthDuration" ->
                TypedText.parse("Duration", check(DURATION, text).group());
            default -> throw notNative();
        };
    }

    private static Value decimal(BigDecimal exact) {
        double number = exact.doubleValue();
        if (Double.isInfinite(number) || new BigDecimal(print(number)).compareTo(exact) != 0) {
            throw notNative();
        }
        return Value.of(number);
    }

    private static Matcher check(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.matches()) {
            throw notNative();
        }
        return matcher;
    }

    private static BadValue notNative() {
        return new BadValue("the literal has no native value.");
    }

    /** The literal that a stored value stands for when nothing else is recorded. The value is not a list. */
    public static Literal literal(Value value) {
        if (value instanceof Value.Int) {
            return xsd(TypedText.print(value), "integer");
        } else if (value instanceof Value.Real real) {
            return xsd(print(real.value()).replace("Infinity", "INF"), "double");
        } else if (value instanceof Value.Bool) {
            return xsd(TypedText.print(value), "boolean");
        } else if (value instanceof Value.Bytes) {
            return xsd(TypedText.print(value), "base64Binary");
        } else if (value instanceof Value.Time time) {
            return temporal(time.value());
        } else if (value instanceof Value.Span span) {
            return duration(span);
        } else if (value instanceof Value.Point point) {
            return point.srid() == WGS_84 ? Literal.typed(wkt(point.coordinates()), WKT) : own(value);
        }
        return Literal.typed(TypedText.print(value), Iris.STRING);
    }

    /** Unlike {@link Double#toString}, this is the same on every version of Java. */
    private static String print(double number) {
        return NumberOutput.toString(number, true);
    }

    private static String wkt(List<Double> coordinates) {
        return coordinates.stream().map(RdfLiterals::print).collect(Collectors.joining(" ", "POINT(", ")"));
    }

    private static Literal temporal(Temporal time) {
        if (time.isSupported(ChronoField.OFFSET_SECONDS) && time.get(ChronoField.OFFSET_SECONDS) % 60 != 0) {
            return own(new Value.Time(time));
        } else if (time instanceof LocalDate) {
            return iso(DateTimeFormatter.ISO_LOCAL_DATE, time, "date");
        } else if (time instanceof LocalTime || time instanceof OffsetTime) {
            return iso(DateTimeFormatter.ISO_TIME, time, "time");
        }
        Temporal unnamed = time instanceof ZonedDateTime zoned ? zoned.toOffsetDateTime() : (LocalDateTime) time;
        return iso(DateTimeFormatter.ISO_DATE_TIME, unnamed, "dateTime");
    }

    private static Literal iso(DateTimeFormatter format, Temporal time, String type) {
        String text = format.format(time);
        return xsd(text.startsWith("+") ? text.substring(1) : text, type);
    }

    /** XML Schema has one sign for the whole duration, where Neo4j has one for each part. */
    private static Literal duration(Value.Span span) {
        String text = TypedText.print(span);
        if (!text.contains("-")) {
            return xsd(text, "duration");
        }
        boolean negative = span.months() <= 0 && span.days() <= 0 && (span.seconds() < 0 || !text.contains("T"));
        return negative ? xsd("-" + text.replace("-", ""), "duration") : own(span);
    }

    private static Literal own(Value value) {
        return Literal.typed(TypedText.print(value), NEO4J + TypedText.typeOf(value));
    }

    private static Literal xsd(String lexical, String type) {
        return Literal.typed(lexical, Iris.XSD + type);
    }
}
