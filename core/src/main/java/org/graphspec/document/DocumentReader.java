package org.graphspec.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.graphspec.format.Format;
import org.graphspec.format.ReadContext;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Errors;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.graphspec.source.Source;

/** Reads an input into a document, and gathers all its problems for one refusal. */
final class DocumentReader {
    private final Document document;
    private final ReadContext context;
    private final Consumer<Problem> listener;
    private final Errors errors = new Errors();

    DocumentReader(Document document, ReadContext context, Consumer<Problem> listener) {
        this.document = document;
        this.context = context;
        this.listener = listener;
    }

    void read(Input input) {
        try {
            Format format = Formats.detect(input, context.options());
            for (String option : Formats.ignoredBy(format, context.options())) {
                report(Problem.warning(
                        Code.IGNORED,
                        Options.place(option),
                        "this option has no effect on the format " + Texts.quote(format.name()) + "."));
            }
            DocumentBuilder builder = new DocumentBuilder(document, context, this::report, unit -> {});
            format.read(input, context, builder);
            builder.finish(input instanceof Source source && source.mayBeCutOff());
        } catch (Refusal fatal) {
            fatal.problems().forEach(this::report);
        } catch (IOException | UncheckedIOException e) {
            report(Problem.error(
                    Code.UNREADABLE,
                    Place.NOWHERE,
                    "the input could not be read: " + Texts.printable(String.valueOf(e.getMessage()), 200)
                            + ". Try again."));
        }
        errors.refuseIfAny();
    }

    private void report(Problem problem) {
        context.meter().checkTermination();
        listener.accept(problem);
        if (problem.isError()) {
            errors.add(problem);
        } else {
            document.warnings.add(problem);
        }
    }
}
