package org.graphspec.cli;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.graphspec.cli.bolt.BoltServer;
import org.graphspec.cli.bolt.ClientDocument;
import org.graphspec.cli.bolt.CypherRoute;
import org.graphspec.cli.bolt.ImportSummary;
import org.graphspec.cli.bolt.PluginRoute;
import org.graphspec.cypher.RemoteMerge;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Merges a document into a database, with or without the plugin there.")
@SuppressWarnings("NullAway.Init")
final class ImportCommand extends ConnectedCommand {
    /** In lower case, as they are typed. */
    enum Via {
        plugin,
        cypher
    }

    @Parameters(paramLabel = "FILE", description = "The document, a job or its folder; - for standard input.")
    private String file;

    @CommandLine.Option(
            names = "--via",
            paramLabel = "plugin|cypher",
            description = "Default: the plugin if the server has it. Both give the same graph.")
    private @Nullable Via via;

    @CommandLine.Option(
            names = "--create-constraints",
            description = "First creates the uniqueness constraints that the match keys want.")
    private boolean createConstraints;

    @CommandLine.Option(names = "--dry-run", description = "Gives the summary, and keeps nothing.")
    private boolean dryRun;

    @CommandLine.Option(names = "--json", description = "Prints the summary as one JSON object.")
    private boolean json;

    @Mixin
    private ReadFlags flags;

    @Override
    String subject() {
        return Report.nameOf(file);
    }

    @Override
    void run(Report report) {
        Map<String, Object> config = flags.config(RemoteMerge.OPTIONS);
        if (dryRun) {
            config.put(RemoteMerge.DRY_RUN.name(), true);
        }
        Set<String> told = new HashSet<>();
        Consumer<List<String>> warn = lines -> {
            progress.clear();
            report.addLines(lines.stream().filter(line -> !told.contains(line)).toList());
            told.addAll(lines);
        };
        try (ClientDocument document = document(file, config, report)) {
            ImportSummary summary = load(document, warn);
            warn.accept(summary.warnings());
            PrintWriter out = command.commandLine().getOut();
            (json ? List.of(summary.json()) : summary.lines()).forEach(out::println);
            if (document.isDryRun() && !json) {
                out.println("This was a dry run: nothing was kept.");
            }
        }
    }

    private ImportSummary load(ClientDocument document, Consumer<List<String>> warn) {
        BoltServer server = connect(true);
        CypherRoute cypher = new CypherRoute(server, progress);
        if (via == Via.cypher || (via == null && !server.hasPlugin())) {
            return cypher.load(document, createConstraints, warn);
        }
        PluginRoute plugin = new PluginRoute(server, progress);
        if (createConstraints) {
            cypher.createConstraints(document);
        }
        return plugin.load(document);
    }
}
