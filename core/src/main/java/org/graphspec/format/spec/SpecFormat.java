package org.graphspec.format.spec;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.graphspec.format.Format;
import org.graphspec.format.GraphWriter;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.WriteContext;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.source.Input;

/** JSON Graph Spec. Both constants read all three forms; they differ in what they write. */
public final class SpecFormat {
    public static final Format JSON = new Named("json", List.of("json"));
    public static final Format JSON_LINES = new Named("jsonl", List.of("jsonl", "ndjson"));
    public static final List<Format> ALL = List.of(JSON, JSON_LINES);

    private static final Option<String> FORM = Option.choice("form", "object", "array");

    private SpecFormat() {}

    private record Named(String name, List<String> extensions) implements Format {
        @Override
        public List<Option<?>> readOptions() {
            return List.of(PropertyReader.NESTED);
        }

        @Override
        public List<Option<?>> writeOptions() {
            return equals(JSON) ? List.of(FORM) : List.of();
        }

        @Override
        public GraphWriter writer(OutputStream out, WriteContext context) throws IOException {
            if (equals(JSON_LINES)) {
                return new SpecWriter(out, SpecWriter.Form.LINES);
            }
            boolean array = context.options().get(FORM, "").equals("array");
            return new SpecWriter(out, array ? SpecWriter.Form.ARRAY : SpecWriter.Form.OBJECT);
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
