package org.graphspec.format;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.graphspec.option.Options;
import org.graphspec.problem.Place;
import org.graphspec.source.Input;
import org.graphspec.source.Source;

/** A format whose files refer to each other, so that a job's consecutive sources of it are read as one document. */
public interface JointFormat extends Format {
    /**
     * One of the files, with its own options.
     *
     * @param locator adds the file to a place; every item and problem needs that
     */
    record JointFile(Input input, ReadContext context, UnaryOperator<Place> locator) {}

    void readTogether(List<JointFile> files, ItemSink sink) throws IOException;

    /**
     * The job that a folder without a job file stands for: its sources in order, each a list of parts from {@link
     * Source#files}. Empty if the folder is not of this format.
     */
    List<List<String>> arrange(Source folder, Options options);
}
