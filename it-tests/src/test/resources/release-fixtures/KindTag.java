package org.example;

import java.time.LocalDate;
import java.util.List;
import org.graphspec.format.egf.EgfTag;
import org.graphspec.model.BadValue;
import org.graphspec.model.Value;

/** A user's tag that makes a value of each kind. */
public final class KindTag implements EgfTag {
    @Override
    public String name() {
        return "kind";
    }

    @Override
    public Value parse(String body) {
        return switch (body) {
            case "null" -> Value.NULL;
            case "text" -> Value.of("text");
            case "integer" -> Value.of(7);
            case "float" -> Value.of(1.5);
            case "boolean" -> Value.of(Value.NULL.isNull());
            case "bytes" -> new Value.Bytes(new byte[] {1, 2});
            case "date" -> new Value.Time(LocalDate.of(2024, 2, 29));
            case "duration" -> new Value.Span(1, 2, 3, 4);
            case "point" -> new Value.Point(4326, List.of(4.9, 52.4));
            case "texts" -> Value.ofTexts(List.of("a", "b"));
            case "list" -> Value.list(List.of(new Value.Int(1), new Value.Real(2.5)));
            default -> throw new BadValue("no such kind. Name another.");
        };
    }
}
