package org.graphspec.suggest;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.graphspec.format.job.Glob;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.format.json.JsonText;
import org.graphspec.format.table.TableFormats;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.source.Input;
import org.graphspec.source.Source;
import org.graphspec.source.UrlText;
import org.graphspec.source.blob.SourceFaults;
import org.graphspec.suggest.table.RawTable;

/** How a job's source names its file, or holds it. */
final class SourceUrls {
    private SourceUrls() {}

    /** A url with a star that matches the parts of a table, and nothing else in their folder. */
    static Optional<String> glob(List<RawTable> parts) {
        RawTable first = parts.get(0);
        List<String> urls =
                parts.stream().map(part -> part.file().url()).sorted().toList();
        String folder = urls.get(0).substring(0, urls.get(0).lastIndexOf('/') + 1);
        String pattern = urls.get(0).substring(folder.length()).replaceFirst("\\d(?:.*\\d)?", "*");
        if (parts.size() == 1
                || !(first.file().input() instanceof Source source)
                || !parts.stream().allMatch(part -> part.options().equals(first.options()))) {
            return Optional.empty();
        }
        List<String> matches = source.list("").stream()
                .filter(name -> Glob.matches(pattern, name))
                .map(name -> folder + name)
                .sorted()
                .toList();
        return matches.equals(urls) ? Optional.of(folder + pattern) : Optional.empty();
    }

    /** A name such as {@code file:x} must not be taken for a URL. */
    static String unambiguous(String path) {
        return UrlText.hasScheme(path) ? "./" + path : path;
    }

    static Object data(Input input) {
        try {
            if (!(input instanceof Source source)) {
                try (JsonCursor cursor = JsonCursor.open(input)) {
                    return new JobText.Verbatim(JsonText.of(cursor.read()));
                }
            }
            if (source.workbook().isPresent()
                    || TableFormats.TYPED.stream()
                            .anyMatch(format -> !source.isText() && format.recognises(source, Options.NONE))) {
                try (InputStream bytes = source.openBytes()) {
                    return new JobText.Verbatim(
                            JsonText.of(new Json.Scalar(new Value.Bytes(bytes.readAllBytes()), 0, 0)));
                }
            }
            try (Reader reader = source.openText()) {
                StringWriter text = new StringWriter();
                reader.transferTo(text);
                return text.toString();
            }
        } catch (IOException e) {
            throw SourceFaults.unreadable("the input", e);
        }
    }
}
