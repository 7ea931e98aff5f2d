package org.graphspec.cli;

import org.graphspec.cli.bolt.ClientDocument;
import org.graphspec.cli.bolt.PluginRoute;
import org.graphspec.cypher.RemoteMerge;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Lists the changes that an import would make. It needs the plugin.")
@SuppressWarnings("NullAway.Init")
final class DiffCommand extends ConnectedCommand {
    @Parameters(paramLabel = "FILE", description = "The document, a job or its folder; - for standard input.")
    private String file;

    @CommandLine.Option(names = "--json", description = "Prints each change as one JSON object.")
    private boolean json;

    @Mixin
    private ReadFlags flags;

    @Override
    String subject() {
        return Report.nameOf(file);
    }

    @Override
    void run(Report report) {
        try (ClientDocument document = document(file, flags.config(RemoteMerge.OPTIONS), report)) {
            long changes = new PluginRoute(connect(false), progress)
                    .diff(document, json, command.commandLine().getOut()::println);
            progress.clear();
            command.commandLine()
                    .getErr()
                    .println(subject() + ": " + changes + (changes == 1 ? " change" : " changes"));
        }
    }
}
