package org.graphspec.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.graphspec.format.Format;
import org.graphspec.format.ReadContext;
import org.graphspec.format.job.Job;
import org.graphspec.format.job.JobFormat;
import org.graphspec.format.spec.SpecFormat;
import org.graphspec.format.table.json.JsonStarter;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.Meter;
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
    @FunctionalInterface
    interface ReadStep {
        void run() throws IOException;
    }

    private final Document document;
    private final Meter meter;
    private final Function<Options, StoredNodes> stored;
    private final Consumer<Problem> listener;
    private final Errors errors = new Errors();
    private boolean pastLimit;

    DocumentReader(Document document, Meter meter, Function<Options, StoredNodes> stored, Consumer<Problem> listener) {
        this.document = document;
        this.meter = meter;
        this.stored = stored;
        this.listener = listener;
    }

    void read(Input input) {
        Options options = document.options;
        attempt(UnaryOperator.identity(), () -> {
            Format format = Formats.detect(input, options);
            if (format.equals(JobFormat.JOB)) {
                try (Job job = Formats.job(input, options, meter)) {
                    document.options = job.wholeOptions();
                    new JobSections(job, document, this, meter, stored.apply(document.options)).read();
                }
                return;
            }
            Formats.ignoredBy(format, options).forEach(option -> report(ignored(option, format)));
            ReadContext context = new ReadContext(options, meter, stored.apply(options));
            Consumer<Problem> problems =
                    SpecFormat.ALL.contains(format) ? problem -> reportOrOfferTemplate(problem, input) : this::report;
            DocumentBuilder builder = new DocumentBuilder(document, context, problems, unit -> {});
            format.read(input, context, builder);
            builder.finish(input instanceof Source source && source.mayBeCutOff());
        });
        errors.refuseIfAny();
    }

    /** Rows without a template would fail key by key, so their first such error is their only one. */
    private void reportOrOfferTemplate(Problem problem, Input input) {
        if (problem.isError() && errors.isEmpty() && problem.code() == Code.UNKNOWN_KEY) {
            JsonStarter.advice(input, meter).ifPresent(advice -> {
                throw new Refusal(
                        problem.code(),
                        problem.place(),
                        problem.message().replace(" A table needs a template.", "") + " " + advice);
            });
        }
        report(problem);
    }

    static Problem ignored(String option, Format format) {
        return Problem.warning(
                Code.IGNORED,
                Options.place(option),
                "this option has no effect on the format " + Texts.quote(format.name()) + ".");
    }

    /** Reports what ends the step. */
    void attempt(UnaryOperator<Place> locator, ReadStep step) {
        try {
            step.run();
        } catch (Refusal fatal) {
            for (Problem problem : fatal.problems()) {
                pastLimit |= problem.code() == Code.LIMIT;
                report(problem.at(locator.apply(problem.place())));
            }
        } catch (IOException | UncheckedIOException e) {
            report(Problem.error(
                    Code.UNREADABLE,
                    locator.apply(Place.NOWHERE),
                    "the input could not be read: " + Texts.printable(String.valueOf(e.getMessage()), 200)
                            + ". Try again."));
        }
    }

    /** Whether a step ended at a limit, which a job's next source must not be allowed to run into again. */
    boolean isPastLimit() {
        return pastLimit;
    }

    void report(Problem problem) {
        meter.checkTermination();
        listener.accept(problem);
        if (problem.isError()) {
            errors.add(problem);
        } else {
            document.warnings.add(problem);
        }
    }
}
