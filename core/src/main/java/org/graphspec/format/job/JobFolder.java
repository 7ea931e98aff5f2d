package org.graphspec.format.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphspec.format.JointFormat;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;

/** The job that a directory or a zip stands for. */
final class JobFolder {
    private static final Option<String> FORMAT = Option.text("format");

    private JobFolder() {}

    /** The path of its one job file. */
    static Optional<String> jobFile(Source folder) {
        List<String> jobs = new ArrayList<>();
        List<String> files = folder.files();
        for (String file : files) {
            if (Stream.of(".json", ".job").anyMatch(file.toLowerCase(Locale.ROOT)::endsWith)) {
                try (Source candidate = folder.resolve("./" + file)) {
                    if (JobFormat.JOB.recognises(candidate, Options.NONE)) {
                        jobs.add(file);
                    }
                }
            }
        }
        if (jobs.size() > 1) {
            throw new Refusal(
                    Code.AMBIGUOUS,
                    Place.NOWHERE,
                    "there are " + jobs.size() + " job files: " + Texts.quoteAll(jobs)
                            + ". Keep one, or load one by its own name.");
        }
        return jobs.stream().findFirst();
    }

    /** For files that say themselves how they belong together. */
    static JobPlan implied(Source folder, List<JointFormat> formats, Options options) {
        for (JointFormat format : formats) {
            if (!options.get(FORMAT, format.name()).equals(format.name())) {
                continue;
            }
            List<JobSource> sources = format.arrange(folder, options).stream()
                    .map(parts -> new JobSource(Place.NOWHERE, parts, true, null, "", Options.NONE))
                    .toList();
            if (!sources.isEmpty()) {
                return new JobPlan(
                        Options.NONE, Options.of(Map.of(FORMAT.name(), format.name()), List.of(FORMAT)), sources);
            }
        }
        throw folder.notADocument();
    }
}
