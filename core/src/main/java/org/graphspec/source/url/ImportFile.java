package org.graphspec.source.url;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.graphspec.source.LocalFile;
import org.graphspec.source.Origin;
import org.graphspec.source.Source;
import org.graphspec.source.UrlText;
import org.graphspec.source.blob.FileBlob;
import org.graphspec.source.blob.SourceFaults;

/**
 * A file or a folder in a server's import directory.
 *
 * @param path its real path from that directory, with forward slashes; a folder's ends in one
 */
record ImportFile(String path, Urls urls) implements Origin {
    static Source open(String url, Urls urls) {
        String rest = url.substring("file:".length());
        boolean hasHost = rest.startsWith("//") && !rest.startsWith("///");
        if (hasHost || !rest.startsWith("/") || rest.contains("?")) {
            throw SourceFaults.of(
                    Code.FORBIDDEN,
                    "a file URL can have neither a host nor a query. Write it with three slashes, as in file:///name.json.");
        }
        return openPath(UrlText.unescape(rest), urls);
    }

    /** Something in the import directory. */
    private record Confined(Path real, String path, String name, String shown) {}

    private static Source openPath(String given, Urls urls) {
        Confined found = confine(given, urls);
        if (Files.isDirectory(found.real)) {
            String folder = found.path.isEmpty() ? "" : found.path + "/";
            return Source.ofDirectory(found.name, found.shown, new ImportFile(folder, urls));
        }
        if (!Files.isRegularFile(found.real)) {
            throw SourceFaults.of(Code.UNREADABLE, found.shown + " is a device or a pipe. Name a plain file.");
        }
        try {
            return Source.of(
                    FileBlob.at(found.real),
                    found.name,
                    new ImportFile(found.path, urls),
                    urls.options(),
                    urls.meter());
        } catch (IOException e) {
            throw SourceFaults.unreadable(found.shown, e);
        }
    }

    private static Confined confine(String given, Urls urls) {
        String path = given.replaceFirst("^/++", "");
        String shown = "'file:///" + Texts.printable(path, 300) + "'";
        Path relative = LocalFile.path(path);
        Path directory = urls.guard()
                .allowFile(URI.create(urlOf(path)))
                .orElseGet(() -> relative.toAbsolutePath().getRoot());
        try {
            Path root = directory.toRealPath();
            Path file = root.resolve(relative).normalize();
            // By name first and then link by link, so that the answer never tells whether a file outside exists.
            if (!file.startsWith(root) || relative.normalize().startsWith("..")) {
                throw outside(shown);
            }
            Path real = root;
            for (Path step : root.relativize(file)) {
                real = real.resolve(step).toRealPath();
                if (!real.startsWith(root)) {
                    throw outside(shown);
                }
            }
            return new Confined(
                    real,
                    root.relativize(real).toString().replace(File.separatorChar, '/'),
                    file.equals(root) ? "" : String.valueOf(file.getFileName()),
                    shown);
        } catch (NoSuchFileException e) {
            throw SourceFaults.of(
                    Code.UNREADABLE,
                    shown
                            + " does not exist. Put the file in the server's import directory, and give its path from there.");
        } catch (IOException e) {
            throw SourceFaults.unreadable(shown, e);
        }
    }

    private static Refusal outside(String shown) {
        return SourceFaults.of(
                Code.FORBIDDEN,
                shown
                        + " leads outside the import directory, by its path or through a link. Put the file itself there.");
    }

    private static String urlOf(String path) {
        return "file:///" + UrlText.escapePath(path);
    }

    @Override
    public String identity() {
        return urlOf(path);
    }

    @Override
    public Source resolve(String relative, Options own) {
        return openPath(near(relative), urls.under(own));
    }

    @Override
    public List<String> list(String folder) {
        Confined found = confine(near(folder), urls);
        try {
            return LocalFile.filesIn(found.real, urls.meter());
        } catch (IOException e) {
            throw SourceFaults.unreadable(found.shown, e);
        }
    }

    private String near(String relative) {
        boolean fromRoot = LocalFile.pathIn(relative).getRoot() != null;
        return fromRoot ? relative : path.substring(0, path.lastIndexOf('/') + 1) + relative;
    }
}
