package org.graphspec.format.tg.codec;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.format.tg.codec.TgFile.Identity;
import org.graphspec.format.tg.codec.TgFile.Role;
import org.graphspec.format.tg.codec.TgFile.Statement;
import org.graphspec.format.tg.databoard.ByteReader;
import org.graphspec.format.tg.databoard.DataReader;
import org.graphspec.format.tg.databoard.DataType;
import org.graphspec.format.tg.databoard.Datum;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;

/** Bytes to a {@link TgFile} whose numbers are all in range. */
public final class TgDecoder {
    private static final List<Role> BY_TAG = List.of(Role.values());

    /** How a new Record type opens, and so the content of a container. */
    private static final byte[] RECORD_TYPE = {7, 0, 0, 0, 0};

    private static final int STATEMENT_BYTES = 40;
    private static final int ENTRY_BYTES = 100;

    private final ByteReader in;
    private final DataReader data;
    private final Meter meter;
    private int resourceCount;

    private TgDecoder(byte[] bytes, Meter meter) {
        this.in = new ByteReader(bytes);
        this.data = new DataReader(in, meter);
        this.meter = meter;
    }

    public static TgFile decode(byte[] bytes, Meter meter) {
        // The strings and byte arrays that are copied out of it.
        meter.reserve(2L * bytes.length);
        return new TgDecoder(bytes, meter).file();
    }

    private TgFile file() {
        if (in.comesNext(RECORD_TYPE)) {
            throw older(0, "a Transferable Graph of version 0, without a container");
        }
        String format = in.string();
        if (Texts.hasLoneSurrogate(format)) {
            throw ByteReader.corrupt(0, "the format's name has a lone surrogate, half of a character");
        }
        int version = in.int32();
        if (format.equals(TgFile.PLAIN_FORMAT) && version == 0) {
            throw older(in.offset() - Integer.BYTES, "a Transferable Graph of version 0 (graph:0)");
        }
        String name = Texts.quote(format) + " version " + version;
        if (in.comesNext(RECORD_TYPE)) {
            throw older(in.offset(), name + " in the older container, which has no metadata");
        }
        Map<String, Datum.Variant> metadata = namedVariants("metadata entries");
        checkContentType(name);
        int countOffset = in.offset();
        resourceCount = in.int32();
        Map<String, Datum.Variant> extensions = namedVariants("extensions");
        if (resourceCount < 0 || resourceCount > in.offset() + in.remaining()) {
            throw ByteReader.corrupt(countOffset, "a file of this size cannot hold " + resourceCount + " resources");
        }
        TgFile file =
                new TgFile(format, version, metadata, resourceCount, extensions, identities(), statements(), values());
        if (in.remaining() > 0) {
            throw ByteReader.corrupt(in.offset(), in.remaining() + " bytes follow the end of the graph");
        }
        return file;
    }

    private void checkContentType(String name) {
        int at = in.offset();
        DataType content = data.type();
        if (ContentType.isGraph(content)) {
            return;
        }
        if (content.indexOf(ContentType.FIRST_FIELD) >= 0 && content.indexOf("extensions") < 0) {
            throw older(at, name + " with an older Transferable Graph, such as version 0, which has no extensions");
        }
        throw new Refusal(
                Code.UNSUPPORTED,
                ByteReader.place(at),
                "the content of this " + name + " container is not of the type TransferableGraph1."
                        + " Give a Transferable Graph; if this is one, it is corrupt.");
    }

    private static Refusal older(int offset, String what) {
        return new Refusal(
                Code.UNSUPPORTED,
                ByteReader.place(offset),
                "this is " + what + ". graphspec reads TransferableGraph1 (graph:1) in a container with metadata."
                        + " Export the file again from a newer Simantics.");
    }

    private Map<String, Datum.Variant> namedVariants(String things) {
        Map<String, Datum.Variant> variants = new LinkedHashMap<>();
        for (int left = in.count(things, 6); left > 0; left--) {
            variants.put(data.newName(variants::containsKey), data.variant());
        }
        return variants;
    }

    private List<Identity> identities() {
        List<Identity> identities = new ArrayList<>();
        BitSet known = new BitSet();
        for (int left = in.count("identities", 7); left > 0; left--) {
            hold(ENTRY_BYTES);
            int at = in.offset();
            int resource = resource();
            if (known.get(resource)) {
                throw ByteReader.corrupt(at, "resource " + resource + " has a second identity");
            }
            int tag = in.unsigned(1);
            if (tag >= BY_TAG.size()) {
                throw ByteReader.corrupt(in.offset() - 1, "no kind of identity has the tag " + tag);
            }
            Role role = BY_TAG.get(tag);
            int parent = role == Role.ROOT ? TgFile.NONE : resourceOrNone();
            if (parent != TgFile.NONE && !known.get(parent)) {
                throw ByteReader.corrupt(
                        in.offset() - Integer.BYTES, "the parent, resource " + parent + ", has no earlier identity");
            }
            identities.add(new Identity(resource, role, parent, in.string(), role == Role.ROOT ? in.string() : "", at));
            known.set(resource);
        }
        return identities;
    }

    private List<Statement> statements() {
        int numbers = in.count("statement numbers", Integer.BYTES);
        if (numbers % 4 != 0) {
            throw ByteReader.corrupt(
                    in.offset() - Integer.BYTES, "the statements have " + numbers + " numbers, not four each");
        }
        List<Statement> statements = new ArrayList<>();
        for (int left = numbers / 4; left > 0; left--) {
            hold(STATEMENT_BYTES);
            statements.add(new Statement(resource(), resource(), resourceOrNone(), resource()));
        }
        return statements;
    }

    private Map<Integer, Datum.Variant> values() {
        Map<Integer, Datum.Variant> values = new LinkedHashMap<>();
        for (int left = in.count("values", 9); left > 0; left--) {
            hold(ENTRY_BYTES);
            int at = in.offset();
            int resource = resource();
            if (values.put(resource, data.variant()) != null) {
                throw ByteReader.corrupt(at, "resource " + resource + " has a second value");
            }
        }
        return values;
    }

    private int resource() {
        return inRange(in.int32());
    }

    private int resourceOrNone() {
        int number = in.int32();
        return number == TgFile.NONE ? number : inRange(number);
    }

    private int inRange(int number) {
        if (number < 0 || number >= resourceCount) {
            throw ByteReader.corrupt(
                    in.offset() - Integer.BYTES,
                    "there is no resource " + number + " among the file's " + resourceCount);
        }
        return number;
    }

    private void hold(int bytes) {
        meter.checkTermination();
        meter.reserve(bytes);
    }
}
