package org.graphspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.Map;
import java.util.stream.Stream;
import org.graphspec.cypher.Script;
import org.graphspec.cypher.Statements;
import org.graphspec.document.Document;
import org.graphspec.document.Formats;
import org.graphspec.option.Options;
import org.graphspec.problem.Warnings;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "cypher",
        description = "Writes a script for cypher-shell that imports the document without the plugin.")
final class CypherCommand extends WritingCommand {
    @CommandLine.Option(
            names = "--single-transaction",
            description = "Puts the script between :begin and :commit. Default: each statement commits.")
    private boolean singleTransaction;

    @CommandLine.Option(
            names = "--inline",
            description = "Puts the values in the statements, for a client without :param. Slower to run.")
    private boolean inline;

    @Override
    void run(Report report, Warnings warnings) throws IOException {
        Map<String, Object> config = flags.config(Statements.OPTIONS);
        Options options = Options.of(
                config,
                Stream.concat(Formats.READ_OPTIONS.stream(), Statements.OPTIONS.stream())
                        .toList());
        try (Document document = ReadFlags.read(file, options, report::add)) {
            Script script = new Script(document, warnings);
            try (Output out = Output.open(output)) {
                script.writeTo(new OutputStreamWriter(out.stream(), UTF_8), inline, singleTransaction);
                out.commit();
            }
        }
    }
}
