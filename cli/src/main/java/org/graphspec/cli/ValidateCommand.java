package org.graphspec.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.graphspec.document.Document;
import org.graphspec.document.Formats;
import org.graphspec.option.Options;
import org.graphspec.problem.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "validate", description = "Lists every problem that can be found without a database.")
@SuppressWarnings("NullAway.Init")
final class ValidateCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec command;

    @Parameters(paramLabel = "FILE", defaultValue = "-", description = "The documents. Default, or -: standard input.")
    private List<String> files;

    @Mixin
    private ReadFlags flags;

    @Override
    public Integer call() {
        int exitCode = Exit.DONE;
        Options options = null;
        for (String file : files) {
            Report report = new Report(command.commandLine().getErr(), Report.nameOf(file), Long.MAX_VALUE);
            try {
                options = options != null ? options : ReadFlags.select(flags.config(List.of()), Formats.READ_OPTIONS);
                validate(file, options, report);
            } catch (Refusal refusal) {
                report.refused(refusal);
            }
            exitCode = Math.max(exitCode, report.finish());
            if (options == null) {
                break;
            }
        }
        return exitCode;
    }

    private void validate(String file, Options options, Report report) {
        try (Document document = ReadFlags.read(file, options, report::add)) {
            long nodes = document.nodeNumbers().filter(number -> number >= 0).count();
            command.commandLine()
                    .getOut()
                    .println(Report.nameOf(file) + ": valid (nodes: " + nodes + ", relationships: "
                            + (document.size() - nodes)
                            + (document.skipped() == 0 ? "" : ", skipped: " + document.skipped()) + ")");
        }
    }
}
