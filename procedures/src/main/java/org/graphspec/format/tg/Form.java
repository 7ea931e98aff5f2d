package org.graphspec.format.tg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;

/**
 * What export needs to make a literal of a property again. Few forms serve many literals, so the model lists them.
 *
 * @param type see {@link Literal#type}
 * @param link from the node to the literal; none for the node's own value
 * @param typing from the literal to {@code instanceOf}; none if the literal has no InstanceOf
 */
record Form(String type, Link link, Link typing, String instanceOf) implements Comparable<Form> {
    private static final int WORDS = 6;

    static Form ofOwnValue(String type) {
        return new Form(type, Link.NONE, Link.NONE, "");
    }

    static Optional<Form> parse(String line) {
        String[] words = line.split(" ", -1);
        return words.length == WORDS
                ? Optional.of(new Form(words[0], new Link(words[1], words[2]), new Link(words[3], words[4]), words[5]))
                : Optional.empty();
    }

    String print() {
        return String.join(
                " ", type, link.predicate(), link.inverse(), typing.predicate(), typing.inverse(), instanceOf);
    }

    /** The same in every save of a model. */
    String id() {
        return Uris.digest(print().getBytes(UTF_8));
    }

    /** It keeps a hash table quick whatever names a file holds. */
    @Override
    public int compareTo(Form other) {
        return print().compareTo(other.print());
    }
}
