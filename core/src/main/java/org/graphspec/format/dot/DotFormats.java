package org.graphspec.format.dot;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.graphspec.format.Format;
import org.graphspec.format.GraphWriter;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.WriteContext;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;

/** The formats of this package, for the registry. */
public final class DotFormats {
    static final Option<List<String>> CAPTION = Option.texts("caption");
    static final Option<Boolean> SHOW_PROPERTIES = Option.flag("showProperties");

    public static final List<Format> ALL = List.of(new Dot());

    private DotFormats() {}

    private static final class Dot implements Format {
        @Override
        public String name() {
            return "dot";
        }

        @Override
        public List<String> extensions() {
            return List.of("dot", "gv");
        }

        @Override
        public List<Option<?>> writeOptions() {
            return List.of(CAPTION, SHOW_PROPERTIES);
        }

        @Override
        public boolean recognises(Input input, Options options) {
            return false;
        }

        @Override
        public void read(Input input, ReadContext context, ItemSink sink) {
            throw new Refusal(
                    Code.UNSUPPORTED,
                    Place.NOWHERE,
                    "graphspec writes 'dot' for drawing but does not read it. Export the graph in another format,"
                            + " such as 'json', and import that.");
        }

        @Override
        public GraphWriter writer(OutputStream out, WriteContext context) throws IOException {
            return new DotWriter(out, context);
        }
    }
}
