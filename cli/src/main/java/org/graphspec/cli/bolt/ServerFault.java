package org.graphspec.cli.bolt;

import java.net.ConnectException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.model.Texts;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.ServiceUnavailableException;
import org.neo4j.driver.exceptions.SessionExpiredException;

/** Why the work on a server ended, as its cause and its remedy. */
public final class ServerFault extends RuntimeException {
    public enum Kind {
        /** It could not be reached, or refused the login. */
        UNREACHABLE,
        REFUSED,
        NO_PLUGIN,
        OUT_OF_MEMORY,
        STOPPED
    }

    private static final long serialVersionUID = 1;
    /** A statement fails an item by reading this as a date. */
    private static final Pattern FROM_STATEMENT =
            Pattern.compile("graphspec: (.*?: it (?:must|has several)[^\"'\\n]*\\.)");

    private static final Pattern FROM_PLUGIN = Pattern.compile("(?s)graphspec: (.*)");

    private final Kind kind;

    ServerFault(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    ServerFault withNote(String note) {
        return new ServerFault(kind, getMessage() + " " + note);
    }

    static boolean isLostConnection(Neo4jException failure) {
        return failure instanceof ServiceUnavailableException || failure instanceof SessionExpiredException;
    }

    static boolean isOutOfMemory(Neo4jException failure) {
        return failure.code().contains("OutOfMemory") || failure.code().contains("MemoryLimit");
    }

    static boolean isBadLogin(Neo4jException failure) {
        return failure.code().endsWith("Security.Unauthorized");
    }

    static ServerFault ofConnecting(Neo4jException failure, Login login) {
        return new ServerFault(Kind.UNREACHABLE, login.address() + ": " + whyNoConnection(failure, login));
    }

    private static String whyNoConnection(Neo4jException failure, Login login) {
        String user = Texts.quote(login.username);
        if (isBadLogin(failure)) {
            return login.password == null
                    ? "the server wants a password. Set NEO4J_PASSWORD, or give --env-file or --password."
                    : "the server refused the login of " + user + ". Check the user name and the password.";
        } else if (failure.code().endsWith("CredentialsExpired")) {
            return "the password of " + user + " must be changed first. Do that in cypher-shell or Neo4j Browser.";
        } else if (failure.code().endsWith("AuthenticationRateLimit")) {
            return "there were too many failed logins of " + user + ". Check the password, and wait a few seconds.";
        } else if (failure.code().endsWith("DatabaseNotFound")) {
            return "there is no database " + (login.database == null ? "by default" : Texts.quote(login.database))
                    + ". Give --database one that SHOW DATABASES lists.";
        } else if (!failure.code().startsWith("Neo.")) {
            return whyNoAnswer(causes(failure, 8).toList(), login.uri.getScheme());
        }
        return sentence(failure) + " Check the database, and the rights of " + user + ".";
    }

    private static String whyNoAnswer(List<Throwable> causes, String scheme) {
        String plain = scheme.replaceFirst("\\+.*", "");
        String messages = causes.stream().map(String::valueOf).collect(Collectors.joining("\n"));
        if (causes.stream().anyMatch(CertificateException.class::isInstance)) {
            return "the server's certificate is not trusted, has expired or is for another host. Add its issuer to"
                    + " Java's trust store, or use " + plain + "+ssc:// to accept any certificate.";
        } else if (causes.stream().anyMatch(UnknownHostException.class::isInstance)) {
            return "the host's name is unknown. Check --uri, and that the instance is not paused.";
        } else if (causes.stream().anyMatch(ConnectException.class::isInstance)) {
            return "nothing answers there. Check --uri, and that the server is running.";
        } else if (messages.contains("responded HTTP")) {
            return "this is an HTTP port. Give the Bolt port, which is usually 7687.";
        }
        return "the server did not answer as Neo4j does "
                + (plain.equals(scheme)
                        ? "without encryption. If it wants TLS, use " + plain + "+s://"
                        : "over TLS. If it has none, use " + plain + "://")
                + (plain.equals("neo4j")
                        ? "; if it cannot route, use bolt in place of neo4j."
                        : "; else check the port.");
    }

    /** A routing driver keeps the reasons as suppressed exceptions. */
    private static Stream<Throwable> causes(Throwable failure, int depth) {
        Stream<Throwable> below =
                Stream.concat(Stream.ofNullable(failure.getCause()), Stream.of(failure.getSuppressed()));
        return Stream.concat(
                Stream.of(failure), depth == 0 ? Stream.empty() : below.flatMap(each -> causes(each, depth - 1)));
    }

    static ServerFault ofWork(Neo4jException failure, Login login) {
        if (isLostConnection(failure)) {
            return new ServerFault(
                    Kind.UNREACHABLE, login.address() + ": the connection was lost. Check the server and the network.");
        }
        Kind kind = isOutOfMemory(failure) ? Kind.OUT_OF_MEMORY : Kind.REFUSED;
        String message = String.valueOf(failure.getMessage());
        Matcher statement = FROM_STATEMENT.matcher(message);
        Matcher plugin = FROM_PLUGIN.matcher(message);
        if (statement.find()) {
            return new ServerFault(kind, Texts.printable(statement.group(1), 1000));
        } else if (plugin.find()) {
            return new ServerFault(
                    kind,
                    plugin.group(1)
                            .lines()
                            .map(line -> Texts.printable(line, 5000))
                            .collect(Collectors.joining("\n")));
        } else if (kind == Kind.OUT_OF_MEMORY) {
            return new ServerFault(kind, sentence(failure) + " Add -O batchSize=auto, or a smaller batchSize.");
        } else if (failure.code().endsWith("ConstraintValidationFailed")) {
            return new ServerFault(
                    kind,
                    "an item breaks a constraint: " + sentence(failure)
                            + " Match on the constraint's keys, or change the value.");
        }
        return new ServerFault(kind, sentence(failure));
    }

    private static String sentence(Neo4jException failure) {
        String text =
                Texts.printable(String.valueOf(failure.getMessage()).strip().replaceAll("\\s+", " "), 600);
        return text.endsWith(".") ? text : text + ".";
    }
}
