package org.graphspec.format.spec;

import java.util.List;
import org.graphspec.format.Format;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.model.Option;
import org.graphspec.model.Options;
import org.graphspec.source.Input;

/** JSON Graph Spec. Both constants read all three forms; they differ in what they write. */
public final class SpecFormat {
    public static final Format JSON = new Named("json", List.of("json"));
    public static final Format JSON_LINES = new Named("jsonl", List.of("jsonl", "ndjson"));
    public static final List<Format> ALL = List.of(JSON, JSON_LINES);

    private SpecFormat() {}

    private record Named(String name, List<String> extensions) implements Format {
        @Override
        public List<Option<?>> readOptions() {
            return List.of(PropertyReader.NESTED);
        }

        @Override
        public boolean recognises(Input input, Options options) {
            return SpecDetector.isSpec(input);
        }

        @Override
        public void read(Input input, ReadContext context, ItemSink sink) {
            try (JsonCursor cursor = JsonCursor.open(input)) {
                new SpecReader(cursor, new ItemReader(new PropertyReader(context.options())), sink).read();
            }
        }
    }
}
