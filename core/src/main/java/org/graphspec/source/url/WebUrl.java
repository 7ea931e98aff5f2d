package org.graphspec.source.url;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.IDN;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.graphspec.source.UrlText;
import org.graphspec.source.blob.Limits;
import org.graphspec.source.blob.SourceFaults;

/**
 * An http or https URL, with its secrets kept apart.
 *
 * @param plain scheme, host, port and path
 * @param host in ASCII; {@link URI#getHost} knows none that has an underscore
 * @param userInfo percent-encoded, or empty
 * @param query with its question mark, or empty
 * @param headers the user's, for this origin
 */
record WebUrl(URI plain, String host, int port, String userInfo, String query, Map<String, String> headers) {
    private static final Pattern PARTS =
            Pattern.compile("(?is)(?<scheme>https?)://(?:(?<user>[^/?#]*)@)?(?<host>\\[[\\p{XDigit}:.]++]|[^:/?#@]++)"
                    + "(?::(?<port>\\d{0,5}))?(?<path>/[^?#]*+)?(?<query>\\?[^#]*+)?(?:#.*)?");
    private static final Pattern HOST = Pattern.compile("[\\w.-]++|\\[.*]");

    static WebUrl parse(String text) {
        Matcher parts = PARTS.matcher(text);
        if (text.length() > Limits.MAX_URL_LENGTH || !parts.matches()) {
            throw malformed();
        }
        try {
            String scheme = parts.group("scheme").toLowerCase(Locale.ROOT);
            String host = IDN.toASCII(parts.group("host")).toLowerCase(Locale.ROOT);
            int usual = scheme.equals("https") ? 443 : 80;
            int port = group(parts, "port").isEmpty() ? usual : Integer.parseInt(parts.group("port"));
            if (!HOST.matcher(host).matches() || port < 1 || port > 0xFFFF) {
                throw malformed();
            }
            String path = group(parts, "path").isEmpty() ? "/" : UrlText.escape(parts.group("path"));
            URI plain = URI.create(scheme + "://" + host + (port == usual ? "" : ":" + port) + path);
            return new WebUrl(
                    path.contains("/.") ? plain.normalize() : plain,
                    host,
                    port,
                    group(parts, "user"),
                    UrlText.escape(group(parts, "query")),
                    Map.of());
        } catch (IllegalArgumentException e) {
            throw malformed();
        }
    }

    private static String group(Matcher parts, String name) {
        String found = parts.group(name);
        return found == null ? "" : found;
    }

    /** It shows nothing of the URL, since there is no telling which part is a password. */
    private static Refusal malformed() {
        return SourceFaults.of(
                Code.BAD_VALUE,
                "the URL is malformed or too long. Write it like https://host/path, and percent-encode any /, ? or #"
                        + " in a password.");
    }

    WebUrl sending(Map<String, String> given) {
        return new WebUrl(plain, host, port, userInfo, query, given);
    }

    boolean isSecure() {
        return plain.getScheme().equals("https");
    }

    /** Where a redirect or a reference leads. User info and headers go along only to the same scheme, host and port. */
    WebUrl resolve(String reference) {
        String origin = plain.getScheme() + "://" + plain.getRawAuthority();
        String path = plain.getRawPath();
        String absolute;
        if (UrlText.hasScheme(reference)) {
            absolute = reference;
        } else if (reference.startsWith("/")) {
            absolute = (reference.startsWith("//") ? plain.getScheme() + ":" : origin) + reference;
        } else {
            absolute = origin
                    + (reference.startsWith("?") ? path : path.substring(0, path.lastIndexOf('/') + 1))
                    + reference;
        }
        String scheme = absolute.substring(0, absolute.indexOf(':')).toLowerCase(Locale.ROOT);
        if (!scheme.equals("https") && !scheme.equals(plain.getScheme())) {
            throw SourceFaults.of(
                    Code.FORBIDDEN,
                    this + " leads to a URL with the scheme " + Texts.quote(scheme) + ", which is not allowed from "
                            + plain.getScheme() + ". Load that URL itself if you trust it.");
        }
        WebUrl next = parse(absolute);
        boolean sameOrigin = next.isSecure() == isSecure() && next.host.equals(host) && next.port == port;
        String user = next.userInfo.isEmpty() ? userInfo : next.userInfo;
        return sameOrigin ? new WebUrl(next.plain, host, port, user, next.query, headers) : next;
    }

    String fileName() {
        String path = plain.getRawPath();
        return UrlText.unescape(path.substring(path.lastIndexOf('/') + 1).split(";", 2)[0]);
    }

    /** A digest stands for the query, in the fragment, where it does not change how relative references resolve. */
    String identity() {
        return query.isEmpty() ? plain.toString() : plain + "#" + UUID.nameUUIDFromBytes(query.getBytes(UTF_8));
    }

    /** For messages. */
    @Override
    public String toString() {
        return "'" + Texts.printable(UrlText.withoutSecrets(plain.toString()), 300) + "'";
    }
}
