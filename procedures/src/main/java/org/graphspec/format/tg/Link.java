package org.graphspec.format.tg;

/**
 * A predicate and its inverse, as URIs.
 *
 * @param inverse empty if there is none
 */
record Link(String predicate, String inverse) implements Comparable<Link> {
    static final Link NONE = new Link("", "");

    static Link parse(String line) {
        int space = line.indexOf(' ');
        return space < 0 ? new Link(line, "") : new Link(line.substring(0, space), line.substring(space + 1));
    }

    String print() {
        return inverse.isEmpty() ? predicate : predicate + " " + inverse;
    }

    /** It keeps a hash table quick whatever names a file holds. */
    @Override
    public int compareTo(Link other) {
        return print().compareTo(other.print());
    }
}
