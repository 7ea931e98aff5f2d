package org.graphspec.format.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphspec.format.JointFormat;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Errors;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.graphspec.source.Origin;
import org.graphspec.source.Source;
import org.graphspec.source.UrlText;
import org.graphspec.source.blob.Blob;
import org.graphspec.source.blob.SourceFaults;
import org.jspecify.annotations.Nullable;

/** A sound job, and the way to its files. The input that it was read from must stay open as long. */
public final class Job implements AutoCloseable {
    /** Each match of a glob and each part counts. */
    public static final int MAX_FILES = 10_000;

    private static final int FILE_BYTES = 1_000;
    private static final Option<String> FORMAT = Option.text("format");

    private final JobPlan plan;
    /** What urls are relative to. */
    private final Source base;
    /** The job file of a folder, which this opened. */
    private final @Nullable Source member;
    /** The path from the caller's input to {@code base}, for messages. */
    private final String shownFolder;

    private final Options call;
    private final Meter meter;

    private Job(JobPlan plan, Source base, @Nullable Source member, String shownFolder, Options call, Meter meter) {
        this.plan = plan;
        this.base = base;
        this.member = member;
        this.shownFolder = shownFolder;
        this.call = call;
        this.meter = meter;
    }

    /**
     * Reads a job, or finds that of a directory or a zip.
     *
     * @param readOptions all that a source may have
     */
    public static Job read(
            Input input, Options call, Meter meter, List<Option<?>> readOptions, List<JointFormat> jointFormats) {
        Source source = input instanceof Source given ? given : Source.ofText("", meter);
        if (!source.isFolder()) {
            return new Job(JobReader.read(input, readOptions, meter), source, null, "", call, meter);
        }
        String folder = source.name().isEmpty() ? "" : source.name() + "/";
        boolean wantsJob = call.get(FORMAT, JobFormat.JOB.name()).equals(JobFormat.JOB.name());
        Optional<String> path = wantsJob ? JobFolder.jobFile(source) : Optional.empty();
        if (path.isEmpty()) {
            return new Job(JobFolder.implied(source, jointFormats, call), source, null, folder, call, meter);
        }
        String shown = folder + path.get();
        Source member = source.resolve("./" + path.get());
        try {
            JobPlan plan = JobReader.read(member, readOptions, meter);
            return new Job(plan, member, member, shown.substring(0, shown.lastIndexOf('/') + 1), call, meter);
        } catch (RuntimeException | Error e) {
            member.close();
            if (e instanceof Refusal refusal) {
                throw refusal.moved(place -> place.in(Texts.printable(shown, 300)));
            }
            throw e;
        }
    }

    static Refusal tooManyFiles(Place place) {
        return new Refusal(
                Code.LIMIT,
                place,
                "the job has more than the limit of " + MAX_FILES
                        + " sources, counting each file. Split it, or join files.");
    }

    public JobPlan plan() {
        return plan;
    }

    /** The options of the import as a whole: the job's over the call's, except that no job undoes a dry run. */
    public Options wholeOptions() {
        return call.under(call.get(JobReader.DRY_RUN, false) ? plan.whole().without(JobReader.DRY_RUN) : plan.whole());
    }

    /** The options by which a file is read: its source's, over the job's, over the call's. */
    public Options optionsOf(JobFile file) {
        return call.without(FORMAT).under(file.options());
    }

    /**
     * Its documents in order.
     *
     * @throws Refusal for globs that are forbidden or match nothing, or too many files
     */
    public List<JobFile> files() {
        List<JobFile> files = new ArrayList<>();
        Errors errors = new Errors();
        int count = 0;
        for (JobSource source : plan.sources()) {
            Options options = plan.shared().under(source.options());
            List<String> urls = new ArrayList<>();
            for (String url : source.urls()) {
                meter.checkTermination();
                try {
                    urls.addAll(Glob.expand(url, requireBase()));
                } catch (Refusal refusal) {
                    refusal.problems()
                            .forEach(problem ->
                                    errors.add(problem.at(source.place().key("url"))));
                }
                if (count + urls.size() > MAX_FILES) {
                    throw tooManyFiles(source.place());
                }
            }
            count += Math.max(1, urls.size());
            if (count > MAX_FILES) {
                throw tooManyFiles(source.place());
            }
            meter.reserve((long) FILE_BYTES * Math.max(1, urls.size()));
            if (source.urls().isEmpty()) {
                String name =
                        source.name().isEmpty() ? source.place().key("data").path() : source.name();
                files.add(new JobFile(source, List.of(), List.of(Texts.printable(name, 300)), options));
            } else {
                for (List<String> parts : source.inParts()
                        ? List.of(urls)
                        : urls.stream().map(List::of).toList()) {
                    List<String> names =
                            parts.stream().map(url -> shown(url, source)).toList();
                    files.add(new JobFile(source, parts, names, options));
                }
            }
        }
        errors.refuseIfAny();
        return files;
    }

    private Source requireBase() {
        if (base.isAloneInZip()) {
            throw SourceFaults.of(
                    Code.UNREADABLE, "the job is the only member of its zip archive. Put its files in the zip too.");
        }
        return base;
    }

    /** A query may hold a token, so the source's position stands for it. */
    private String shown(String url, JobSource source) {
        String safe = base.isDownload() || UrlText.hasScheme(url) ? UrlText.withoutSecrets(url) : url;
        return Texts.printable(shownFolder + safe, 300)
                + (safe.equals(url) ? "" : " of " + source.place().path());
    }

    /** The caller closes it. */
    public Input open(JobFile file) {
        Object data = file.source().data();
        String name = file.source().name();
        if (data instanceof String text) {
            return Source.ofText(text, name, meter);
        } else if (data instanceof byte[] bytes) {
            return document(Source.of(new Blob.InMemory(bytes), name, Origin.INLINE, optionsOf(file), meter));
        } else if (data != null) {
            return new Input.Tree(data);
        }
        List<Source> parts = new ArrayList<>();
        try {
            for (String url : file.parts()) {
                parts.add(document(resolve(url, file.options())));
            }
            return parts.size() == 1 ? parts.get(0) : Source.ofParts(parts, file.names());
        } catch (RuntimeException | Error e) {
            parts.forEach(Source::close);
            if (e instanceof Refusal refusal) {
                throw refusal.moved(place -> place.in(file.names().get(parts.size())));
            }
            throw e;
        }
    }

    /** A path is taken as it is typed, and else as percent-encoded. */
    private Source resolve(String url, Options own) {
        try {
            return base.resolve(url, own);
        } catch (Refusal asTyped) {
            Problem problem = asTyped.problems().get(0);
            String decoded = UrlText.unescape(url);
            if (problem.code() != Code.UNREADABLE || base.isDownload() || decoded.equals(url)) {
                throw asTyped;
            }
            return base.resolve(decoded, own);
        }
    }

    private static Source document(Source source) {
        if (source.isFolder()) {
            source.close();
            throw SourceFaults.of(
                    Code.UNREADABLE,
                    "this source is a directory, or a zip of several documents. Name its files, as in 'folder/*.csv',"
                            + " or put the job in the zip.");
        }
        return source;
    }

    @Override
    public void close() {
        if (member != null) {
            member.close();
        }
    }
}
