package org.graphspec.source.url;

import java.util.Locale;
import java.util.Map;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.source.Source;
import org.graphspec.source.UrlText;
import org.graphspec.source.blob.Limits;
import org.graphspec.source.blob.SourceFaults;
import org.jspecify.annotations.Nullable;

/** Opens file, http and https URLs under a server's rules. */
public record Urls(UrlGuard guard, Options options, Meter meter) {
    /**
     * An opened URL. The caller closes it.
     *
     * @param contentType the media type in lower case and without parameters; empty for a file, or if none was sent
     */
    public record Fetched(Source source, String contentType) implements AutoCloseable {
        @Override
        public void close() {
            source.close();
        }
    }

    Urls under(Options own) {
        return new Urls(guard, options.under(own), meter);
    }

    /** See {@link #fetch}. */
    public Source open(String url) {
        return fetch(url, null, Limits.MAX_BYTES).source();
    }

    /**
     * Opens a file, or downloads a document whole.
     *
     * @param accept the value of the Accept header
     * @param maxBytes whole MiB; a download stops and is refused as soon as it is known to be larger
     * @throws Refusal if it is forbidden or cannot be read; the message has neither user info nor query
     */
    public Fetched fetch(String url, @Nullable String accept, long maxBytes) {
        String text = url.strip();
        if (!UrlText.hasScheme(text)) {
            throw SourceFaults.of(
                    Code.WRONG_TYPE,
                    "this is not a URL. Write file:///name.json for a file in the import directory, or an http or"
                            + " https URL; a document itself goes to graphspec.import.");
        }
        String scheme = text.substring(0, text.indexOf(':')).toLowerCase(Locale.ROOT);
        return switch (scheme) {
            case "file" -> new Fetched(ImportFile.open(text, this), "");
            case "http", "https" ->
                new Download(this, Pace.STANDARD, accept, maxBytes)
                        .run(WebUrl.parse(text).sending(options.get(Source.HEADERS, Map.of())));
            default ->
                throw SourceFaults.of(
                        Code.FORBIDDEN,
                        "the URL scheme " + Texts.quote(scheme) + " is not allowed. Use file, http or https.");
        };
    }
}
