package org.graphspec.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One call of {@code graphspec.load}.
 *
 * @param name for the user
 * @param file its real path; null if the name is a URL
 */
record Load(String name, @Nullable Path file, Map<String, Object> config) {
    /** @throws Stop if there is no such file */
    static Load of(String name, Map<String, Object> config) {
        if (name.matches("(?is)https?://.*")) {
            return new Load(name, null, config);
        }
        try {
            Path file = Path.of(name).toRealPath();
            if (!Files.isRegularFile(file)) {
                throw Stop.usage(Display.text(name) + " is not a regular file.");
            }
            return new Load(name, file, config);
        } catch (IOException | InvalidPathException e) {
            throw Stop.usage("there is no file " + Display.text(name) + ".");
        }
    }

    /** The deepest folder that holds all the files. As the import directory, it lets them name their neighbours. */
    static Optional<Path> commonFolder(List<Load> loads) {
        return loads.stream()
                .flatMap(load -> Stream.ofNullable(load.file()))
                .map(file -> requireNonNull(file.getParent()))
                .reduce((first, second) -> {
                    Path common = first;
                    while (!second.startsWith(common)) {
                        common = requireNonNull(common.getParent());
                    }
                    return common;
                });
    }

    String url(Path importDirectory) {
        if (file == null) {
            return name;
        }
        StringJoiner url = new StringJoiner("/", "file:///", "");
        importDirectory
                .relativize(file)
                .forEach(part ->
                        url.add(URLEncoder.encode(part.toString(), UTF_8).replace("+", "%20")));
        return url.toString();
    }

    /** The name, without the credentials and query of a URL. */
    String title() {
        return Display.plain(file == null ? name.replaceFirst("//[^/]*@", "//").replaceFirst("(?s)\\?.*", "") : name);
    }
}
