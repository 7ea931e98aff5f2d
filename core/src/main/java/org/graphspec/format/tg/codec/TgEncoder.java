package org.graphspec.format.tg.codec;

import java.util.Map;
import org.graphspec.format.tg.codec.TgFile.Identity;
import org.graphspec.format.tg.codec.TgFile.Statement;
import org.graphspec.format.tg.databoard.ByteWriter;
import org.graphspec.format.tg.databoard.DataWriter;
import org.graphspec.format.tg.databoard.Datum;
import org.graphspec.model.Meter;

/** A {@link TgFile} to bytes, with everything in the order given. */
public final class TgEncoder {
    private TgEncoder() {}

    public static byte[] encode(TgFile file, Meter meter) {
        ByteWriter out = new ByteWriter(meter);
        DataWriter data = new DataWriter(out);
        out.string(file.format());
        out.int32(file.version());
        namedVariants(file.metadata(), data);
        data.type(ContentType.GRAPH);
        out.int32(file.resourceCount());
        namedVariants(file.extensions(), data);
        out.int32(file.identities().size());
        file.identities().forEach(identity -> identity(identity, out));
        out.int32(4 * file.statements().size());
        for (Statement statement : file.statements()) {
            meter.checkTermination();
            out.int32(statement.subject());
            out.int32(statement.predicate());
            out.int32(statement.inverse());
            out.int32(statement.object());
        }
        out.int32(file.values().size());
        file.values().forEach((resource, value) -> {
            meter.checkTermination();
            out.int32(resource);
            data.variant(value);
        });
        return out.toArray();
    }

    private static void namedVariants(Map<String, Datum.Variant> variants, DataWriter data) {
        data.out().int32(variants.size());
        variants.forEach((name, variant) -> {
            data.out().string(name);
            data.variant(variant);
        });
    }

    private static void identity(Identity identity, ByteWriter out) {
        out.int32(identity.resource());
        out.int8(identity.role().tag);
        if (identity.role() == TgFile.Role.ROOT) {
            out.string(identity.name());
            out.string(identity.type());
        } else {
            out.int32(identity.parent());
            out.string(identity.name());
        }
    }
}
