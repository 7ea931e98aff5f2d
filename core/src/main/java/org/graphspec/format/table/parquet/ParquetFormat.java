package org.graphspec.format.table.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.graphspec.format.ReadContext;
import org.graphspec.format.table.typed.TypedFile;
import org.graphspec.format.table.typed.TypedFormat;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.source.Input;
import org.graphspec.source.Source;
import org.graphspec.source.blob.SourceFaults;

/** Apache Parquet. */
public final class ParquetFormat extends TypedFormat {
    public ParquetFormat(List<Option<?>> ofAnyTable) {
        super("parquet", ofAnyTable);
    }

    /** A CSV header may start with PAR1 too, but has no control character after it. */
    @Override
    public boolean recognises(Input input, Options options) {
        if (!(input instanceof Source source) || source.isText()) {
            return false;
        }
        try (InputStream in = source.openBytes()) {
            String head = new String(in.readNBytes(8), ISO_8859_1);
            return (head.startsWith("PAR1") || head.startsWith("PARE"))
                    && head.chars().anyMatch(c -> c == 0 || c == 0x15);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public TypedFile open(Source source, ReadContext context) throws IOException {
        try (InputStream in = source.openBytes()) {
            if (source.isText() || !new String(in.readNBytes(3), ISO_8859_1).equals("PAR")) {
                throw SourceFaults.of(
                        Code.SYNTAX, "this is not a Parquet file. Pass the file's bytes, or leave out format.");
            }
        }
        return ParquetTable.open(source.seekable(context.meter()), context);
    }
}
