package org.graphspec.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.graphspec.document.check.KeyConflicts;
import org.graphspec.document.check.SharedOptions;
import org.graphspec.format.Format;
import org.graphspec.format.JointFormat;
import org.graphspec.format.ReadContext;
import org.graphspec.format.job.Job;
import org.graphspec.format.job.JobFile;
import org.graphspec.format.table.TableFormats;
import org.graphspec.format.table.typed.TypedFormat;
import org.graphspec.item.Item;
import org.graphspec.item.MergeUnit;
import org.graphspec.item.NodeItem;
import org.graphspec.item.Row;
import org.graphspec.item.StoredNodes;
import org.graphspec.item.rule.Policy;
import org.graphspec.model.MemoryLease;
import org.graphspec.model.Meter;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.graphspec.source.Source;

/** Reads a job's files into the sections of one document. A fault in one does not keep the next from being checked. */
final class JobSections {
    private record Opened(JobFile file, Input input, ReadContext context, Format format) {
        Place locateItem(Place place) {
            return (input instanceof Source source ? source.locate(place) : place).in(file.name());
        }

        Place locate(Place place) {
            return place.stem().startsWith("config") ? file.locate(place) : locateItem(place);
        }

        boolean mayBeCutOff() {
            return input instanceof Source source && source.mayBeCutOff();
        }
    }

    private final Job job;
    private final Document document;
    private final DocumentReader reader;
    private final Meter meter;
    private final EarlierNodes earlier;
    private final KeyConflicts keyConflicts;
    /** Consecutive files of a joint format, which wait for the last of them. */
    private final List<Opened> waiting = new ArrayList<>();

    private final SharedOptions shared;
    /** A reader counts what it holds until the call ends, but that is garbage once its source is read. */
    private final MemoryLease readersMeter;

    JobSections(Job job, Document document, DocumentReader reader, Meter meter, StoredNodes stored) {
        this.job = job;
        this.document = document;
        this.reader = reader;
        this.meter = meter;
        this.earlier = new EarlierNodes(stored, document, meter);
        this.shared = new SharedOptions(job.plan().shared());
        this.readersMeter = new MemoryLease(meter);
        this.keyConflicts = new KeyConflicts(meter);
    }

    void read() {
        try {
            for (JobFile file : job.files()) {
                reader.attempt(file::locate, () -> add(file));
                if (reader.isPastLimit()) {
                    return;
                }
            }
            readWaiting();
        } finally {
            waiting.forEach(each -> each.input.close());
        }
        shared.finish(reader::report);
    }

    private void add(JobFile file) throws IOException {
        Opened next = open(file);
        if (!waiting.isEmpty() && !waiting.get(0).format.equals(next.format)) {
            try {
                readWaiting();
            } catch (RuntimeException | Error e) {
                next.input.close();
                throw e;
            }
        }
        waiting.add(next);
        noteIgnored(next);
        if (!(next.format instanceof JointFormat)) {
            readWaiting();
        }
    }

    private Opened open(JobFile file) throws IOException {
        Input input = job.open(file);
        try {
            Options options = job.optionsOf(file);
            Format format = Formats.detect(input, options);
            if (format.isBinary()
                    && !(format instanceof TypedFormat)
                    && file.parts().size() > 1) {
                throw new Refusal(
                        Code.UNSUPPORTED,
                        Place.NOWHERE,
                        "only text and tables can come in parts. Give each of these files a source, or name them with one * and no list.");
            }
            return new Opened(file, input, new ReadContext(options, readersMeter, earlier), format);
        } catch (IOException | RuntimeException | Error e) {
            input.close();
            throw e;
        }
    }

    private void noteIgnored(Opened opened) {
        for (String option : Formats.ignoredBy(opened.format, opened.context.options())) {
            if (opened.file.givesItself(option)) {
                Problem warning = DocumentReader.ignored(option, opened.format);
                reader.report(warning.at(opened.locate(warning.place())));
            }
        }
    }

    private void readWaiting() {
        if (waiting.isEmpty()) {
            return;
        }
        Opened first = waiting.get(0);
        long before = document.size;
        Options options = first.context.options();
        shared.startSection(first.file, options, Formats.ignoredBy(first.format, options));
        reader.attempt(first::locate, () -> readSection(first));
        keyConflicts.endSource(reader::report);
        boolean isTable =
                document.sections.get(document.sections.size() - 1).isTable() && TableFormats.hasTemplate(options);
        document.gaps.sourceWasRead(first.file.name(), isTable ? options : null, document.size == before);
        waiting.forEach(each -> each.input.close());
        waiting.clear();
        readersMeter.release();
    }

    private void readSection(Opened first) throws IOException {
        UnaryOperator<Place> locator = first::locateItem;
        document.codec.locateWith(locator);
        DocumentBuilder builder = new DocumentBuilder(
                document,
                new ReadContext(first.context.options(), meter, earlier),
                problem -> {
                    if (!shared.holds(problem, first.file)) {
                        reader.report(problem.at(first.locate(problem.place())));
                    }
                },
                unit -> note(unit, locator));
        if (first.format instanceof JointFormat joint) {
            requireOnePolicy(first);
            joint.readTogether(
                    waiting.stream()
                            .map(each -> new JointFormat.JointFile(each.input, each.context, each::locate))
                            .toList(),
                    builder);
        } else {
            first.format.read(first.input, first.context, builder);
        }
        builder.finish(waiting.stream().anyMatch(Opened::mayBeCutOff));
    }

    private void requireOnePolicy(Opened first) {
        for (Opened each : waiting) {
            if (!Policy.of(each.context.options()).equals(Policy.of(first.context.options()))) {
                throw new Refusal(
                        Code.BAD_OPTION,
                        Place.NOWHERE.in(each.file.name()),
                        "this source is read as one with " + first.file.name() + ", but differs from it in labels,"
                                + " nulls, onMultipleMatches or onError. Give these to the job.");
            }
        }
    }

    private void note(MergeUnit unit, UnaryOperator<Place> locator) {
        if (unit instanceof Row row) {
            row.nodes().forEach(node -> note(node, locator));
            row.relationships().forEach(relationship -> note(relationship, locator));
            return;
        }
        keyConflicts.note((Item) unit, locator);
        if (unit instanceof NodeItem node) {
            earlier.note(node, document.sections.get(document.sections.size() - 1));
        }
    }
}
