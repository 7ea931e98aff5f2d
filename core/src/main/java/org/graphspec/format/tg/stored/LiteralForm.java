package org.graphspec.format.tg.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;

/**
 * What export needs to make a literal of a property again. Few forms serve many literals, so the model lists them.
 *
 * @param type see {@link Literal#type}
 * @param link from the node to the literal; none for the node's own value
 * @param typing from the literal to {@code instanceOf}; none if the literal has no InstanceOf
 */
public record LiteralForm(String type, PredicatePair link, PredicatePair typing, String instanceOf)
        implements Comparable<LiteralForm> {
    private static final int WORDS = 6;

    public static LiteralForm ofOwnValue(String type) {
        return new LiteralForm(type, PredicatePair.NONE, PredicatePair.NONE, "");
    }

    static Optional<LiteralForm> parse(String line) {
        String[] words = line.split(" ", -1);
        return words.length == WORDS
                ? Optional.of(new LiteralForm(
                        words[0],
                        new PredicatePair(words[1], words[2]),
                        new PredicatePair(words[3], words[4]),
                        words[5]))
                : Optional.empty();
    }

    public String print() {
        return String.join(
                " ", type, link.predicate(), link.inverse(), typing.predicate(), typing.inverse(), instanceOf);
    }

    /** The same in every save of a model. */
    public String id() {
        return Uris.digest(print().getBytes(UTF_8));
    }

    /** It keeps a hash table quick whatever names a file holds. */
    @Override
    public int compareTo(LiteralForm other) {
        return print().compareTo(other.print());
    }
}
