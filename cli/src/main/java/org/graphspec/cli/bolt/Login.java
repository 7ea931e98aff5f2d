package org.graphspec.cli.bolt;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphspec.model.BadValue;
import org.jspecify.annotations.Nullable;

/** Where a server is, and who logs in. It is no record, so that nothing prints the password. */
public final class Login {
    public static final String URI_VARIABLE = "NEO4J_URI";
    public static final String USERNAME_VARIABLE = "NEO4J_USERNAME";
    public static final String PASSWORD_VARIABLE = "NEO4J_PASSWORD";
    public static final String DATABASE_VARIABLE = "NEO4J_DATABASE";

    private static final String DEFAULT_URI = "neo4j://localhost:7687";
    private static final Pattern ADDRESS =
            Pattern.compile("(?:bolt|neo4j)(?:\\+s|\\+ssc)?://[^@/?#]++/?(?:\\?[^@]*+)?");
    private static final Pattern ASSIGNMENT = Pattern.compile("(?:export\\s+)?(\\w+)\\s*=\\s*(.*)");
    private static final Pattern QUOTED = Pattern.compile("([\"'])(.*)\\1(?:\\s+#.*)?");

    final URI uri;
    final String username;
    final @Nullable String password;
    final @Nullable String database;

    /** Throws a {@code BadValue} if the address is none of Bolt. */
    public Login(Map<String, String> variables) {
        this(
                address(variables.getOrDefault(URI_VARIABLE, DEFAULT_URI).strip()),
                variables.getOrDefault(USERNAME_VARIABLE, "neo4j"),
                variables.get(PASSWORD_VARIABLE),
                variables.get(DATABASE_VARIABLE));
    }

    private Login(URI uri, String username, @Nullable String password, @Nullable String database) {
        this.uri = uri;
        this.username = username;
        this.password = password;
        this.database = database;
    }

    Login withPassword(String typed) {
        return new Login(uri, username, typed, database);
    }

    /** The variables that a file of NAME=value lines sets. */
    public static Map<String, String> variablesOf(Stream<String> lines) {
        Map<String, String> variables = new HashMap<>();
        lines.map(line -> ASSIGNMENT.matcher(line.strip()))
                .filter(Matcher::matches)
                .forEach(line -> {
                    Matcher quoted = QUOTED.matcher(line.group(2));
                    variables.put(line.group(1), quoted.matches() ? quoted.group(2) : line.group(2));
                });
        return variables;
    }

    /** The text is not repeated in the message, as it may hold a password. */
    private static URI address(String text) {
        String whole = text.contains("://") ? text : "neo4j://" + text;
        BadValue wrong = new BadValue("this is not a Bolt address. Give one such as neo4j://HOST:7687 or"
                + " neo4j+s://HOST, with the user and the password in flags of their own.");
        try {
            URI uri = new URI(whole);
            if (!ADDRESS.matcher(whole).matches() || uri.getHost() == null || uri.getPort() > 0xFFFF) {
                throw wrong;
            }
            return uri;
        } catch (URISyntaxException e) {
            throw wrong;
        }
    }

    String address() {
        return uri.getScheme() + "://" + uri.getHost() + ":" + (uri.getPort() < 0 ? 7687 : uri.getPort());
    }
}
