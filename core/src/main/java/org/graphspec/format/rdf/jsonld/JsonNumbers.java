package org.graphspec.format.rdf.jsonld;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/** How JSON-LD spells a JSON number. Unlike Titanium's, these spellings keep every digit that a double has. */
final class JsonNumbers {
    private static final BigDecimal LEAST_WITH_EXPONENT = new BigDecimal("1E21");
    private static final BigDecimal LEAST_PLAIN = new BigDecimal("1E-6");

    private JsonNumbers() {}

    static BigDecimal shortest(double number) {
        return new BigDecimal(NumberOutput.toString(number, true));
    }

    static boolean isInteger(BigDecimal number) {
        return number.stripTrailingZeros().scale() <= 0 && number.abs().compareTo(LEAST_WITH_EXPONENT) < 0;
    }

    /** The canonical {@code xsd:double}, such as {@code 1.5E0}. */
    static String asDouble(BigDecimal number) {
        return scientific(shortest(number.doubleValue()), ".0", "E");
    }

    /** As RFC 8785 has it in a JSON literal, except that an integer keeps all its digits. */
    static String inJson(BigDecimal number) {
        if (isInteger(number)) {
            return number.toBigInteger().toString();
        }
        BigDecimal rounded = shortest(number.doubleValue()).stripTrailingZeros();
        boolean small = rounded.abs().compareTo(LEAST_PLAIN) < 0;
        return !small && rounded.abs().compareTo(LEAST_WITH_EXPONENT) < 0
                ? rounded.toPlainString()
                : scientific(rounded, "", small ? "e" : "e+");
    }

    private static String scientific(BigDecimal number, String noFraction, String mark) {
        BigDecimal bare = number.stripTrailingZeros();
        String digits = bare.unscaledValue().abs().toString();
        return (bare.signum() < 0 ? "-" : "")
                + digits.charAt(0)
                + (digits.length() == 1 ? noFraction : "." + digits.substring(1))
                + mark
                + (digits.length() - 1 - bare.scale());
    }
}
