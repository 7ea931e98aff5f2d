package org.graphspec.procedure;

import java.net.InetAddress;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.url.UrlGuard;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.security.URLAccessChecker;
import org.neo4j.graphdb.security.URLAccessValidationError;

/** The rules of LOAD CSV. Neo4j's checker knows the privileges and the blocklist, but not the settings for files. */
final class ServerUrlGuard implements UrlGuard {
    private final URLAccessChecker checker;
    private final Supplier<FileSettings> askSettings;
    private final Predicate<String> hostExists;
    private @Nullable FileSettings settings;

    ServerUrlGuard(GraphDatabaseService db, URLAccessChecker checker) {
        this(checker, () -> FileSettings.of(db), ServerUrlGuard::resolves);
    }

    ServerUrlGuard(URLAccessChecker checker, Supplier<FileSettings> askSettings, Predicate<String> hostExists) {
        this.checker = checker;
        this.askSettings = askSettings;
        this.hostExists = hostExists;
    }

    @Override
    public Optional<Path> allowFile(URI url) {
        try {
            checker.checkURL(url.toURL());
        } catch (URLAccessValidationError | MalformedURLException e) {
            throw refused("files", e);
        }
        if (settings == null) {
            settings = askSettings.get();
        }
        return settings.directory();
    }

    @Override
    public String allowWeb(URI url) {
        try {
            return checker.checkURL(url.toURL()).getHost();
        } catch (URLAccessValidationError | MalformedURLException e) {
            // The checker throws the same for a name that it cannot resolve as for one that it forbids.
            String host = url.getRawAuthority().replaceFirst(":\\d+$", "");
            if (!hostExists.test(host)) {
                throw new Refusal(
                        Code.UNREADABLE,
                        Place.NOWHERE,
                        "the host " + Texts.quote(host)
                                + " is unknown. Check its spelling, and that the Neo4j server can resolve it.");
            }
            throw refused("from " + Texts.quote(url.getRawAuthority()), e);
        }
    }

    private static boolean resolves(String host) {
        try {
            return InetAddress.getAllByName(host).length > 0;
        } catch (UnknownHostException e) {
            return false;
        }
    }

    private static Refusal refused(String what, Exception cause) {
        return new Refusal(
                Code.FORBIDDEN,
                Place.NOWHERE,
                "Neo4j refuses to load " + what + ": " + Texts.printable(String.valueOf(cause.getMessage()), 300)
                        + ". Check the URL, the LOAD privilege and the server's IP blocklist.");
    }
}
