package org.graphspec.cli.bolt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;
import org.graphspec.source.blob.SourceFaults;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Values;

/** Has the plugin do the work. It gets the files themselves, so all is as in {@code graphspec.load}. */
public record PluginRoute(BoltServer server, ProgressLine progress) {
    private static final int PIECE_BYTES = 1 << 20;
    private static final int EXPORT_CHUNK_ITEMS = 1_000;
    private static final long LOOK_MILLIS = 500;
    private static final Pattern ITEMS = Pattern.compile("(\\d{1,18}) of (\\d{1,18}) items");

    public PluginRoute {
        if (!server.hasPlugin()) {
            throw new ServerFault(
                    ServerFault.Kind.NO_PLUGIN,
                    "this needs the plugin, which the server lacks, has in an older version or does not let you run."
                            + " Put this jar in its plugins folder. Without it, import works --via cypher, with"
                            + " --dry-run too.");
        }
    }

    public ImportSummary load(ClientDocument document) {
        Map<String, Path> files = document.files(server);
        Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        int[] attempts = {0};
        try {
            BoltServer.Retry retry = document.isBatched() ? BoltServer.Retry.IF_TOLD : BoltServer.Retry.IF_ROLLED_BACK;
            server.transaction(true, retry, tx -> {
                if (attempts[0]++ > 0 && document.isBatched()) {
                    progress.say("graphspec: note: starting again after a passing fault. What earlier batches wrote"
                            + " will count as unchanged.");
                }
                String url = upload(tx, files) + "/" + document.path();
                return watched(() -> tx.rows(
                        "CALL graphspec.load($url, $config)",
                        Map.of("url", url, "config", document.config()),
                        summary::putAll));
            });
        } catch (ServerFault fault) {
            throw withWhatStays(fault, document);
        }
        return new ImportSummary(summary);
    }

    /** The plugin's own messages say which batches stay. */
    private ServerFault withWhatStays(ServerFault fault, ClientDocument document) {
        boolean cutOff = fault.kind() == ServerFault.Kind.UNREACHABLE || fault.kind() == ServerFault.Kind.STOPPED;
        if (document.isBatched()) {
            return cutOff ? fault.withNote("The batches that were committed stay. " + CypherRoute.REMEDY) : fault;
        }
        return cutOff ? fault.withNote(CypherRoute.ofOneTransaction(server)) : fault;
    }

    /** Prints each change as a line of text or of JSON, and gives their number. */
    public long diff(ClientDocument document, boolean asJson, Consumer<String> lines) {
        Map<String, Path> files = document.files(server);
        Map<String, Object> config = new LinkedHashMap<>(document.config());
        config.put("load", true);
        long[] changes = {0};
        server.transaction(false, BoltServer.Retry.NEVER, tx -> {
            String url = upload(tx, files) + "/" + document.path();
            progress.show("comparing");
            tx.rows("CALL graphspec.diff($url, $config)", Map.of("url", url, "config", config), row -> {
                progress.clear();
                changes[0]++;
                lines.accept(asJson ? BoltValues.toJson(row) : describe(row));
            });
            return true;
        });
        return changes[0];
    }

    private static String describe(Map<String, @Nullable Object> change) {
        String sides = Stream.of("before", "after")
                .map(change::get)
                .filter(Objects::nonNull)
                .map(side -> BoltValues.toJson(new TreeMap<>((Map<?, ?>) side)))
                .collect(Collectors.joining(" -> "));
        return Texts.printable(
                change.get("path") + ": " + change.get("action") + " " + change.get("entity") + " " + sides,
                Integer.MAX_VALUE);
    }

    /** Writes the database to {@code out} piece by piece, and gives the counts in words. */
    public String export(Map<String, Object> given, OutputStream out, Consumer<List<String>> warnings) {
        Map<String, Object> config = new LinkedHashMap<>(given);
        config.putIfAbsent("chunkSize", EXPORT_CHUNK_ITEMS);
        long[] counts = {0, 0, 0};
        server.transaction(false, BoltServer.Retry.NEVER, tx -> {
            for (String pattern : progress.isShown() ? List.of("()", "()-->()") : List.<String>of()) {
                tx.run("MATCH " + pattern + " RETURN count(*)", Map.of(), count -> counts[2] += (Long) count);
            }
            tx.rows("CALL graphspec.export($config)", Map.of("config", config), row -> {
                Object piece = row.get("document");
                try {
                    out.write(
                            piece instanceof byte[] bytes
                                    ? bytes
                                    : String.valueOf(piece).getBytes(UTF_8));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                counts[0] += (Long) requireNonNull(row.get("nodes"));
                counts[1] += (Long) requireNonNull(row.get("relationships"));
                progress.show(counts[0] + counts[1], counts[2], "items");
                warnings.accept(Option.asTexts(requireNonNull(row.get("warnings"))));
            });
            return true;
        });
        return "nodes: " + counts[0] + ", relationships: " + counts[1];
    }

    /** One transaction keeps all pieces, and the call that reads them, on one member of a cluster. */
    private String upload(BoltTransaction tx, Map<String, Path> files) {
        long total = files.values().stream()
                .mapToLong(file -> file.toFile().length())
                .sum();
        long sent = 0;
        Map<String, Object> parameters = new HashMap<>(Map.of("upload", Values.NULL));
        for (Map.Entry<String, Path> file : files.entrySet()) {
            parameters.put("path", file.getKey());
            try (InputStream in = Files.newInputStream(file.getValue())) {
                byte[] piece;
                do {
                    piece = in.readNBytes(PIECE_BYTES);
                    parameters.put("bytes", piece);
                    tx.run(
                            "CALL graphspec.upload($path, $bytes, $upload) YIELD upload RETURN upload",
                            parameters,
                            url -> parameters.put("upload", url));
                    sent += piece.length;
                    progress.show(sent >> 20, total >> 20, "MiB to send");
                } while (piece.length == PIECE_BYTES);
            } catch (IOException e) {
                throw SourceFaults.unreadable("the file " + Texts.quote(file.getKey()), e);
            }
        }
        return String.valueOf(parameters.get("upload"));
    }

    /** Shows what the import tells SHOW TRANSACTIONS while it runs. */
    private boolean watched(Runnable work) {
        CountDownLatch done = new CountDownLatch(1);
        if (progress.isShown()) {
            Thread watcher = new Thread(() -> watch(done), "graphspec-progress");
            watcher.setDaemon(true);
            watcher.start();
        }
        try {
            work.run();
            return true;
        } finally {
            synchronized (progress) {
                done.countDown();
            }
        }
    }

    private void watch(CountDownLatch done) {
        try {
            while (!done.await(LOOK_MILLIS, TimeUnit.MILLISECONDS)) {
                Matcher items = ITEMS.matcher(server.status().orElse(""));
                synchronized (progress) {
                    if (done.getCount() > 0 && items.find()) {
                        progress.show(Long.parseLong(items.group(1)), Long.parseLong(items.group(2)), "items");
                    } else if (done.getCount() > 0) {
                        progress.show("reading the document");
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
