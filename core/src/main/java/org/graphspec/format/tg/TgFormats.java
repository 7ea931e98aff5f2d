package org.graphspec.format.tg;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.graphspec.format.Format;
import org.graphspec.format.GraphWriter;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.WriteContext;
import org.graphspec.format.tg.codec.ContentType;
import org.graphspec.format.tg.codec.TgDecoder;
import org.graphspec.format.tg.databoard.ByteWriter;
import org.graphspec.format.tg.read.TgReader;
import org.graphspec.format.tg.stored.ModelNode;
import org.graphspec.format.tg.stored.TgOptions;
import org.graphspec.format.tg.write.TgWriter;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.source.Input;
import org.graphspec.source.Source;

/** The formats of this package, for the registry. */
public final class TgFormats {
    /** The label of the node that describes a stored model. */
    public static final String MODEL_LABEL = ModelNode.LABEL;

    public static final List<Format> ALL = List.of(new TransferableGraph());

    private TgFormats() {}

    private static final class TransferableGraph implements Format {
        private static final int SNIFFED_BYTES = 1024;

        /** The first field of the content type: its name, and the type Integer. */
        private static final String SIGNATURE = "\r" + ContentType.FIRST_FIELD + "\2\0\0\0\0";

        @Override
        public String name() {
            return "tg";
        }

        @Override
        public List<String> extensions() {
            return List.of("tg", "apros", "sysdyn");
        }

        @Override
        public List<Option<?>> readOptions() {
            return List.of(TgOptions.BASE, TgOptions.MODEL, TgOptions.STRICT);
        }

        @Override
        public List<Option<?>> writeOptions() {
            return List.of(TgOptions.BASE, TgOptions.MODEL);
        }

        @Override
        public boolean isBinary() {
            return true;
        }

        /** Any Databoard container counts, so that one that is cut off or holds something else is refused as such. */
        @Override
        public boolean recognises(Input input, Options options) {
            if (!(input instanceof Source source)) {
                return false;
            }
            try (InputStream in = source.openBytes()) {
                String head = new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
                return head.contains(SIGNATURE) || opensContainer(head);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** A name after its length, then a small version. Text has no such NUL bytes, in any encoding. */
        private static boolean opensContainer(String head) {
            int length = head.isEmpty() ? 0 : head.charAt(0);
            return length > 1
                    && length < 0x80
                    && head.startsWith("\0\0", 1 + length)
                    && head.chars().skip(1).limit(length).allMatch(c -> c >= ' ' && c <= '~');
        }

        @Override
        public void read(Input input, ReadContext context, ItemSink sink) throws IOException {
            ByteWriter whole = new ByteWriter(context.meter());
            try (InputStream in = source(input).openBytes()) {
                byte[] chunk = new byte[1 << 14];
                for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
                    context.meter().checkTermination();
                    whole.put(chunk, length);
                }
            }
            TgReader.read(TgDecoder.decode(whole.toArray(), context.meter()), context, sink);
            sink.endIsMarked();
        }

        @Override
        public GraphWriter writer(OutputStream out, WriteContext context) {
            return new TgWriter(out, context);
        }
    }
}
