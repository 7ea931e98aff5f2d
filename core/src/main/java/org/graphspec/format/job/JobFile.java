package org.graphspec.format.job;

import java.util.List;
import org.graphspec.option.Options;
import org.graphspec.problem.Place;

/**
 * One document of a job: a source, or one match of its glob.
 *
 * @param parts the urls of the file or its parts; empty for inline data
 * @param names what problems call the parts, or the inline data
 * @param options the source's over the job's, without the call's
 */
public record JobFile(JobSource source, List<String> parts, List<String> names, Options options) {
    private static final String CONFIG = "config.";

    public String name() {
        return names.get(0);
    }

    /** Whether its source has this option, rather than the job or the call. */
    public boolean givesItself(String option) {
        return source.options().asMap().containsKey(option);
    }

    /** The option that a path such as {@code template[0].columns} leads into. */
    public static String optionAt(String path) {
        return path.split("[.\\[]", 2)[0];
    }

    /** The place of a problem with this file. An option's is where the job gives it. */
    public Place locate(Place place) {
        String path = place.pathInFile();
        if (!path.startsWith(CONFIG)) {
            return place.in(name());
        }
        String rest = path.substring(CONFIG.length());
        String option = optionAt(rest);
        if (!options.asMap().containsKey(option)) {
            return place.in(name());
        }
        boolean own = givesItself(option);
        Place inJob = Place.of(own ? source.place().path() + "." + rest : rest);
        return own && parts.isEmpty() && source.name().isEmpty() ? inJob : inJob.in(name());
    }
}
