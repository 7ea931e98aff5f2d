package org.graphspec.document;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graphspec.format.Format;
import org.graphspec.format.dot.DotFormats;
import org.graphspec.format.egf.EgfFormats;
import org.graphspec.format.layout.LayoutFormats;
import org.graphspec.format.rdf.RdfFormats;
import org.graphspec.format.spec.SpecFormat;
import org.graphspec.format.table.TableFormats;
import org.graphspec.format.tg.TgFormats;
import org.graphspec.model.Option;
import org.graphspec.model.Options;
import org.graphspec.model.Policy;
import org.graphspec.source.Input;
import org.graphspec.source.Source;

/** The registry of formats, and the choice among them. */
public final class Formats {
    /** Detection asks them in this order. */
    private static final List<Format> ALL = Stream.of(
                    SpecFormat.ALL,
                    TgFormats.ALL,
                    LayoutFormats.ALL,
                    RdfFormats.ALL,
                    EgfFormats.ALL,
                    TableFormats.ALL,
                    DotFormats.ALL)
            .flatMap(List::stream)
            .toList();

    public static final Option<String> FORMAT = Option.choice("format", names().toArray(new String[0]));

    /** Every option of reading a document, in whichever format. */
    public static final List<Option<?>> READ_OPTIONS = Stream.of(
                    Stream.<Option<?>>of(FORMAT),
                    Source.OPTIONS.stream(),
                    Policy.OPTIONS.stream(),
                    ALL.stream().flatMap(format -> format.readOptions().stream()))
            .flatMap(Function.identity())
            .distinct()
            .toList();

    /** Every option of writing one. */
    public static final List<Option<?>> WRITE_OPTIONS = Stream.concat(
                    Stream.<Option<?>>of(FORMAT), ALL.stream().flatMap(format -> format.writeOptions().stream()))
            .distinct()
            .toList();

    private Formats() {}

    public static List<String> names() {
        return ALL.stream().map(Format::name).toList();
    }

    /** The format that the options name; JSON Graph Spec if they name none. */
    public static Format named(Options options) {
        String name = options.get(FORMAT, SpecFormat.JSON.name());
        return ALL.stream()
                .filter(format -> format.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The formats that a file of this name may have, the likeliest first. */
    public static List<Format> byFileName(String name) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return ALL.stream()
                .filter(format -> format.extensions().contains(extension))
                .toList();
    }

    /** By the {@code format} option, then the file's name, then its content. */
    static Format detect(Input input, Options options) {
        if (options.has(FORMAT)) {
            return named(options);
        }
        List<Format> byName =
                input instanceof Source source && !source.name().isEmpty() ? byFileName(source.name()) : List.of();
        if (byName.size() == 1) {
            return byName.get(0);
        }
        for (Format format : byName.isEmpty() ? ALL : byName) {
            if (format.recognises(input, options)) {
                return format;
            }
        }
        return byName.isEmpty() ? SpecFormat.JSON : byName.get(0);
    }

    /** The given options that only other formats read. */
    static List<String> ignoredBy(Format format, Options options) {
        if (options.isEmpty()) {
            return List.of();
        }
        List<String> read = format.readOptions().stream().map(Option::name).toList();
        return ALL.stream()
                .flatMap(other -> other.readOptions().stream())
                .filter(options::has)
                .map(Option::name)
                .filter(name -> !read.contains(name))
                .distinct()
                .toList();
    }
}
