package org.graphspec.source;

import java.io.InputStream;
import java.io.Reader;

/** What a {@link Source} holds. */
sealed interface Content permits TextContent, ByteContent, FolderContent, JoinedContent {
    String name();

    long size();

    InputStream openBytes();

    Reader openText();

    void close();
}
