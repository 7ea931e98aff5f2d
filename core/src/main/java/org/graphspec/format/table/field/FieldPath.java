package org.graphspec.format.table.field;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphspec.format.table.cell.Spaces;

/**
 * Members joined by dots, with {@code [0]} for a list position. Any text is a path, and gives that text back, because a
 * member may have several steps as its own name.
 *
 * @param steps each with what introduces it: {@code .name} or {@code [0]}
 */
public record FieldPath(List<String> steps) {
    public static final FieldPath ROW = new FieldPath(List.of());

    private static final int MAX_STEPS = 100;
    private static final Pattern STEP_START = Pattern.compile("(?=\\.)|(?<!\\.)(?=\\[\\d{1,9}](?:[.\\[]|\\z))");
    private static final Pattern POSITION = Pattern.compile("\\[\\d{1,9}](?=[.\\[]|\\z)");

    public static FieldPath of(String text) {
        String[] steps = STEP_START.split(POSITION.matcher(text).lookingAt() ? text : "." + text, MAX_STEPS + 1);
        boolean sound = steps.length <= MAX_STEPS
                && Stream.of(steps)
                        .allMatch(step ->
                                step.startsWith(".") || POSITION.matcher(step).matches());
        return new FieldPath(sound ? List.of(steps) : List.of("." + text));
    }

    /** Equal for names that differ only in case, outer spaces or how an accent is encoded. */
    public static String fold(String name) {
        return Normalizer.normalize(Spaces.strip(name), Normalizer.Form.NFC)
                .replace('\u00A0', ' ')
                .toLowerCase(Locale.ROOT);
    }

    public int size() {
        return steps.size();
    }

    public boolean isEmpty() {
        return steps.isEmpty();
    }

    /** The list position that a step gives, or -1 for a member. */
    public int position(int step) {
        String text = steps.get(step);
        return text.charAt(0) == '.' ? -1 : Integer.parseInt(text, 1, text.length() - 1, 10);
    }

    public boolean startsWith(String member) {
        return !isEmpty() && steps.get(0).equals("." + member);
    }

    public boolean endsWith(String member) {
        return !isEmpty() && steps.get(size() - 1).equals("." + member);
    }

    public boolean startsWith(FieldPath prefix) {
        return prefix.size() <= size() && first(prefix.size()).equals(prefix);
    }

    public FieldPath first(int count) {
        return new FieldPath(steps.subList(0, count));
    }

    public FieldPath after(int count) {
        return new FieldPath(steps.subList(count, size()));
    }

    public FieldPath parent() {
        return first(size() - 1);
    }

    public FieldPath plus(FieldPath rest) {
        List<String> all = new ArrayList<>(steps);
        all.addAll(rest.steps);
        return new FieldPath(all);
    }

    public FieldPath withoutPositions() {
        return new FieldPath(steps.stream().filter(step -> step.startsWith(".")).toList());
    }

    public String text() {
        String joined = String.join("", steps);
        return joined.startsWith(".") ? joined.substring(1) : joined;
    }
}
