package org.graphspec.format.egf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphspec.format.Format;
import org.graphspec.format.GraphWriter;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.WriteContext;
import org.graphspec.model.Value;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.source.Input;
import org.graphspec.source.Source;

/** The formats of this package, for the registry. */
public final class EgfFormats {
    static final Option<Boolean> PREFIXES = Option.flag("prefixes");
    static final Option<Boolean> INCLUDES = Option.flag("includes");
    static final Option<Boolean> DROP_EMPTY_NODES = Option.flag("dropEmptyNodes");

    /** The property of a resource that keeps the order and repeats of its lines. */
    public static final String LINES = StoredLines.KEY;

    public static final List<Format> ALL = List.of(new Egf());

    private EgfFormats() {}

    /** A resource's {@link #LINES}, for these keys alone; null if they need none. */
    public static Value linesOf(Map<String, Value> props, Set<String> keys) {
        StoredLines lines = StoredLines.of(props);
        lines.names().retainAll(keys);
        return lines.toValue();
    }

    private static final class Egf implements Format {
        @Override
        public String name() {
            return "egf";
        }

        @Override
        public List<String> extensions() {
            return List.of("egf");
        }

        @Override
        public List<Option<?>> readOptions() {
            return List.of(PREFIXES, INCLUDES, DROP_EMPTY_NODES);
        }

        @Override
        public List<Option<?>> writeOptions() {
            return List.of(PREFIXES);
        }

        @Override
        public boolean namesOthers() {
            return true;
        }

        @Override
        public boolean recognises(Input input, Options options) {
            return input instanceof Source source && EgfDetector.isEgf(source);
        }

        @Override
        public void read(Input input, ReadContext context, ItemSink sink) throws IOException {
            new EgfItems(EgfParser.parse(source(input), context, sink), context, sink).emit();
        }

        @Override
        public GraphWriter writer(OutputStream out, WriteContext context) {
            return new EgfWriter(out, context);
        }
    }
}
