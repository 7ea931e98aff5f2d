package org.graphspec.format.rdf;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.linked.Quad;
import org.graphspec.model.Meter;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Source;

/** Parses test documents, against the base {@code x:/}. */
final class Documents {
    private Documents() {}

    static List<Quad> parse(RdfSyntax syntax, String text, Meter meter) {
        try (Source source = Source.ofText(text, Meter.NONE)) {
            return syntax.parse(source, Optional.of("x:/"), meter);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The quads on one line, without the base, the common namespaces and the labels of blank nodes. */
    static String brief(RdfSyntax syntax, String text) {
        return parse(syntax, text, Meter.NONE).stream()
                .map(Quad::toString)
                .collect(Collectors.joining(" "))
                .replace("^^<" + Iris.STRING + ">", "")
                .replace("<x:/", "<")
                .replace(Iris.XSD, "")
                .replace(Iris.RDF, "")
                .replaceAll("_:\\w+", "_");
    }

    static Problem problem(RdfSyntax syntax, String text) {
        return catchThrowableOfType(Refusal.class, () -> parse(syntax, text, Meter.NONE))
                .problems()
                .get(0);
    }
}
