package org.graphspec.source.blob;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.Objects;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;

/** Refusals of a document as a whole. */
public final class SourceFaults {
    private SourceFaults() {}

    public static Refusal of(Code code, String message) {
        return new Refusal(code, Place.NOWHERE, message);
    }

    public static Refusal unreadable(String what, IOException failure) {
        return of(Code.UNREADABLE, what + " could not be read: " + reason(failure) + ". Check it, and try again.");
    }

    /** The cause without any path of the server. */
    public static String reason(Exception failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException file ? file.getReason() : failure.getMessage();
        return Texts.printable(
                Objects.requireNonNullElse(reason, failure.getClass().getSimpleName()), 200);
    }

    public static void release(Closeable resource) {
        try {
            resource.close();
        } catch (IOException ignored) {
            // Nothing was written that must last, and a refusal under way says more.
        }
    }
}
