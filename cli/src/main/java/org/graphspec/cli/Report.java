package org.graphspec.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.problem.Warnings;

/** Prints the problems of one file as a compiler does, so that an editor can jump to them. */
final class Report {
    private final PrintWriter out;
    private final String file;
    private final long listedPerKind;
    private final Map<Code, Long> counts = new EnumMap<>(Code.class);
    private int exitCode = Exit.DONE;

    Report(PrintWriter out, String file, long listedPerKind) {
        this.out = out;
        this.file = file;
        this.listedPerKind = listedPerKind;
    }

    static String nameOf(String path) {
        return path.equals("-") ? "<stdin>" : Texts.printable(path, Integer.MAX_VALUE);
    }

    static boolean isAboutOptions(Problem problem) {
        return problem.place().pathInFile().startsWith("config.");
    }

    void add(Problem problem) {
        // A flood of warnings must not hide the error that ends the run.
        boolean isFirstError = problem.isError() && exitCode == Exit.DONE;
        if (problem.isError()) {
            exitCode = Math.max(exitCode, Exit.of(problem));
        }
        if (counts.merge(problem.code(), 1L, Long::sum) <= listedPerKind || isFirstError) {
            print(problem);
        }
    }

    private void print(Problem problem) {
        Place place = problem.place();
        Optional<String> holder = place.file().isEmpty() ? Optional.of(file) : besideJob(place.file());
        String position = place.line() == 0 ? "" : ":" + place.line() + ":" + Math.max(1, place.column());
        boolean jumps = holder.isPresent() && (place.file().isEmpty() || !isAboutOptions(problem));
        String path = jumps ? place.pathInFile() : place.toString();
        out.println((isAboutOptions(problem) ? "graphspec" : jumps ? holder.get() + position : file)
                + (problem.isError() ? ": error: " : ": warning: ")
                + (path.isEmpty() ? "" : path + ": ")
                + problem.message() + " [" + problem.code().id() + "]");
    }

    /** A job's source as a path that an editor can open, which inline data and a zip's member have not. */
    private Optional<String> besideJob(String source) {
        try {
            return Optional.of(Path.of(file).resolveSibling(source))
                    .filter(Files::isRegularFile)
                    .map(Path::toString);
        } catch (InvalidPathException noPath) {
            return Optional.empty();
        }
    }

    /** Adds the refusal's problems, unless they came one by one already. */
    void refused(Refusal refusal) {
        if (exitCode == Exit.DONE) {
            refusal.problems().forEach(this::add);
        }
    }

    void addAll(Warnings warnings) {
        addLines(warnings.lines());
    }

    /** Warnings as a summary lists them. */
    void addLines(List<String> warnings) {
        warnings.forEach(line -> {
            int colon = line.indexOf(": ");
            out.println(file + ": warning: " + line.substring(colon + 2) + " [" + line.substring(0, colon) + "]");
        });
    }

    /** Says what was not listed, and gives the exit code. */
    int finish() {
        counts.forEach((code, count) -> {
            if (count > listedPerKind) {
                out.println(file + ": note: " + count + " problems of this kind in all; validate lists them. ["
                        + code.id() + "]");
            }
        });
        return exitCode;
    }
}
