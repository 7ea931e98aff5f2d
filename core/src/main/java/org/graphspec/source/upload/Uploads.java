package org.graphspec.source.upload;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.graphspec.source.blob.SourceFaults;
import org.jspecify.annotations.Nullable;

/** The uploads that wait on this server. Only who began one knows its URL, and it can be read once. */
public final class Uploads {
    static final String SCHEME = "upload:";

    private static final int MAX_WAITING = 64;
    private static final int IDLE_MINUTES = 2;
    private static final Map<String, Waiting> WAITING = new HashMap<>();

    private static final class Waiting {
        final Upload upload = new Upload();
        long pieces;
        boolean gone;
    }

    private Uploads() {}

    /** Gives the URL of a new upload. */
    public static String begin() {
        String url = SCHEME + UUID.randomUUID();
        Waiting waiting = new Waiting();
        synchronized (WAITING) {
            if (WAITING.size() == MAX_WAITING) {
                throw SourceFaults.of(
                        Code.LIMIT,
                        MAX_WAITING + " uploads are waiting already. Try again in " + 2 * IDLE_MINUTES + " minutes.");
            }
            WAITING.put(url, waiting);
        }
        dropWhenIdle(url, waiting, 0);
        return url;
    }

    /** Adds bytes to the end of a file, and gives its size. A failure ends the upload. */
    public static long append(String url, String path, byte[] bytes) {
        Waiting waiting = find(url);
        synchronized (waiting) {
            if (waiting.gone) {
                throw missing();
            }
            waiting.pieces++;
            try {
                return waiting.upload.append(path, bytes);
            } catch (Refusal refusal) {
                remove(url, waiting).close();
                throw refusal;
            }
        }
    }

    /** Takes the upload that a URL leads into, for the caller to close. Null for any other kind of URL. */
    public static @Nullable Upload take(String documentUrl) {
        if (!documentUrl.startsWith(SCHEME)) {
            return null;
        }
        String[] parts = documentUrl.split("/", 2);
        Waiting waiting = find(parts[0]);
        synchronized (waiting) {
            if (waiting.gone) {
                throw missing();
            }
            waiting.upload.startAt(parts.length == 2 ? parts[1] : "");
            return remove(parts[0], waiting);
        }
    }

    private static Waiting find(String url) {
        synchronized (WAITING) {
            return Optional.ofNullable(WAITING.get(url)).orElseThrow(Uploads::missing);
        }
    }

    private static Upload remove(String url, Waiting waiting) {
        waiting.gone = true;
        synchronized (WAITING) {
            WAITING.remove(url);
        }
        return waiting.upload;
    }

    private static void dropWhenIdle(String url, Waiting waiting, long piecesBefore) {
        CompletableFuture.delayedExecutor(IDLE_MINUTES, TimeUnit.MINUTES, Runnable::run)
                .execute(() -> {
                    synchronized (waiting) {
                        if (!waiting.gone && waiting.pieces == piecesBefore) {
                            remove(url, waiting).close();
                        } else if (!waiting.gone) {
                            dropWhenIdle(url, waiting, waiting.pieces);
                        }
                    }
                });
    }

    private static Refusal missing() {
        return SourceFaults.of(
                Code.UNREADABLE,
                "this server has no such upload. One is read once, and dropped after " + IDLE_MINUTES
                        + " idle minutes. Upload and load in one transaction.");
    }
}
