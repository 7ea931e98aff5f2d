package org.graphspec.format.tg.stored;

/**
 * A predicate and its inverse, as URIs.
 *
 * @param inverse empty if there is none
 */
public record PredicatePair(String predicate, String inverse) implements Comparable<PredicatePair> {
    public static final PredicatePair NONE = new PredicatePair("", "");

    static PredicatePair parse(String line) {
        int space = line.indexOf(' ');
        return space < 0
                ? new PredicatePair(line, "")
                : new PredicatePair(line.substring(0, space), line.substring(space + 1));
    }

    public String print() {
        return inverse.isEmpty() ? predicate : predicate + " " + inverse;
    }

    /** It keeps a hash table quick whatever names a file holds. */
    @Override
    public int compareTo(PredicatePair other) {
        return print().compareTo(other.print());
    }
}
