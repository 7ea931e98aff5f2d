package org.graphspec.source;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.graphspec.model.BadValue;
import org.graphspec.option.Option;

/** Reads the {@code headers} option. No message shows a name or a value, since either may hold a token. */
final class RequestHeaders {
    private static final String EXAMPLE = "a map of strings, such as {Authorization: 'Bearer ...'}";
    private static final int MAX_CHARACTERS = 32_768;
    private static final Pattern NAME = Pattern.compile("[\\w!#$%&'*+.^`|~-]++");
    private static final Pattern VALUE = Pattern.compile("[\\t -~]*+");
    /** These would change where the request goes, or where it and its response end. */
    private static final Pattern RESERVED =
            Pattern.compile("(?i)host|connection|content-length|transfer-encoding|te|upgrade|expect|range|proxy-.*");

    private RequestHeaders() {}

    static Map<String, String> parse(Object given) {
        if (!(given instanceof Map)) {
            throw new BadValue("this has the wrong type. Give " + EXAMPLE + ".");
        }
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        long characters = 0;
        for (Map.Entry<String, Object> header : Option.asMap(given, EXAMPLE).entrySet()) {
            String name = header.getKey();
            if (!(header.getValue() instanceof String value)
                    || !NAME.matcher(name).matches()) {
                throw new BadValue("a key is no header name, or its value is no string. Give " + EXAMPLE + ".");
            }
            characters += name.length() + value.length();
            if (characters > MAX_CHARACTERS) {
                throw new BadValue("the headers are longer than the limit of 32,768 characters. Send fewer.");
            }
            if (RESERVED.matcher(name).matches()) {
                throw new BadValue("Host, Connection, Content-Length, Transfer-Encoding, TE, Upgrade, Expect, Range and"
                        + " Proxy-* cannot be set. Leave them out.");
            }
            if (!VALUE.matcher(value.strip()).matches()) {
                throw new BadValue("a value has a line break, or a character that is not printable ASCII. Encode it.");
            }
            if (headers.put(name, value.strip()) != null) {
                throw new BadValue("two names differ only in case. Keep one.");
            }
        }
        return headers;
    }
}
