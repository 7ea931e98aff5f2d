package org.graphspec.cli.bolt;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graphspec.cypher.RemoteMerge;
import org.graphspec.cypher.remote.KeyIndexes;
import org.graphspec.cypher.remote.RemoteTransaction;
import org.graphspec.document.Document;
import org.graphspec.model.Texts;
import org.graphspec.problem.Refusal;
import org.graphspec.problem.Warnings;
import org.jspecify.annotations.Nullable;

/** Imports with plain Cypher. The document is read here, and the server gets its items. */
public final class CypherRoute {
    static final String REMEDY =
            "Run the import again to finish it; items that cannot be repeated, such as those with match: false, are then created again.";

    private final BoltServer server;
    private final ProgressLine progress;
    private final Map<String, Long> counts = new HashMap<>();
    private long batches;

    public CypherRoute(BoltServer server, ProgressLine progress) {
        this.server = server;
        this.progress = progress;
        Stream.of(
                        "nodesCreated",
                        "nodesDeleted",
                        "relationshipsCreated",
                        "relationshipsDeleted",
                        "labelsAdded",
                        "labelsRemoved")
                .forEach(column -> counts.put(column, 0L));
    }

    /** Creates the constraints that the document's keys want, for either route. A dry run only names them. */
    public void createConstraints(ClientDocument given) {
        progress.show("reading the document");
        try (Document document = given.read(server)) {
            createConstraints(document, given.isDryRun());
        }
    }

    private void createConstraints(Document document, boolean dryRun) {
        List<String> statements = server.reads().run(KeyIndexes::new).missing(document);
        for (String statement : statements) {
            progress.say("graphspec: note: " + (dryRun ? "would run " : "running ") + Texts.printable(statement, 1000));
            if (!dryRun) {
                runAlone(statement);
            }
        }
        if (!dryRun && statements.stream().anyMatch(statement -> statement.startsWith("CREATE INDEX"))) {
            runAlone("CALL db.awaitIndexes(3600)");
        }
    }

    private void runAlone(String statement) {
        try {
            server.transaction(true, BoltServer.Retry.IF_ROLLED_BACK, tx -> {
                tx.run(statement, Map.of(), none -> {});
                return true;
            });
        } catch (ServerFault fault) {
            throw fault.withNote("Nothing was imported. Mend that, or leave out --create-constraints.");
        }
    }

    /** Tells {@code early} the warnings that are known before the first write, as they may be a reason to stop */
    public ImportSummary load(ClientDocument given, boolean createConstraints, Consumer<List<String>> early) {
        long started = System.nanoTime();
        progress.show("reading the document");
        try (Document document = given.read(server)) {
            if (createConstraints) {
                createConstraints(document, given.isDryRun());
            }
            Warnings warnings = new Warnings();
            warnings.addAll(document.warnings());
            warnOfScans(document, warnings);
            early.accept(warnings.lines());
            RemoteMerge merge = given.isBatched() ? inBatches(document) : inOneTransaction(document, !given.isDryRun());
            warnings.addAll(merge.warnings());
            Map<String, @Nullable Object> columns = new LinkedHashMap<>();
            ImportSummary.COUNTS.forEach(column -> columns.put(column, counts.get(column)));
            columns.put("skipped", merge.skipped());
            columns.put("batches", given.isBatched() ? batches : 1);
            columns.put("warnings", warnings.lines());
            // The nodes that a dry run made are gone, and their ids will be given out again.
            columns.put("nodeIds", given.isDryRun() && !merge.nodeIds().isEmpty() ? null : merge.nodeIds());
            columns.put("timeMillis", TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started));
            return new ImportSummary(columns);
        }
    }

    private void warnOfScans(Document document, Warnings warnings) {
        try {
            server.reads().run(KeyIndexes::new).warnOfScans(document, warnings);
        } catch (ServerFault fault) {
            // A user may import without the right to list indexes.
            if (fault.kind() != ServerFault.Kind.REFUSED) {
                throw fault;
            }
        }
    }

    private RemoteMerge inOneTransaction(Document document, boolean commits) {
        try {
            return server.transaction(commits, BoltServer.Retry.IF_ROLLED_BACK, tx -> {
                RemoteMerge merge = merge(document, new RemoteTransaction.Runner() {
                    @Override
                    public <T> T run(Function<RemoteTransaction, T> work) {
                        return work.apply(tx);
                    }
                });
                merge.run();
                progress.show(commits ? "committing" : "rolling back");
                counts.replaceAll((column, earlier) -> tx.counts.getOrDefault(column, 0L));
                return merge;
            });
        } catch (ServerFault fault) {
            throw fault.withNote(ofOneTransaction(server));
        }
    }

    static String ofOneTransaction(BoltServer server) {
        return server.commitIsUnknown()
                ? "The commit was under way, so either all was written or nothing. Look before you run it again."
                : "Nothing was written.";
    }

    private RemoteMerge inBatches(Document document) {
        RemoteMerge merge = merge(document, new RemoteTransaction.Runner() {
            @Override
            public <T> T run(Function<RemoteTransaction, T> work) {
                Map<String, Long> changed = new HashMap<>();
                T result = server.transaction(true, BoltServer.Retry.IF_ROLLED_BACK, tx -> {
                    T done = work.apply(tx);
                    changed.clear();
                    changed.putAll(tx.counts);
                    return done;
                });
                changed.forEach((column, count) -> counts.merge(column, count, Long::sum));
                // The pruning's reads are no batches.
                if (result instanceof Boolean ? changed.values().stream().anyMatch(count -> count > 0) : true) {
                    batches++;
                }
                return result;
            }
        });
        try {
            merge.run();
            return merge;
        } catch (ServerFault fault) {
            throw fault.withNote(committed(merge));
        } catch (Refusal refusal) {
            progress.say("graphspec: note: " + committed(merge));
            throw refusal;
        }
    }

    private String committed(RemoteMerge merge) {
        String unknown =
                server.commitIsUnknown() ? " The commit of the next was under way, and may have happened." : "";
        return batches == 0
                ? "No batch was committed." + unknown
                : batches + (batches == 1 ? " batch was" : " batches were") + " committed: " + merge.extent() + "."
                        + unknown + " " + REMEDY;
    }

    private RemoteMerge merge(Document document, RemoteTransaction.Runner transactions) {
        progress.show(0, document.size(), "items");
        return new RemoteMerge(document, transactions, items -> progress.show(items, document.size(), "items"));
    }
}
