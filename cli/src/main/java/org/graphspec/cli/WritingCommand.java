package org.graphspec.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import org.graphspec.problem.Refusal;
import org.graphspec.problem.Warnings;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that reads one document and writes one output. */
@SuppressWarnings("NullAway.Init")
abstract class WritingCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec command;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            defaultValue = "-",
            description = "The document. Default, or -: standard input.")
    String file;

    @CommandLine.Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            defaultValue = "-",
            description = "Where to write; a name that ends in .gz is compressed. Default, or -: standard output.")
    String output;

    @Mixin
    ReadFlags flags;

    abstract void run(Report report, Warnings warnings) throws IOException;

    @Override
    public final Integer call() {
        Report report = new Report(command.commandLine().getErr(), Report.nameOf(file), Refusal.LISTED);
        Warnings warnings = new Warnings();
        try {
            run(report, warnings);
            report.addAll(warnings);
        } catch (Refusal refusal) {
            report.refused(refusal);
        } catch (IOException e) {
            return unwritable(e);
        } catch (UncheckedIOException e) {
            return unwritable(requireNonNull(e.getCause()));
        }
        return report.finish();
    }

    private int unwritable(IOException e) {
        return unwritable(
                output.equals("-") ? "<stdout>" : Report.nameOf(output),
                e,
                command.commandLine().getErr());
    }

    static int unwritable(String name, IOException e, PrintWriter err) {
        err.println(name + ": error: the output cannot be written: " + Output.reason(e) + ".");
        return Exit.FILE;
    }
}
