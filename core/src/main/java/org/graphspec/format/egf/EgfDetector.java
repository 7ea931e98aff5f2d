package org.graphspec.format.egf;

import java.util.regex.Pattern;
import org.graphspec.source.Head;
import org.graphspec.source.Source;

/** Tells EGF by its first lines: a directive, or an id with an indented property below it. */
final class EgfDetector {
    private static final int HEAD_CHARACTERS = 64 << 10;

    /** Turtle's declaration has angle brackets. */
    private static final Pattern DIRECTIVE = Pattern.compile("@include .+|@prefix [^ ]*: ++[^<].*");

    private static final Pattern PROPERTY = Pattern.compile("(?:\t| {4})[^\\s\"{\\[]\\S*+ .*");

    /** The start of JSON or XML, or the heading of a tab-separated table. */
    private static final Pattern FOREIGN = Pattern.compile("[\\s{\\[\"].*|<[?!].*|<[^>\\s]*+\\s.*|.*\t.*");

    private EgfDetector() {}

    static boolean isEgf(Source source) {
        boolean afterId = false;
        for (String line : Head.of(source.openText(), HEAD_CHARACTERS).lines().toList()) {
            if (line.equals(EgfWriter.HEADING)) {
                return true;
            } else if (line.isBlank()) {
                afterId = false;
            } else if (!line.stripLeading().startsWith(";")) {
                if (afterId || DIRECTIVE.matcher(line).matches()) {
                    return !afterId || PROPERTY.matcher(line).matches();
                }
                if (FOREIGN.matcher(line.stripTrailing()).matches()) {
                    return false;
                }
                afterId = true;
            }
        }
        return false;
    }
}
