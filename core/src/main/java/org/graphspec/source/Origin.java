package org.graphspec.source;

import java.util.List;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.source.blob.SourceFaults;

/** Where a document came from, which decides what it may refer to. */
public interface Origin {
    Origin INLINE = new Origin() {
        @Override
        public String identity() {
            return "";
        }

        @Override
        public Source resolve(String relative, Options own) {
            throw noLocation(Texts.quote(UrlText.withoutSecrets(relative)));
        }

        @Override
        public List<String> list(String folder) {
            throw noLocation("files");
        }

        private static RuntimeException noLocation(String what) {
            return SourceFaults.of(
                    Code.FORBIDDEN,
                    "a document given inline has no location, so it cannot refer to " + what
                            + ". Load the document from a file or a URL, as graphspec.load does.");
        }
    };

    String identity();

    /** Opens another document, with {@code own} options over those with which this one was opened. */
    Source resolve(String relative, Options own);

    /**
     * The names of the files in a folder, under the rules of {@link #resolve}.
     *
     * @param folder ends in a slash; empty for the document's own
     */
    List<String> list(String folder);
}
