package org.graphspec.format.table.parquet;

import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.graphspec.source.blob.SourceFaults;

/** Refusals of a Parquet file as a whole. */
final class ParquetFaults {
    private ParquetFaults() {}

    static void require(boolean sound, String otherwise) {
        if (!sound) {
            throw damaged(otherwise);
        }
    }

    static Refusal damaged(String cause) {
        return SourceFaults.of(
                Code.SYNTAX, "the Parquet file is cut off or damaged: " + cause + ". Copy or write it again.");
    }

    static Refusal encrypted(String what) {
        return SourceFaults.of(Code.UNSUPPORTED, what + " is encrypted. Write the file again without encryption.");
    }

    static Refusal codec(String which) {
        return SourceFaults.of(
                Code.UNSUPPORTED,
                "the Parquet file is compressed with " + which
                        + ". Write it again with Snappy, Zstandard, gzip, Brotli or LZ4.");
    }

    static Refusal encoding(String which) {
        return SourceFaults.of(
                Code.UNSUPPORTED,
                "the Parquet file has values in " + which + ". Write it again with plain or dictionary encoding.");
    }
}
