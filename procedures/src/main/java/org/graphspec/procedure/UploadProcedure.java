package org.graphspec.procedure;

import java.util.stream.Stream;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.upload.Uploads;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code graphspec.upload}. */
public class UploadProcedure {
    public record UploadRow(String upload, long size) {}

    @Procedure(name = "graphspec.upload", mode = Mode.READ)
    @Description("Adds bytes to a temporary file, which graphspec.load then reads once at upload + '/' + path.")
    public Stream<UploadRow> upload(
            @Name("path") @Nullable String path,
            // Not byte[]: for that type Cypher converts the bytes one by one, which is slow.
            @Name("bytes") @Nullable Object bytes,
            @Name(value = "upload", defaultValue = "null") @Nullable String upload) {
        if (path == null || !(bytes instanceof byte[] piece)) {
            throw new Refusal(Code.WRONG_TYPE, Place.NOWHERE, "give a path and a byte array, neither of them null.");
        }
        String url = upload == null ? Uploads.begin() : upload;
        return Stream.of(new UploadRow(url, Uploads.append(url, path, piece)));
    }
}
