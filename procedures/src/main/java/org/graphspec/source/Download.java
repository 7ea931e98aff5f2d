package org.graphspec.source;

import java.io.IOException;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Set;
import org.graphspec.model.Code;
import org.graphspec.model.Refusal;
import org.jspecify.annotations.Nullable;

/** Fetches a document into a temporary file, asking the guard before every request. */
record Download(Urls urls, Pace pace, @Nullable String accept, long maxBytes) {
    private static final int MAX_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    Urls.Fetched run(WebUrl first) {
        WebUrl url = first;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            urls.meter().checkTermination();
            try (HttpGet get = new HttpGet(url, urls.guard().allowWeb(url.plain()), pace, urls.meter())) {
                HttpReply reply = get.send(accept);
                String location = reply.header("location");
                if (!REDIRECTS.contains(reply.status()) || location.isEmpty()) {
                    return save(reply, url, first);
                }
                url = url.resolve(location);
            } catch (IOException e) {
                // TLS wraps what the socket under it throws.
                urls.meter().checkTermination();
                throw Faults.unreadable(
                        url.toString(), e instanceof UnknownHostException ? new IOException("unknown host") : e);
            }
        }
        throw Faults.of(Code.LIMIT, first + " redirects more than " + MAX_REDIRECTS + " times. Give the final URL.");
    }

    private Urls.Fetched save(HttpReply reply, WebUrl url, WebUrl first) throws IOException {
        if (reply.status() != 200 && reply.status() != 203) {
            throw noDocument(url, reply.status());
        }
        Limits.checkGrowth(0, reply.announcedSize(), maxBytes);
        String name = url.fileName().contains(".") ? url.fileName() : first.fileName();
        Source source = Source.of(
                FileBlob.copyOf(reply, maxBytes, urls.meter()),
                name,
                new Remote(url, this),
                urls.options(),
                urls.meter());
        try {
            // An archive may have been small enough until it was unpacked.
            Limits.checkCap(source.size(), maxBytes);
        } catch (Refusal tooLarge) {
            source.close();
            throw tooLarge;
        }
        String type = reply.header("content-type").split("[;,]", 2)[0];
        return new Urls.Fetched(source, type.strip().toLowerCase(Locale.ROOT));
    }

    private static Refusal noDocument(WebUrl url, int status) {
        String remedy = status == 401 || status == 403
                ? "Check the credentials in the URL."
                : status == 429 || status >= 500 ? "Try again later." : "Check the URL.";
        return Faults.of(Code.UNREADABLE, url + " answered with HTTP status " + status + ". " + remedy);
    }

    private record Remote(WebUrl url, Download download) implements Origin {
        @Override
        public String identity() {
            return url.identity();
        }

        @Override
        public Source resolve(String relative) {
            return download.run(url.resolve(relative)).source();
        }
    }
}
