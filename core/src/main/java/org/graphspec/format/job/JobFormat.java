package org.graphspec.format.job;

import java.util.List;
import java.util.Set;
import org.graphspec.format.Format;
import org.graphspec.format.ItemSink;
import org.graphspec.format.ReadContext;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;

/** Tells a job by its {@code sources}. It has no items of its own: {@link Job} gives its files. */
public final class JobFormat implements Format {
    public static final Format JOB = new JobFormat();

    /** With one of these, {@code sources} is a remark in a document of another format. */
    private static final Set<String> OF_OTHER_FORMATS = Set.of(
            "nodes",
            "rels",
            "edges",
            "links",
            "relationships",
            "graph",
            "graphs",
            "elements",
            "type",
            "props",
            "properties",
            "results",
            "@context",
            "@graph");

    private JobFormat() {}

    @Override
    public String name() {
        return "job";
    }

    @Override
    public List<String> extensions() {
        return List.of();
    }

    @Override
    public boolean recognises(Input input, Options options) {
        boolean hasSources = false;
        try (JsonCursor cursor = JsonCursor.open(input)) {
            if (cursor.peek() != JsonCursor.Kind.OBJECT) {
                return false;
            }
            cursor.enter();
            for (String key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
                if (OF_OTHER_FORMATS.contains(key)) {
                    return false;
                }
                hasSources |= key.equals(JobReader.SOURCES);
                cursor.skip();
            }
            return hasSources && cursor.peek() == JsonCursor.Kind.END;
        } catch (Refusal malformed) {
            return hasSources;
        }
    }

    /** Only a job that is another's source is asked for its items. */
    @Override
    public void read(Input input, ReadContext context, ItemSink sink) {
        throw new Refusal(
                Code.FORBIDDEN,
                Place.NOWHERE,
                "this source is a job, and a job cannot include itself or another job. List the files themselves.");
    }
}
