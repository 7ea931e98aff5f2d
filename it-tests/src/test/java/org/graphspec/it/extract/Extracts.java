package org.graphspec.it.extract;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphspec.it.Db;

/** What the extraction tests share. Their data and shapes use the prefix {@code :}. */
final class Extracts {
    static final String EX = "http://example.org/";
    static final String PREFIXES = "@prefix : <" + EX + "> . @prefix sh: <http://www.w3.org/ns/shacl#> .\n";
    static final Map<String, Object> TRIG = Map.of("format", "trig");

    private static final Pattern BLANK = Pattern.compile("(?<=^| )_:\\S+(?= )");
    private static final int ROUNDS = 6;

    private Extracts() {}

    static Map<String, Object> extract(Db db, Object entity, Map<String, ?> config, Object... more) {
        Map<String, Object> all = new HashMap<>(config);
        for (int i = 0; i < more.length; i += 2) {
            all.put((String) more[i], more[i + 1]);
        }
        return db.call("extract", entity, all).get(0);
    }

    /** The whole database. */
    static String quads(Db db) {
        return (String) db.value("CALL graphspec.export({format: 'nquads'}) YIELD document RETURN document");
    }

    /** Sorted N-Quads, in which each blank node is named by a hash of its surroundings. */
    static List<String> canonical(Object nquads) {
        List<String> lines =
                ((String) nquads).lines().filter(line -> !line.isBlank()).toList();
        Map<String, Long> colours = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            Map<String, Long> next = new HashMap<>();
            for (String line : lines) {
                long hash = coloured(line, colours).hashCode();
                Matcher blanks = BLANK.matcher(line);
                for (int position = 0; blanks.find(); position++) {
                    next.merge(blanks.group(), new SplittableRandom(hash * 4 + position).nextLong(), Long::sum);
                }
            }
            colours.putAll(next);
        }
        return lines.stream().map(line -> coloured(line, colours)).sorted().toList();
    }

    private static String coloured(String line, Map<String, Long> colours) {
        return BLANK.matcher(line)
                .replaceAll(blank -> "_:" + Long.toHexString(colours.getOrDefault(blank.group(), 0L)));
    }

    /** Each quad in short, as in {@code a p _ g}. */
    static List<String> brief(Object nquads) {
        return ((String) nquads)
                .lines()
                .map(line -> line.replaceAll("\\^\\^<[^>]*>|<[^>]*[/#]|[>\"]| \\.$", "")
                        .replaceAll("_:\\S+", "_"))
                .toList();
    }
}
