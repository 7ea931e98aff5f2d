package org.graphspec.suggest.name;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A name as lower-case words, however it joined them. */
public record Words(List<String> all) {
    private static final Pattern BETWEEN = Pattern.compile(
            "[^\\p{L}\\p{M}\\p{N}]+|(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})(?!Ds\\b)");
    private static final Pattern GLUED = Pattern.compile("(\\p{L}{3,}?)(uuid|ids?|key|code|no|num)");
    private static final Pattern NOT_GLUED = Pattern.compile(
            ".*(paid|valid|liquid|fluid|solid|rapid|hybrid|android|humid|acid|avoid|grid|lipid|covid|pyramid|madrid"
                    + "|monkey|turkey|hockey|whiskey|barcode|unicode|casino|piano|techno|destino|turno|alumno|aluno)s?");
    private static final Pattern UNCHANGED =
            Pattern.compile(".*(ss|us|is|series|species|news|ics|alias|canvas|atlas|lens|gps|sms)|.{0,2}|gas");
    private static final Pattern ENDS_IN_IE =
            Pattern.compile("(mov|cook|calor|zomb|self|rook|smooth|brown|hood|t|p|l)ies");
    private static final Pattern ADDS_ES =
            Pattern.compile(".*(ss|sh|[^a]ch|[eo]ach|x|zz|status|campus|virus|bonus|alias|hero|potato|tomato)es|buses");
    private static final Map<String, String> IRREGULAR = Map.ofEntries(
            Map.entry("people", "person"),
            Map.entry("children", "child"),
            Map.entry("men", "man"),
            Map.entry("women", "woman"),
            Map.entry("indices", "index"),
            Map.entry("vertices", "vertex"),
            Map.entry("analyses", "analysis"),
            Map.entry("diagnoses", "diagnosis"),
            Map.entry("shelves", "shelf"),
            Map.entry("leaves", "leaf"),
            Map.entry("quizzes", "quiz"),
            Map.entry("menus", "menu"),
            Map.entry("skus", "sku"),
            Map.entry("taxis", "taxi"));

    public static Words of(String name) {
        return new Words(BETWEEN.splitAsStream(name)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList());
    }

    /** With {@code custkey} as two words. */
    public Words unglued() {
        Matcher glued = GLUED.matcher(last());
        return glued.matches() && !NOT_GLUED.matcher(last()).matches()
                ? first(size() - 1).plus(new Words(List.of(glued.group(1), glued.group(2))))
                : this;
    }

    public int size() {
        return all.size();
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public String head() {
        return isEmpty() ? "" : all.get(0);
    }

    public String last() {
        return isEmpty() ? "" : all.get(size() - 1);
    }

    public Words first(int count) {
        return new Words(all.subList(0, count));
    }

    public Words after(int count) {
        return new Words(all.subList(count, size()));
    }

    public Words plus(Words more) {
        return new Words(Stream.concat(all.stream(), more.all.stream()).toList());
    }

    public boolean hasAny(Set<String> words) {
        return all.stream().anyMatch(words::contains);
    }

    /** The words before those that spell {@code end}, if it ends so. */
    public Optional<Words> before(Words end) {
        String wanted = end.joined();
        return IntStream.range(0, size())
                .filter(start -> after(start).joined().equals(wanted))
                .mapToObj(this::first)
                .findFirst();
    }

    public boolean isPlural() {
        return !singular().equals(this);
    }

    public Words singular() {
        return isEmpty() ? this : first(size() - 1).plus(new Words(List.of(singular(last()))));
    }

    private static String singular(String word) {
        if (IRREGULAR.containsKey(word)
                || !word.endsWith("s")
                || UNCHANGED.matcher(word).matches()) {
            return IRREGULAR.getOrDefault(word, word);
        }
        if (word.endsWith("ies") && !ENDS_IN_IE.matcher(word).matches()) {
            return word.substring(0, word.length() - 3) + "y";
        }
        return word.substring(0, word.length() - (ADDS_ES.matcher(word).matches() ? 2 : 1));
    }

    public String joined() {
        return String.join("", all);
    }

    /** {@code OrderLine}. */
    public String asLabel() {
        return all.stream()
                .map(word -> Character.toString(Character.toUpperCase(word.codePointAt(0)))
                        + word.substring(word.offsetByCodePoints(0, 1)))
                .collect(Collectors.joining());
    }

    /** {@code orderLine}. */
    public String asProperty() {
        return isEmpty() ? "value" : head() + after(1).asLabel();
    }

    /** {@code ORDER_LINE}. */
    public String asType() {
        return String.join("_", all).toUpperCase(Locale.ROOT);
    }

    /** The name, with a number if {@code taken} has it already. It is then taken. */
    public static String unused(String name, Set<String> taken) {
        String free = name;
        for (int number = 2; !taken.add(free); number++) {
            free = name + number;
        }
        return free;
    }
}
