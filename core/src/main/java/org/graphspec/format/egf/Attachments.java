package org.graphspec.format.egf;

import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.graphspec.format.ReadContext;
import org.graphspec.format.egf.text.EgfLines;
import org.graphspec.model.BadValue;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;

/** The files that {@code @include} and {@code #file} name. They open under the rules that the document did. */
final class Attachments {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_OPENED = 10_000;

    @FunctionalInterface
    interface Parser {
        void parse(Source included, Place file) throws IOException;
    }

    private final boolean enabled;
    private final Meter meter;
    private final Set<String> included = new HashSet<>();
    private int depth;
    private int opened;

    Attachments(Source document, ReadContext context) {
        enabled = context.options().get(EgfFormats.INCLUDES, true);
        meter = context.meter();
        included.add(document.identity());
    }

    boolean enabled() {
        return enabled;
    }

    /** Parses each file once, so a cycle is harmless. */
    void include(Source from, String path, Place place, Parser parser) throws IOException {
        try (Source source = open(from, path, place)) {
            if (!included.add(source.identity())) {
                return;
            }
            if (++depth > MAX_DEPTH) {
                throw new Refusal(
                        Code.LIMIT,
                        place,
                        "includes nest deeper than the limit of " + MAX_DEPTH
                                + ". Include the files from one document.");
            }
            Place file = Place.of(Texts.printable(source.name().isEmpty() ? "included file" : source.name(), 80));
            try {
                parser.parse(source, file);
            } catch (Refusal refusal) {
                throw located(refusal, fault -> fault.path().isEmpty() ? file.at(fault.line(), fault.column()) : fault);
            }
            depth--;
        }
    }

    /** The whole text of a file. */
    String text(Source from, String path, Place place) throws IOException {
        try (Source source = open(from, path, place);
                Reader reader = source.openText()) {
            StringBuilder text = new StringBuilder();
            char[] buffer = new char[8192];
            for (int read = reader.read(buffer); read >= 0; read = reader.read(buffer)) {
                meter.reserve(2L * read);
                EgfLines.checkLength(text.append(buffer, 0, read), place);
            }
            return text.toString();
        } catch (Refusal refusal) {
            throw located(refusal, fault -> place);
        }
    }

    private Source open(Source from, String path, Place place) {
        if (path.isEmpty()) {
            throw new BadValue("the path is empty. Name a file, relative to this one.");
        }
        if (++opened > MAX_OPENED) {
            throw new Refusal(
                    Code.LIMIT,
                    place,
                    "the document names more than the limit of " + MAX_OPENED + " files. Split it, or join the files.");
        }
        try {
            return from.resolve(path);
        } catch (Refusal refusal) {
            throw located(refusal, fault -> place);
        }
    }

    private static Refusal located(Refusal refusal, UnaryOperator<Place> place) {
        Problem first = refusal.problems().get(0);
        return new Refusal(first.code(), place.apply(first.place()), first.message());
    }
}
