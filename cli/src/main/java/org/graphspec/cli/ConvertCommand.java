package org.graphspec.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graphspec.document.Document;
import org.graphspec.document.Formats;
import org.graphspec.document.PlainItems;
import org.graphspec.document.Section;
import org.graphspec.format.Format;
import org.graphspec.format.GraphWriter;
import org.graphspec.format.WriteContext;
import org.graphspec.format.spec.SpecFormat;
import org.graphspec.item.StoredNodes;
import org.graphspec.item.rule.Policy;
import org.graphspec.item.rule.Prune;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.problem.Warnings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "convert", description = "Writes a document in another format.")
final class ConvertCommand extends WritingCommand {
    @CommandLine.Option(
            names = {"-t", "--to"},
            paramLabel = "FORMAT",
            description = "The output's format. Default: by the output's name, or else json.")
    private @Nullable String to;

    @CommandLine.Option(
            names = {"-W", "--write-option"},
            paramLabel = "KEY=VALUE",
            description = "Like --option, for the output alone.")
    private Map<String, String> writePairs = new LinkedHashMap<>();

    @Override
    void run(Report report, Warnings warnings) throws IOException {
        Format target = target(to, output);
        Map<String, Object> config = flags.config(Formats.WRITE_OPTIONS);
        Options reading = ReadFlags.select(config, Formats.READ_OPTIONS);
        Map<String, Object> forWriter = ReadFlags.typed(writePairs, Formats.WRITE_OPTIONS);
        Options.of(forWriter, Formats.WRITE_OPTIONS);
        List<String> used = names(target.writeOptions());
        Stream.concat(config.keySet().stream().filter(name -> !affectsReading(name)), forWriter.keySet().stream())
                .filter(name -> !used.contains(name))
                .forEach(name -> report.add(Problem.warning(
                        Code.IGNORED,
                        Options.place(name),
                        "this option has no effect on a conversion to " + Texts.quote(target.name()) + ".")));
        config.forEach(forWriter::putIfAbsent);
        Options writing = ReadFlags.select(forWriter, target.writeOptions());
        List<Place> usedPlaces = used.stream().map(Options::place).toList();
        Consumer<Problem> listener = problem -> {
            if (problem.code() != Code.IGNORED || !usedPlaces.contains(problem.place())) {
                report.add(problem);
            }
        };
        try (Document document = ReadFlags.read(file, reading, listener);
                Output out = Output.open(output)) {
            warnOfJobOptions(document, reading, warnings);
            GraphWriter writer =
                    target.writer(out.stream(), new WriteContext(writing, Meter.NONE, warnings, StoredNodes.NONE));
            if (SpecFormat.ALL.contains(target)) {
                PlainItems.of(document, Meter.NONE, warnings).writeTo(writer);
            } else {
                document.writeTo(writer);
            }
            out.commit();
        }
    }

    /** No format carries how to merge it, so the import of the output needs these again. */
    private static void warnOfJobOptions(Document document, Options reading, Warnings warnings) {
        if (document.options().has(Prune.OPTION)) {
            warnings.add(Code.LOSSY, Place.of("prune"), "the output deletes nothing. Give prune to its import.");
        }
        Policy ofCall = Policy.of(reading);
        if (document.sections().stream().map(Section::policy).anyMatch(policy -> !policy.mergesLike(ofCall))) {
            warnings.add(
                    Code.LOSSY,
                    Place.NOWHERE,
                    "the job sets labels, nulls or onMultipleMatches, which the output cannot say. Give them to its import.");
        }
    }

    /** The options of merging belong to the import that comes later. */
    private static boolean affectsReading(String name) {
        return names(Formats.READ_OPTIONS).contains(name)
                && (name.equals("onError") || !names(Policy.OPTIONS).contains(name));
    }

    private static List<String> names(List<Option<?>> options) {
        return options.stream().map(Option::name).toList();
    }

    static Format target(@Nullable String to, String output) {
        if (to != null) {
            return Formats.named(Options.of(Map.of(Formats.FORMAT.name(), to), List.of(Formats.FORMAT)));
        }
        String name = Output.uncompressedName(output);
        if (!name.contains(".")) {
            return SpecFormat.JSON;
        }
        return Formats.byFileName(name).stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Code.BAD_OPTION,
                        Options.place(Formats.FORMAT.name()),
                        "the name " + Texts.quote(name) + " does not tell the output's format. Give it with --to."));
    }
}
