package org.graphspec.problem;

import java.util.Locale;

/** The kinds of problem. Their ids are public: add to them, never rename. */
public enum Code {
    SYNTAX,
    ENCODING,
    ARCHIVE,
    LIMIT,
    UNREADABLE,
    FORBIDDEN,
    UNKNOWN_FORMAT,
    UNSUPPORTED,
    BAD_OPTION,
    UNKNOWN_KEY,
    DUPLICATE_KEY,
    MISSING_KEY,
    WRONG_TYPE,
    BAD_NAME,
    BAD_VALUE,
    NULL_MATCH,
    BAD_REFERENCE,
    DUPLICATE_ID,
    UNKNOWN_COLUMN,
    BAD_ROW,
    AMBIGUOUS,
    NOT_FOUND,
    ALREADY_EXISTS,
    MULTIPLE_MATCHES,
    CONSTRAINT,
    UNSAFE_PRUNE,
    LOCKED,
    NO_INDEX,
    NO_KEY,
    NO_PREFIX,
    LOSSY,
    IGNORED,
    SKIPPED;

    /** As users see it, such as {@code unknown-key}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
