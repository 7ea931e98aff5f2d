package org.graphspec.format.egf.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.jspecify.annotations.Nullable;

/** The prefixes that hold at one line of a file. */
public final class PrefixScope {
    private static final String NAME = "[A-Za-z0-9_$-]*+";
    private static final Pattern DECLARATION = Pattern.compile("(" + NAME + "): (.*)", Pattern.DOTALL);
    private static final Pattern PREFIXED = Pattern.compile("(" + NAME + "):([A-Za-z0-9_$.+-]++)");

    public static final Map<String, String> DEFAULTS = readDefaults();

    private final @Nullable PrefixScope parent;
    private final Map<String, String> declared;

    private PrefixScope(@Nullable PrefixScope parent, Map<String, String> declared) {
        this.parent = parent;
        this.declared = declared;
    }

    public static PrefixScope ofDefaults() {
        return new PrefixScope(null, DEFAULTS).child();
    }

    /** For an included file, whose declarations do not flow back. */
    public PrefixScope child() {
        return new PrefixScope(this, new HashMap<>());
    }

    /**
     * Takes what follows {@code @prefix}.
     *
     * @throws BadValue if that is no declaration
     */
    public Map.Entry<String, String> declare(String text) {
        Matcher matcher = DECLARATION.matcher(Escapes.unescape(text));
        String value = matcher.matches() ? Escapes.trim(matcher.group(2)) : "";
        if (value.isEmpty()) {
            throw new BadValue("this is not a prefix declaration. Write it like '@prefix ex: http://example.org/',"
                    + " with a name of letters, digits, '-', '_' or '$'.");
        }
        if (value.startsWith("<") && value.contains(">")) {
            throw new BadValue("EGF would take the angle brackets as part of the prefix. Remove them and any final dot,"
                    + " or set format: 'turtle' if this is Turtle.");
        }
        declared.put(matcher.group(1), value);
        return Map.entry(matcher.group(1), value);
    }

    /**
     * An id, key or target in full.
     *
     * @throws BadValue if its prefix is not declared
     */
    public String expand(String name) {
        if (isBracketed(name)) {
            return name.substring(1, name.length() - 1);
        }
        if (name.indexOf(':') < 0) {
            return name;
        }
        Matcher matcher = PREFIXED.matcher(name);
        if (!matcher.matches()) {
            return name;
        }
        for (PrefixScope scope = this; scope != null; scope = scope.parent) {
            String namespace = scope.declared.get(matcher.group(1));
            if (namespace != null) {
                return namespace + matcher.group(2);
            }
        }
        throw new BadValue("the prefix of " + Texts.quote(name) + " is not declared. Declare it with @prefix,"
                + " put the name between < and >, or set prefixes: false.");
    }

    public static boolean isPrefixed(String name) {
        return PREFIXED.matcher(name).matches();
    }

    private static boolean isBracketed(String name) {
        return name.length() > 1 && name.startsWith("<") && name.endsWith(">");
    }

    private static Map<String, String> readDefaults() {
        Properties table = new Properties();
        try (InputStream in = requireNonNull(PrefixScope.class.getResourceAsStream("default-prefixes.properties"))) {
            table.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> defaults = new TreeMap<>();
        table.stringPropertyNames().forEach(name -> defaults.put(name, table.getProperty(name)));
        return Collections.unmodifiableMap(defaults);
    }
}
