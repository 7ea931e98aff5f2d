package org.graphspec.source.url;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;

/** A server's rules on which URLs its caller may load. No URL given here has user info or a query. */
public interface UrlGuard {
    /**
     * Allows a {@code file:} URL.
     *
     * @return the directory that holds all files that may be read; empty if the server confines none
     * @throws Refusal if it is not allowed
     */
    Optional<Path> allowFile(URI url);

    /**
     * Allows one request over http or https.
     *
     * @return the host to connect to: the address that was checked, so that a second look-up cannot give another
     * @throws Refusal if it is not allowed
     */
    String allowWeb(URI url);
}
