package org.graphspec.document.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.graphspec.format.job.JobFile;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;

/** Warns of an option for all sources of a job, or of one entry of it, only if none of them has a use for it. */
public final class SharedOptions {
    private static final String CONFIG = "config.";

    private final Options ofJob;
    /** For each option, how many sections had a format that reads it. */
    private final Map<String, Integer> readers = new LinkedHashMap<>();
    /** For each entry that was ignored, such as {@code types.price}, in how many sections. */
    private final Map<String, Integer> ignoredIn = new HashMap<>();

    private final Map<String, Problem> held = new LinkedHashMap<>();
    private final Set<String> ignoredHere = new HashSet<>();

    public SharedOptions(Options ofJob) {
        this.ofJob = ofJob;
    }

    /** Before a section is read by a format that has no use for the {@code ignored} ones of its options. */
    public void startSection(JobFile file, Options options, List<String> ignored) {
        ignoredHere.clear();
        for (String option : options.asMap().keySet()) {
            if (!file.givesItself(option)) {
                readers.merge(option, ignored.contains(option) ? 0 : 1, Integer::sum);
            }
        }
    }

    /** Whether this is a reader's warning that must wait until all sources are read. */
    public boolean holds(Problem problem, JobFile file) {
        if (problem.isError() || problem.code() != Code.IGNORED) {
            return false;
        }
        String path = problem.place().pathInFile();
        String entry = path.startsWith(CONFIG) ? path.substring(CONFIG.length()) : "";
        if (!readers.containsKey(JobFile.optionAt(entry)) || file.givesItself(JobFile.optionAt(entry))) {
            return false;
        }
        held.putIfAbsent(entry, problem);
        if (ignoredHere.add(entry)) {
            ignoredIn.merge(entry, 1, Integer::sum);
        }
        return true;
    }

    public void finish(Consumer<Problem> problems) {
        readers.forEach((option, count) -> {
            if (count == 0) {
                problems.accept(Problem.warning(
                        Code.IGNORED, placeOf(option), "this option has no effect on any source of the job."));
            }
        });
        held.forEach((entry, warning) -> {
            if (ignoredIn.getOrDefault(entry, 0) >= readers.getOrDefault(JobFile.optionAt(entry), 0)) {
                problems.accept(warning.at(placeOf(entry)));
            }
        });
    }

    private Place placeOf(String entry) {
        return Place.of(ofJob.asMap().containsKey(JobFile.optionAt(entry)) ? entry : CONFIG + entry);
    }
}
