package org.graphspec.format.job;

import java.util.List;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.source.Source;
import org.graphspec.source.UrlText;
import org.graphspec.source.blob.SourceFaults;

/** A url whose file name holds {@code *}, which stands for any characters or none. */
public final class Glob {
    private Glob() {}

    /** What the url names from the job, in name order: itself, if it has no star. */
    static List<String> expand(String url, Source job) {
        String path = job.isDownload() ? url.split("[?#]", 2)[0] : url;
        if (!path.contains("*")) {
            return List.of(url);
        }
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        String pattern = path.substring(folder.length());
        if (folder.contains("*")) {
            throw SourceFaults.of(
                    Code.BAD_VALUE, "only the file's name may hold a *. Give each folder a source of its own.");
        }
        boolean besideJob = folder.isEmpty() || folder.equals("./");
        List<String> matches = job.list(folder).stream()
                .filter(name -> matches(pattern, name) && !(besideJob && name.equals(job.name())))
                .sorted()
                // A name such as file:x must not be taken for a URL.
                .map(name -> (folder.isEmpty() && UrlText.hasScheme(name) ? "./" : folder) + name)
                .toList();
        if (matches.isEmpty()) {
            throw SourceFaults.of(
                    Code.UNREADABLE,
                    Texts.quote(url)
                            + " matches no file. Check its spelling and case; it starts from the job's folder.");
        }
        return matches;
    }

    /** As in a shell, a star does not match the dot that hides a file. */
    public static boolean matches(String pattern, String name) {
        String[] pieces = pattern.split("\\*", -1);
        if (!name.startsWith(pieces[0]) || (name.startsWith(".") && pieces[0].isEmpty())) {
            return false;
        }
        int next = pieces[0].length();
        for (int i = 1; i < pieces.length - 1; i++) {
            int found = name.indexOf(pieces[i], next);
            if (found < 0) {
                return false;
            }
            next = found + pieces[i].length();
        }
        String last = pieces[pieces.length - 1];
        return name.length() - last.length() >= next && name.endsWith(last);
    }
}
