package org.graphspec.source.url;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Origin;
import org.graphspec.source.Source;
import org.graphspec.source.blob.FileBlob;
import org.graphspec.source.blob.Limits;
import org.graphspec.source.blob.SourceFaults;
import org.jspecify.annotations.Nullable;

/** Fetches a document into a temporary file, asking the guard before every request. */
record Download(Urls urls, Pace pace, @Nullable String accept, long maxBytes) {
    private static final int MAX_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Pattern CODING = Pattern.compile("\\b(?:gzip|deflate|br|zstd|compress)\\b");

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
                throw SourceFaults.unreadable(url.toString(), HttpReply.reworded(e));
            }
        }
        throw SourceFaults.of(
                Code.LIMIT, first + " redirects more than " + MAX_REDIRECTS + " times. Give the final URL.");
    }

    private Urls.Fetched save(HttpReply reply, WebUrl url, WebUrl first) throws IOException {
        if (reply.status() != 200 && reply.status() != 203) {
            throw noDocument(url, reply.status());
        }
        Limits.checkGrowth(0, reply.announcedSize(), maxBytes);
        String name = url.fileName().contains(".") ? url.fileName() : first.fileName();
        Source.Delivery delivery = delivery(reply, url);
        Source source = Source.of(
                FileBlob.copyOf(reply.body(), maxBytes, urls.meter()),
                delivery,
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

    /** Gzip is told by its content. What is no coding at all is passed over: servers put such things as UTF-8 there. */
    private static Source.Delivery delivery(HttpReply reply, WebUrl url) {
        List<String> codings = CODING.matcher(reply.header("content-encoding").toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
        if (codings.equals(List.of("deflate"))) {
            return Source.Delivery.DEFLATED;
        }
        if (!codings.stream().allMatch("gzip"::equals)) {
            throw SourceFaults.of(
                    Code.ARCHIVE,
                    url + " came with the Content-Encoding " + Texts.quote(String.join(", ", codings))
                            + ", which is not read. Have the server send it plain, or with one of gzip and deflate.");
        }
        return reply.isOpenEnded() ? Source.Delivery.OPEN_ENDED : Source.Delivery.WHOLE;
    }

    private static Refusal noDocument(WebUrl url, int status) {
        String remedy = status == 401 || status == 403
                ? "Check the credentials, in the URL or in headers."
                : status == 429 || status >= 500 ? "Try again later." : "Check the URL.";
        return SourceFaults.of(Code.UNREADABLE, url + " answered with HTTP status " + status + ". " + remedy);
    }

    private record Remote(WebUrl url, Download download) implements Origin {
        @Override
        public String identity() {
            return url.identity();
        }

        @Override
        public Source resolve(String relative, Options own) {
            // Headers are set before the step, so that a document's own go to no other server either.
            WebUrl next = own.find(Source.HEADERS).map(url::sending).orElse(url).resolve(relative);
            return new Download(download.urls.under(own), download.pace, download.accept, download.maxBytes)
                    .run(next)
                    .source();
        }

        @Override
        public List<String> list(String folder) {
            throw SourceFaults.of(
                    Code.UNSUPPORTED,
                    "a web server's files cannot be listed. Name each one, and write %2A for a * in a name.");
        }
    }
}
