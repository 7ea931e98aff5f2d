package org.graphspec.cli;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graphspec.document.Document;
import org.graphspec.document.Formats;
import org.graphspec.format.ReadContext;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.BadValue;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flags that say how to read a document, and the reading itself. */
final class ReadFlags {
    @CommandLine.Option(
            names = {"-f", "--from", "--format"},
            paramLabel = "FORMAT",
            completionCandidates = FormatNames.class,
            description = "The input's format: ${COMPLETION-CANDIDATES}. Default: by file name, then by content.")
    private @Nullable String from;

    @CommandLine.Option(names = "--template", paramLabel = "FILE", description = "A table's template, as JSON.")
    private @Nullable String template;

    @CommandLine.Option(
            names = {"-c", "--config"},
            paramLabel = "JSON|FILE",
            description = "The procedures' config map: a JSON object, or a file that holds one.")
    private @Nullable String config;

    @CommandLine.Option(
            names = {"-O", "--option"},
            paramLabel = "KEY=VALUE",
            description = "One option, over those of --config. The value is text or JSON. Can be repeated.")
    private Map<String, String> pairs = new LinkedHashMap<>();

    /** All that the flags give, checked against the reading options and {@code others}. */
    Map<String, Object> config(List<Option<?>> others) {
        List<Option<?>> known =
                Stream.concat(Formats.READ_OPTIONS.stream(), others.stream()).toList();
        Map<String, Object> given = given(config, pairs, known);
        if (template != null) {
            given.put("template", Objects.requireNonNullElse(file("template", template), "null"));
        }
        if (from != null) {
            given.put(Formats.FORMAT.name(), from);
        }
        Options.of(given, known);
        return given;
    }

    /** What --config and --option give. */
    static Map<String, Object> given(@Nullable String config, Map<String, String> pairs, List<Option<?>> known) {
        Map<String, Object> given = new LinkedHashMap<>();
        if (config != null) {
            Object json = config.stripLeading().startsWith("{") ? inline("--config", config) : file("--config", config);
            if (!(json instanceof Map)) {
                throw bad("--config", "this is not a map. Give a JSON object of options.");
            }
            given.putAll(Option.asMap(json, "a map"));
        }
        given.putAll(typed(pairs, known));
        return given;
    }

    /** The part of {@code config} that is among {@code known}. */
    static Options select(Map<String, Object> config, List<Option<?>> known) {
        Map<String, Object> selected = new LinkedHashMap<>(config);
        selected.keySet().retainAll(known.stream().map(Option::name).toList());
        return Options.of(selected, known);
    }

    /** Each value as JSON if its option takes that, or else as the text itself. */
    static Map<String, Object> typed(Map<String, String> pairs, List<Option<?>> known) {
        Map<String, Object> typed = new LinkedHashMap<>();
        pairs.forEach((key, text) -> {
            Object value = text;
            try {
                Object json = inline(key, text);
                if (json != null && (takes(known, key, json) || !takes(known, key, text))) {
                    value = json;
                }
            } catch (Refusal malformed) {
                if ((text.startsWith("{") || text.startsWith("["))
                        && (text.contains(",") || !takes(known, key, text))) {
                    throw malformed;
                }
            }
            typed.put(key, value);
        });
        return typed;
    }

    private static boolean takes(List<Option<?>> known, String key, Object value) {
        try {
            Options.of(Map.of(key, value), known);
            return true;
        } catch (Refusal e) {
            return false;
        }
    }

    private static @Nullable Object inline(String option, String text) {
        try {
            return ConfigText.parse(new StringReader(text));
        } catch (BadValue e) {
            throw bad(option, e.reason());
        }
    }

    private static @Nullable Object file(String option, String path) {
        return readFile(option, path, text -> Optional.ofNullable(ConfigText.parse(text)))
                .orElse(null);
    }

    /** Reads the text file that a flag names. */
    static <T> T readFile(String option, String path, Function<Reader, T> parser) {
        try (Source source = open(path, Options.NONE);
                Reader text = source.openText()) {
            return parser.apply(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (BadValue e) {
            throw bad(option, "in " + Texts.quote(path) + ", " + e.reason());
        } catch (Refusal e) {
            Problem first = e.problems().get(0);
            throw new Refusal(first.code(), Options.place(option), "in " + Texts.quote(path) + ", " + first);
        }
    }

    private static Refusal bad(String option, String message) {
        return new Refusal(Code.BAD_OPTION, Options.place(option), message);
    }

    /** Reads a file, or standard input for {@code -}. */
    static Document read(String path, Options options, Consumer<Problem> listener) {
        try (Source source = open(path, options)) {
            return Document.read(source, new ReadContext(options, Meter.NONE, StoredNodes.NONE), listener);
        }
    }

    static Source open(String path, Options options) {
        try {
            return path.equals("-") ? Source.ofStream(System.in, options) : Source.ofFile(Path.of(path), options);
        } catch (InvalidPathException e) {
            throw new Refusal(
                    Code.UNREADABLE,
                    Place.NOWHERE,
                    "this is not a valid file name. Check it, and the locale if it is not ASCII.");
        }
    }

    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Formats.names().iterator();
        }
    }
}
