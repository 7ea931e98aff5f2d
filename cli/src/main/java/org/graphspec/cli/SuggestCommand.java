package org.graphspec.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.graphspec.model.Meter;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;
import org.graphspec.suggest.Suggestion;
import org.graphspec.suggest.table.TableFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "suggest", description = "Drafts a job for tables. Notes and constraints go to standard error.")
@SuppressWarnings("NullAway.Init")
final class SuggestCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec command;

    @Parameters(
            paramLabel = "FILE",
            defaultValue = "-",
            description = "Tables, or a folder or zip of them. Default, or -: standard input.")
    private List<String> files;

    @CommandLine.Option(
            names = {"-O", "--option"},
            paramLabel = "KEY=VALUE",
            description = "What need not be guessed: encoding, delimiter, quote, header, skipRows, nullValues or rows.")
    private Map<String, String> pairs = new LinkedHashMap<>();

    @Override
    public Integer call() {
        PrintWriter err = command.commandLine().getErr();
        List<TableFile> opened = new ArrayList<>();
        String current = "graphspec";
        try {
            Options options = Options.of(ReadFlags.typed(pairs, Suggestion.OPTIONS), Suggestion.OPTIONS);
            for (String file : files) {
                current = Report.nameOf(file);
                opened.add(new TableFile("", ReadFlags.open(file, options)));
            }
            current = "graphspec";
            String where = name(opened);
            Suggestion draft = Suggestion.of(opened, options, Meter.NONE);
            command.commandLine().getOut().print(draft.job());
            draft.notes().forEach(err::println);
            if (!draft.constraints().isEmpty()) {
                err.println("\nRun these first:");
                draft.constraints().forEach(statement -> err.println(statement + ";"));
            }
            err.print(where.isEmpty() ? "" : "\nSave the job in " + where + ", where its urls start.\n");
            return command.commandLine().getOut().checkError() ? Exit.FILE : Exit.DONE;
        } catch (Refusal refusal) {
            Report report = new Report(err, current, Long.MAX_VALUE);
            report.refused(refusal);
            return report.finish();
        } finally {
            opened.forEach(file -> file.input().close());
        }
    }

    /** Gives the files their urls, from the deepest folder that holds all, and returns where the job belongs. */
    private String name(List<TableFile> opened) {
        Path base = null;
        for (int i = 0; i < files.size(); i++) {
            Path path = Path.of(files.get(i)).toAbsolutePath().normalize();
            if (!Files.isDirectory(path) && opened.get(i).input() instanceof Source zip && zip.isFolder()) {
                if (files.size() > 1) {
                    throw new Refusal(
                            Code.UNSUPPORTED,
                            Place.NOWHERE,
                            "a job cannot name both the members of " + Report.nameOf(files.get(i))
                                    + " and other files. Give the zip alone, or unpack it.");
                }
                return "the zip, or in the folder that you unpack it to";
            }
            if (Files.isDirectory(path) || Files.isRegularFile(path)) {
                base = base != null ? base : Files.isDirectory(path) ? path : path.getParent();
                while (base != null && !path.startsWith(base)) {
                    base = base.getParent();
                }
            }
        }
        for (int i = 0; base != null && i < files.size(); i++) {
            Path path = Path.of(files.get(i)).toAbsolutePath().normalize();
            if (Files.isDirectory(path) || Files.isRegularFile(path)) {
                String url = base.relativize(path).toString().replace(File.separatorChar, '/');
                opened.set(
                        i,
                        new TableFile(
                                Files.isDirectory(path) && !url.isEmpty() ? url + "/" : url,
                                opened.get(i).input()));
            }
        }
        return base == null ? "" : Report.nameOf(base.toString());
    }
}
