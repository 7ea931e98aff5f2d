package org.graphspec.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.graphspec.source.Source;

/** A file format. Keep this class light: it is loaded for every call, its reader and writer only when used. */
public interface Format {
    /** The value of the {@code format} option. */
    String name();

    /** File name endings in lower case, without the dot. Among formats that share one, content decides. */
    List<String> extensions();

    default List<Option<?>> readOptions() {
        return List.of();
    }

    default List<Option<?>> writeOptions() {
        return List.of();
    }

    /** Whether the input looks like this format. It throws for no fault of syntax. */
    boolean recognises(Input input, Options options);

    /**
     * Reads the whole input once.
     *
     * @throws Refusal if reading cannot go on
     */
    void read(Input input, ReadContext context, ItemSink sink) throws IOException;

    /** A writer onto {@code out}, which it flushes but does not close. Text is UTF-8. */
    default GraphWriter writer(OutputStream out, WriteContext context) throws IOException {
        throw new Refusal(
                Code.UNSUPPORTED,
                Options.place("format"),
                "graphspec reads " + Texts.quote(name()) + " but does not write it. Choose another format.");
    }

    /** Whether reading a document may open other files, which a client must then send with it. */
    default boolean namesOthers() {
        return false;
    }

    /** Whether a written document is bytes, not text. */
    default boolean isBinary() {
        return false;
    }

    /** The input, for a format that cannot come as a Cypher map or list. */
    default Source source(Input input) {
        if (input instanceof Source source) {
            return source;
        }
        throw new Refusal(
                Code.WRONG_TYPE,
                Place.NOWHERE,
                "a map or a list cannot be read as " + Texts.quote(name()) + ". Pass text or bytes.");
    }
}
