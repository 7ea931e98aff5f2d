/** Reads Parquet a page at a time, with the metadata classes and value decoders of Apache Parquet. */
@NullMarked
package org.graphspec.format.table.parquet;

import org.jspecify.annotations.NullMarked;
