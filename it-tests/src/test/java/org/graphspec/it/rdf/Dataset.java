package org.graphspec.it.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graphspec.it.Db;

/** N-Quads as a set of term lists. It shares no code with the plugin, so it can judge it. */
record Dataset(Set<List<String>> quads) {
    private static final Pattern TERM =
            Pattern.compile("<[^>]*+>|_:[\\w-]++|\"(?:[^\"\\\\]|\\\\.)*+\"(?:@[\\w-]++|\\^\\^<[^>]*+>)?");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\w{4})|U(\\w{8})|(.))");

    static Dataset parse(String text) {
        return new Dataset(text.lines()
                .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
                .map(line -> TERM.matcher(line)
                        .results()
                        .map(term -> normal(term.group()))
                        .toList())
                .collect(Collectors.toSet()));
    }

    static Dataset of(Db db) {
        return parse(export(db, Map.of("format", "nquads")).get("document").toString());
    }

    static Map<String, Object> export(Db db, Map<String, ?> config) {
        return db.run("CALL graphspec.export($config)", Map.of("config", config))
                .get(0);
    }

    private static String normal(String term) {
        return ESCAPE.matcher(term.replace("\"^^<http://www.w3.org/2001/XMLSchema#string>", "\""))
                .replaceAll(escape -> {
                    String digits = escape.group(1) != null ? escape.group(1) : escape.group(2);
                    int code = digits != null
                            ? Integer.parseInt(digits, 16)
                            : "\t\b\n\r\f\"'\\".charAt("tbnrf\"'\\".indexOf(escape.group(3)));
                    return Matcher.quoteReplacement(Character.toString(code));
                });
    }

    void assertIsomorphicTo(String expectedText) {
        Dataset expected = parse(expectedText);
        assertThat(masked()).isEqualTo(expected.masked());
        assertThat(matches(expected, Map.of(), Map.of()))
                .as("the blank nodes of %s correspond to those of %s", quads, expected.quads)
                .isTrue();
    }

    private List<String> masked() {
        return relabel(Map.of());
    }

    private List<String> relabel(Map<String, Long> colours) {
        return quads.stream().map(quad -> text(quad, colours, "")).sorted().toList();
    }

    private static String text(List<String> quad, Map<String, Long> colours, String self) {
        return quad.stream()
                .map(term -> term.equals(self) ? "self" : term.startsWith("_:") ? "_:" + colours.get(term) : term)
                .collect(Collectors.joining(" "));
    }

    /** Searches for a one-to-one map of the blank nodes, guided by their surroundings. */
    private boolean matches(Dataset other, Map<String, Long> myStart, Map<String, Long> theirStart) {
        Map<String, Long> mine = refine(myStart);
        Map<String, Long> theirs = other.refine(theirStart);
        if (mine.size() != theirs.size() || !relabel(mine).equals(other.relabel(theirs))) {
            return false;
        }
        for (String blank : new TreeSet<>(mine.keySet())) {
            Long colour = mine.get(blank);
            if (mine.values().stream().filter(colour::equals).count() > 1) {
                return theirs.keySet().stream()
                        .filter(candidate -> theirs.get(candidate).equals(colour))
                        .anyMatch(candidate -> matches(other, mark(mine, blank), mark(theirs, candidate)));
            }
        }
        return Set.copyOf(theirs.values()).size() == theirs.size();
    }

    private static Map<String, Long> mark(Map<String, Long> colours, String blank) {
        Map<String, Long> marked = new HashMap<>(colours);
        marked.merge(blank, 1L, Long::sum);
        return marked;
    }

    private Map<String, Long> refine(Map<String, Long> start) {
        Map<String, Long> colours = start;
        for (int round = 0; round < 3; round++) {
            Map<String, Long> next = new HashMap<>(colours);
            for (List<String> quad : quads) {
                for (String term : quad) {
                    if (term.startsWith("_:")) {
                        next.merge(
                                term,
                                new SplittableRandom(text(quad, colours, term).hashCode()).nextLong(),
                                Long::sum);
                    }
                }
            }
            colours = next;
        }
        return colours;
    }
}
