package org.graphspec.format;

import java.io.IOException;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;

/** Writes one document. All nodes come first; a relationship's ends are indices into them. */
public interface GraphWriter {
    void node(NodeItem node) throws IOException;

    void relationship(RelItem relationship) throws IOException;

    /** Writes what is left, and flushes. */
    void finish() throws IOException;
}
