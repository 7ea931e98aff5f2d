package org.graphspec.format.egf;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.graphspec.format.egf.text.EgfDates;
import org.graphspec.format.egf.text.Escapes;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonText;
import org.graphspec.model.Equality;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;

/** A datum as the text after its key, which the reference parser reads too. */
final class Spelling {
    private static final String ARROW = "-> ";
    private static final String EMPTY = ">>><<<";
    private static final String DROPPED = "dropped";

    private Spelling() {}

    /** For a document. {@code id} spells the target of a reference. */
    static String written(EgfDatum datum, UnaryOperator<String> id) {
        String target = datum.target();
        if (target != null) {
            return ARROW + id.apply(target);
        }
        // Armoured text takes no escapes. A one-line value can hold what would end a block.
        if (datum instanceof EgfDatum.Marked marked
                && marked.mark() == EgfDatum.Mark.GPG
                && !marked.text().contains("<<<")) {
            return "#gpg >>>\n" + marked.text() + "\n<<<";
        }
        return stored(datum);
    }

    /** For an entry of {@link StoredLines}. */
    static String stored(EgfDatum datum) {
        if (datum instanceof EgfDatum.Reference reference) {
            return ARROW + Escapes.line(reference.id());
        }
        if (datum instanceof EgfDatum.Marked marked) {
            return switch (marked.mark()) {
                case JSON -> "#json " + Escapes.line(marked.text());
                case GPG -> "#gpg " + marked.text();
                case REF -> "#" + DROPPED + " " + Escapes.line(marked.text());
            };
        }
        return plain(((EgfDatum.Plain) datum).value());
    }

    /**
     * The inverse of {@link #stored}.
     *
     * @throws BadValue if an edit has broken the text
     */
    static EgfDatum read(String text) {
        if (text.startsWith(ARROW)) {
            return new EgfDatum.Reference(Escapes.unescape(text.substring(ARROW.length())));
        }
        int space = text.indexOf(' ');
        if (!text.startsWith("#") || space < 0) {
            return EgfDatum.text(text.equals(EMPTY) ? "" : Escapes.unescape(text));
        }
        String tag = text.substring(1, space);
        String body = text.substring(space + 1);
        return tag.equals(DROPPED)
                ? new EgfDatum.Marked(EgfDatum.Mark.REF, Escapes.unescape(body))
                : new Tags().parse(tag, body);
    }

    private static String plain(Value value) {
        if (value instanceof Value.Text text) {
            return text.value().isEmpty() ? EMPTY : Escapes.line(text.value());
        } else if (value instanceof Value.Int || (value instanceof Value.Real && !Equality.hasNaN(value))) {
            return "#num " + TypedText.print(value);
        } else if (value instanceof Value.Time time && EgfDates.canSpell(time.value())) {
            return "#date " + TypedText.print(value);
        } else if (value instanceof Value.Bytes) {
            return "#base64 " + TypedText.print(value);
        } else if (value instanceof Value.ListOf list && isWords(list.elements())) {
            return list.elements().stream()
                    .map(word -> Escapes.word(TypedText.print(word)))
                    .collect(Collectors.joining(" ", "#list ", ""));
        }
        return "#json " + Escapes.line(JsonText.of(new Json.Scalar(value, 0, 0)));
    }

    private static boolean isWords(List<Value> elements) {
        return !elements.isEmpty()
                && elements.stream()
                        .allMatch(element -> element instanceof Value.Text text
                                && !text.value().isEmpty());
    }
}
