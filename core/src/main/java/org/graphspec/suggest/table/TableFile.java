package org.graphspec.suggest.table;

import org.graphspec.model.Texts;
import org.graphspec.source.Input;
import org.graphspec.source.Source;

/**
 * A file that may hold tables.
 *
 * @param url as the job names it; empty if the job is to hold the data
 */
public record TableFile(String url, Input input) {
    public String title() {
        return url.isEmpty() ? "the data" : Texts.printable(url, 300);
    }

    /** The file's name without its extensions. */
    String stem() {
        return (input instanceof Source source ? source.name() : "")
                .replaceFirst(
                        "(?i)(\\.(csv|tsv|tab|psv|txt|dat|tbl|jsonl?|ndjson|xls[xm]|parquet|snappy|gzip|zstd))+$", "");
    }
}
