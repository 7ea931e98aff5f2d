package org.graphspec.samples;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.neo4j.graphdb.GraphDatabaseService;

/** Drafts a job for tables that came without a config, shows it, and loads it. */
record Drafter(DemoServer server, PrintStream out, boolean showProgress) {
    private static final Pattern WANTS_TEMPLATE = Pattern.compile("needs? a template|give a template");

    /** Whether the file was refused only for being a table. */
    static boolean takes(Load load, Stop refusal) {
        return load.file() != null
                && load.config().isEmpty()
                && WANTS_TEMPLATE.matcher(String.valueOf(refusal.getMessage())).find();
    }

    /** It works on copies, since the job must lie beside its files. Returns the database, which it starts again. */
    GraphDatabaseService load(List<Load> tables) {
        try {
            Path folder = server.newFolder();
            for (Load table : tables) {
                Path file = Objects.requireNonNull(table.file());
                if (Files.exists(folder.resolve(file.getFileName()))) {
                    throw Stop.usage("two tables are called " + Display.text(String.valueOf(file.getFileName())) + ".");
                }
                Files.copy(file, folder.resolve(file.getFileName()));
            }
            Path root = Objects.requireNonNull(folder.getParent());
            GraphDatabaseService db = server.start(root, OptionalInt.empty());
            // In a folder only the usual extensions count, so a lone file is named itself.
            Path drafted = tables.size() == 1
                    ? folder.resolve(
                            Objects.requireNonNull(tables.get(0).file()).getFileName())
                    : folder;
            Map<String, Object> draft = suggest(db, new Load("", drafted, Map.of()).url(root));
            String job = String.valueOf(draft.get("job"));
            out.println("\nDrafted this job");
            job.lines().forEach(line -> out.println("  " + Display.plain(line)));
            lines(draft, "notes")
                    .filter(note -> !note.startsWith("Save the job"))
                    .forEach(note -> out.println("  " + Display.plain(note)));
            lines(draft, "constraints").forEach(db::executeTransactionally);
            Path file = Files.writeString(Files.createTempFile(folder, "job", ".json"), job);
            out.println("\nImporting it");
            new Importer(db, root, out, showProgress).load(new Load("the job", file, Map.of()));
            return db;
        } catch (IOException e) {
            throw Stop.failed("the tables could not be copied: " + e.getMessage());
        }
    }

    private static Map<String, Object> suggest(GraphDatabaseService db, String url) {
        try {
            return db.executeTransactionally(
                    "CALL graphspec.suggest($url, {load: true})", Map.of("url", url), result -> result.next());
        } catch (RuntimeException e) {
            throw Importer.refused(e);
        }
    }

    private static Stream<String> lines(Map<String, Object> draft, String column) {
        return draft.get(column) instanceof List<?> list ? list.stream().map(String::valueOf) : Stream.empty();
    }
}
