package org.graphspec.format.graph.csv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphspec.option.Options;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;

/** Finds the graph's files in a folder, and for each header that stands alone the files of its rows. */
final class FolderPlan {
    private static final Pattern OF_ROWS = Pattern.compile("(?i)(?:\\.[ct]sv|(?:^|/)part-\\d++)(?:\\.(?:gz|zip))?$");
    private static final Pattern ENDING = Pattern.compile("(?i)(?:\\.[a-z]{3})?(?:\\.(?:gz|zip))?$");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]++|(?<=\\p{L})(?=\\d)");
    private static final Pattern OF_OTHER_KINDS = Pattern.compile("(?i)\\.(?:md|sh|ps1|py|cypher|log|json|ya?ml)$");

    /** A file with a header. If it has nothing else, its rows are in those files whose names start with its words. */
    private record Headed(List<String> parts, boolean edges, boolean alone, List<String> words) {}

    private FolderPlan() {}

    static List<List<String>> of(Source folder, Options options, boolean apoc) {
        List<Headed> headed = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (String path : folder.files()) {
            if (OF_OTHER_KINDS.matcher(path).find()) {
                continue;
            }
            try (Source file = folder.resolve("./" + path)) {
                FileStart start = file.isFolder()
                        ? null
                        : FileStart.ofGraph(file, options).orElse(null);
                if (start != null && (start.style() == HeaderStyle.APOC) == apoc) {
                    headed.add(headed(path, start));
                } else if (file.size() > 0) {
                    others.add(path);
                }
            } catch (Refusal unreadable) {
                // If it is one of the graph's, reading it says what is wrong.
                others.add(path);
            }
        }
        if (headed.isEmpty()) {
            return List.of();
        }
        List<List<String>> strays = new ArrayList<>();
        for (String path : others) {
            List<String> words = words(path);
            Headed owner = headed.stream()
                    .filter(each -> each.alone() && Collections.indexOfSubList(words, each.words()) == 0)
                    .max(Comparator.comparingInt(each -> each.words().size()))
                    .orElse(null);
            boolean rows = OF_ROWS.matcher(path).find();
            if (owner != null && (rows || !owner.words().isEmpty())) {
                owner.parts().add(path);
            } else if (rows) {
                // It is refused for its lack of a header, rather than left out unseen.
                strays.add(List.of(path));
            }
        }
        return Stream.concat(
                        headed.stream()
                                .sorted(Comparator.comparing(Headed::edges))
                                .map(Headed::parts),
                        strays.stream())
                .toList();
    }

    private static Headed headed(String path, FileStart start) {
        boolean edges = start.names().stream()
                .anyMatch(name ->
                        name.equals("~from") || name.toUpperCase(Locale.ROOT).contains(":START_ID"));
        return new Headed(
                new ArrayList<>(List.of(path)), edges, start.layout().sample().size() == 1, words(path));
    }

    private static List<String> words(String path) {
        return BETWEEN_WORDS
                .splitAsStream(ENDING.matcher(path).replaceFirst(""))
                .filter(word -> !word.isEmpty() && !word.matches("(?i)headers?"))
                .toList();
    }
}
