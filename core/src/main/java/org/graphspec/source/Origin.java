package org.graphspec.source;

import org.graphspec.model.Texts;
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
        public Source resolve(String relative) {
            throw SourceFaults.of(
                    Code.FORBIDDEN,
                    "a document given inline has no location, so it cannot refer to "
                            + Texts.quote(UrlText.withoutSecrets(relative))
                            + ". Load the document from a file or a URL.");
        }
    };

    String identity();

    Source resolve(String relative);
}
