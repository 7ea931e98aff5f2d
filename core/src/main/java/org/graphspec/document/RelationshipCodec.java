package org.graphspec.document;

import org.graphspec.document.spool.ItemCodec;
import org.graphspec.document.spool.Spool;
import org.graphspec.item.RelItem;
import org.graphspec.model.Meter;

/** A document's relationships as bytes, without their ends. Once all are encoded, any thread may decode. */
public final class RelationshipCodec {
    private final ItemCodec codec;
    private final Spool scratch = new Spool(Meter.NONE, 0);

    public RelationshipCodec(Document document) {
        codec = document.codec;
    }

    /** The bytes start at {@code offset}; those before it are the caller's. */
    public byte[] encode(RelItem relationship, int offset) {
        codec.writeWithoutEnds(relationship, scratch);
        return scratch.take(offset);
    }

    public RelItem decode(byte[] bytes, int offset) {
        return codec.readWithoutEnds(scratch.cursorOver(bytes, offset));
    }
}
