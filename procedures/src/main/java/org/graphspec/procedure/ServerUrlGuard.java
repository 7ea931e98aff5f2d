package org.graphspec.procedure;

import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphspec.model.Code;
import org.graphspec.model.Place;
import org.graphspec.model.Refusal;
import org.graphspec.model.Texts;
import org.graphspec.source.UrlGuard;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.security.URLAccessChecker;
import org.neo4j.graphdb.security.URLAccessValidationError;

/** The rules of LOAD CSV. Neo4j's checker knows the privileges and the blocklist, but not the settings for files. */
final class ServerUrlGuard implements UrlGuard {
    private static final String DIRECTORY = "server.directories.import";
    private static final String ALLOW_FILES = "dbms.security.allow_csv_import_from_file_urls";
    private static final List<String> SETTINGS = List.of(DIRECTORY, ALLOW_FILES);

    private final Transaction tx;
    private final URLAccessChecker checker;
    /** An unset setting is empty; one that the caller may not see is absent. */
    private final Map<String, String> settings = new HashMap<>();

    ServerUrlGuard(Transaction tx, URLAccessChecker checker) {
        this.tx = tx;
        this.checker = checker;
    }

    @Override
    public Optional<Path> allowFile(URI url) {
        check(url, "files");
        if (!Boolean.parseBoolean(setting(ALLOW_FILES))) {
            throw forbidden("file URLs are turned off on this server. Set " + ALLOW_FILES
                    + "=true, or pass the document to graphspec.import.");
        }
        String directory = setting(DIRECTORY);
        return directory.isEmpty() ? Optional.empty() : Optional.of(Path.of(directory));
    }

    @Override
    public String allowWeb(URI url) {
        return check(url, "from " + Texts.quote(url.getRawAuthority())).getHost();
    }

    private URL check(URI url, String what) {
        try {
            return checker.checkURL(url.toURL());
        } catch (URLAccessValidationError | MalformedURLException e) {
            throw forbidden(
                    "Neo4j refuses to load " + what + ": " + Texts.printable(String.valueOf(e.getMessage()), 300)
                            + ". Check the URL, the LOAD privilege and the server's IP blocklist.");
        }
    }

    private String setting(String name) {
        if (settings.isEmpty()) {
            try (Result rows = tx.execute("SHOW SETTINGS $names YIELD name, value", Map.of("names", SETTINGS))) {
                rows.forEachRemaining(row -> settings.put(text(row.get("name")), text(row.get("value"))));
            }
        }
        String value = settings.get(name);
        if (value == null) {
            throw forbidden("a file URL needs the setting " + name + ", which this user may not see. Grant SHOW SETTING"
                    + " for it, or pass the document to graphspec.import.");
        }
        return value;
    }

    private static String text(@Nullable Object value) {
        return value == null ? "" : value.toString();
    }

    private static Refusal forbidden(String message) {
        return new Refusal(Code.FORBIDDEN, Place.NOWHERE, message);
    }
}
