package org.graphspec.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.cli.bolt.PluginRoute;
import org.graphspec.document.Formats;
import org.graphspec.item.rule.KeysOption;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "export", description = "Writes a database as a document. It needs the plugin.")
@SuppressWarnings("NullAway.Init")
final class ExportCommand extends ConnectedCommand {
    @CommandLine.Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            defaultValue = "-",
            description = "Where to write; a name that ends in .gz is compressed. Default, or -: standard output.")
    private String output;

    @CommandLine.Option(
            names = {"-t", "--to", "--format"},
            paramLabel = "FORMAT",
            description = "The output's format. Default: by the output's name, or else json.")
    private @Nullable String to;

    @CommandLine.Option(
            names = {"-c", "--config"},
            paramLabel = "JSON|FILE",
            description = "The config map of graphspec.export: a JSON object, or a file that holds one.")
    private @Nullable String config;

    @CommandLine.Option(
            names = {"-O", "--option"},
            paramLabel = "KEY=VALUE",
            description = "One option, over those of --config. The value is text or JSON. Can be repeated.")
    private Map<String, String> pairs = new LinkedHashMap<>();

    @Override
    String subject() {
        return output.equals("-") ? "<stdout>" : Report.nameOf(output);
    }

    @Override
    void run(Report report) throws IOException {
        List<Option<?>> known = new ArrayList<>(Formats.WRITE_OPTIONS);
        known.addAll(List.of(KeysOption.OPTION, Option.number("chunkSize", 1)));
        Map<String, Object> given = ReadFlags.given(config, pairs, known);
        if (to != null || !given.containsKey(Formats.FORMAT.name())) {
            given.put(Formats.FORMAT.name(), ConvertCommand.target(to, output).name());
        }
        Options.of(given, known);
        PluginRoute plugin = new PluginRoute(connect(false), progress);
        List<String> warnings = new ArrayList<>();
        try (Output out = Output.open(output)) {
            String counts = plugin.export(given, out.stream(), warnings::addAll);
            out.commit();
            progress.clear();
            report.addLines(warnings);
            command.commandLine().getErr().println(subject() + ": exported (" + counts + ")");
        }
    }
}
