package org.graphspec.format.graph.xml.value;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;

/**
 * The type that a file declares for a property.
 *
 * @param element the type of the value, or of each element of a list, as {@link TypedText} names it
 */
public record DeclaredType(String element, boolean isList) {
    /**
     * Of the attribute {@code valueType}, which gives a string column the type that the format lacks. Gephi ignores
     * namespaces, so no attribute in this one may be named like one of the format's.
     */
    public static final String NAMESPACE = "urn:graphspec:xml";

    public static final DeclaredType STRING = new DeclaredType("String", false);
    public static final DeclaredType FLOAT = new DeclaredType("Float", false);
    /** Text, unless it is a JSON list. */
    public static final DeclaredType UNDECLARED = new DeclaredType("Undeclared", false);

    private static final String DECIMAL = "Decimal";
    private static final String LIST_OF = "List of ";
    private static final Set<String> OWN = Set.of(
            "String",
            "Boolean",
            "Integer",
            "Float",
            "Date",
            "LocalTime",
            "Time",
            "LocalDateTime",
            "ZonedDateTime",
            "Duration",
            "Point",
            "Base64");
    private static final Pattern WHOLE = Pattern.compile("([+-]?\\d++)(?:\\.0*+)?");
    private static final int MAX_NUMBER_LENGTH = 1000;

    public static DeclaredType of(Value value) {
        if (value instanceof Value.ListOf list) {
            return (list.elements().isEmpty() ? STRING : of(list.elements().get(0))).asList();
        }
        String name = TypedText.typeOf(value);
        return new DeclaredType(name.equals("OffsetDateTime") ? "ZonedDateTime" : name, false);
    }

    /** By a name that either format or one of their producers has for it. */
    public static Optional<DeclaredType> named(String given) {
        String name = given.strip().toLowerCase(Locale.ROOT);
        String scalar = name.replaceFirst("^(?:list|vector_)", "");
        String element =
                switch (scalar) {
                    case "string", "char", "character", "anyuri" -> "String";
                    case "boolean", "bool" -> "Boolean";
                    case "int", "integer", "long", "short", "byte", "biginteger" -> "Integer";
                    case "float", "double" -> "Float";
                    case "bigdecimal" -> DECIMAL;
                    default -> null;
                };
        return Optional.ofNullable(element).map(found -> new DeclaredType(found, !scalar.equals(name)));
    }

    /** By the name that {@link #ownName} gives. */
    public static Optional<DeclaredType> ownNamed(String name) {
        boolean isList = name.startsWith(LIST_OF);
        String element = isList ? name.substring(LIST_OF.length()) : name;
        return OWN.contains(element) ? Optional.of(new DeclaredType(element, isList)) : Optional.empty();
    }

    public String ownName() {
        return isList ? LIST_OF + element : element;
    }

    /** What both formats call the element's type; {@code string} for those that they lack. */
    public String standardName() {
        return switch (element) {
            case "Boolean" -> "boolean";
            case "Integer" -> "long";
            case "Float" -> "double";
            default -> "string";
        };
    }

    public boolean isStandard() {
        return element.equals("String") || !standardName().equals("string");
    }

    public DeclaredType asList() {
        return new DeclaredType(element, true);
    }

    /** The text that {@link #parse} reads back. */
    public static String print(Value value) {
        return value instanceof Value.ListOf list ? ListSpelling.print(list) : TypedText.print(value);
    }

    /**
     * The value of this text; {@link Value#NULL} if it is blank and no string.
     *
     * @param keptAsText is told of a number that Neo4j has no type for
     * @throws BadValue if the text is not of this type
     */
    public Value parse(String text, Consumer<String> keptAsText) {
        if (!isList && element.equals("String")) {
            return Value.of(text);
        }
        if (equals(UNDECLARED)) {
            return ListSpelling.ofJson(text).orElseGet(() -> Value.of(text));
        }
        String bare = text.strip();
        if (bare.isEmpty() && !element.equals("Base64")) {
            return Value.NULL;
        }
        List<String> texts = isList ? ListSpelling.split(bare) : List.of(bare);
        List<Value> values = new ArrayList<>(texts.size());
        for (String each : texts) {
            Value value = scalar(each);
            if (value.isNull()) {
                keptAsText.accept(each);
                return isList ? Value.ofTexts(texts) : Value.of(bare);
            }
            values.add(value);
        }
        return isList ? Value.list(values) : values.get(0);
    }

    /** Null for a number that would be rounded. */
    private Value scalar(String text) {
        return switch (element) {
            case "String" -> Value.of(text);
            case "Boolean" -> flag(text);
            case "Integer" -> integer(text);
            case "Float" -> Value.of(real(text));
            case DECIMAL -> decimal(text);
            default -> TypedText.parse(element, text);
        };
    }

    private static Value flag(String text) {
        boolean yes = text.equalsIgnoreCase("true") || text.equals("1");
        if (!yes && !text.equalsIgnoreCase("false") && !text.equals("0")) {
            throw isNot("a boolean", text);
        }
        return Value.of(yes);
    }

    private static Value integer(String text) {
        try {
            return Value.of(Long.parseLong(text));
        } catch (NumberFormatException e) {
            if (!WHOLE.matcher(text).matches()) {
                throw isNot("a whole number", text);
            }
            int point = text.indexOf('.');
            return point < 0 ? Value.NULL : integer(text.substring(0, point));
        }
    }

    private static double real(String text) {
        char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
        if (Character.isLetter(last)) {
            // XML Schema, Java, Python and R each have their own spelling.
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "nan", "-nan" -> Double.NaN;
                case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
                case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
                default -> throw isNot("a number", text);
            };
        }
        try {
            double number = Double.parseDouble(text);
            if (Double.isInfinite(number)) {
                throw isNot("within the range of a float", text);
            }
            return number;
        } catch (NumberFormatException e) {
            throw isNot("a number", text);
        }
    }

    private static Value decimal(String text) {
        if (text.length() > MAX_NUMBER_LENGTH) {
            return Value.NULL;
        }
        try {
            BigDecimal exact = new BigDecimal(text);
            double near = Double.parseDouble(text);
            return Double.isFinite(near) && BigDecimal.valueOf(near).compareTo(exact) == 0
                    ? Value.of(near)
                    : Value.NULL;
        } catch (NumberFormatException e) {
            throw isNot("a number", text);
        }
    }

    private static BadValue isNot(String wanted, String text) {
        return new BadValue(Texts.quote(text) + " is not " + wanted
                + ", which its declared type asks for. Correct it, or declare the type string.");
    }
}
