package org.graphspec.source;

import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import java.util.function.Supplier;
import org.graphspec.problem.Refusal;

/**
 * A directory or a zip of several documents, which has files and no bytes of its own.
 *
 * @param size of the zip, packed
 * @param notADocument for whoever tries to read it
 */
record FolderContent(
        String name, long size, Supplier<List<String>> files, Supplier<Refusal> notADocument, Runnable closer)
        implements Content {
    @Override
    public InputStream openBytes() {
        throw notADocument.get();
    }

    @Override
    public Reader openText() {
        throw notADocument.get();
    }

    @Override
    public void close() {
        closer.run();
    }
}
