package org.graphspec.merge.batch;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.kernel.api.exceptions.Status;

/** Adds our advice to Neo4j's failures, and keeps their status code unless a driver's retry would do harm. */
public final class FailureAdvice {
    private static final class WithStatus extends RuntimeException implements Status.HasStatus {
        private static final long serialVersionUID = 1;

        private final transient Status status;

        WithStatus(Status status, String message) {
            // Neo4j 5 reads this message as a format string.
            super(message.replace("%", "\uFF05"));
            this.status = status;
        }

        @Override
        public Status status() {
            return status;
        }
    }

    /** Drivers retry these too, on another server or connection. */
    private static final Set<String> RETRIED_CLIENT_ERRORS = Set.of(
            "Neo.ClientError.Cluster.NotALeader",
            "Neo.ClientError.General.ForbiddenOnReadOnlyDatabase",
            "Neo.ClientError.Security.AuthorizationExpired",
            "Neo.ClientError.Security.TokenExpired");

    private FailureAdvice() {}

    static boolean isDeadlock(Throwable failure) {
        return hasCode(failure, "DeadlockDetected");
    }

    static boolean isOutOfMemory(Throwable failure) {
        return hasCode(failure, "OutOfMemoryError") || hasCode(failure, "TransactionMemoryLimit");
    }

    private static boolean hasCode(Throwable failure, String ending) {
        return statuses(failure).anyMatch(status -> status.code().serialize().endsWith(ending));
    }

    private static Stream<Status> statuses(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .flatMap(each -> each instanceof Status.HasStatus known ? Stream.of(known.status()) : Stream.empty());
    }

    /** The failure itself, unless it is a memory limit: then the same with {@code advice}. */
    public static RuntimeException advise(RuntimeException failure, String advice) {
        return failure instanceof WithStatus || !isOutOfMemory(failure) ? failure : restate(failure, "", advice);
    }

    /**
     * The failure of a merge at {@code place}.
     *
     * @param committed what stays of the import; empty if it was one transaction
     * @param memoryAdvice what to do if it met a memory limit
     */
    public static RuntimeException explain(
            RuntimeException failure, Place place, String committed, String memoryAdvice) {
        String stopped = place.equals(Place.NOWHERE) ? "" : "stopped at " + place + ". ";
        if (failure instanceof Refusal refusal) {
            return refusal.withNote(committed);
        }
        if (isOutOfMemory(failure)) {
            return restate(failure, stopped, (memoryAdvice + " " + committed).strip());
        }
        if (failure instanceof IllegalArgumentException) {
            return new Refusal(
                            Code.BAD_VALUE,
                            place,
                            "Neo4j refused a value: " + Texts.printable(String.valueOf(failure.getMessage()), 300)
                                    + " Change the value, or if it is too large for an index, drop that index.")
                    .withNote(committed);
        }
        if (failure instanceof NotFoundException) {
            return new WithStatus(
                    Status.Transaction.Outdated,
                    "graphspec: " + stopped
                            + "Another transaction deleted what this item had matched. "
                            + (committed.isEmpty() ? "Run the import again." : committed));
        }
        return committed.isEmpty() ? failure : restate(failure, stopped, committed);
    }

    /** The failure under a status that no driver retries. */
    public static RuntimeException withoutRetry(RuntimeException failure) {
        String code = failure instanceof Status.HasStatus known
                ? known.status().code().serialize()
                : "";
        if (!code.startsWith("Neo.TransientError.") && !RETRIED_CLIENT_ERRORS.contains(code)) {
            return failure;
        }
        RuntimeException lasting = new WithStatus(
                Status.Procedure.ProcedureCallFailed,
                failure.getMessage() + "\nThe status was " + code + "; it is withheld so that no driver retries.");
        lasting.addSuppressed(failure);
        return lasting;
    }

    private static RuntimeException restate(RuntimeException failure, String before, String after) {
        // A failed commit wraps the failure that has the telling status.
        Status status = statuses(failure).reduce((outer, inner) -> inner).orElse(Status.Procedure.ProcedureCallFailed);
        RuntimeException restated =
                new WithStatus(status, "graphspec: " + before + failure.getMessage() + "\n" + after);
        restated.addSuppressed(failure);
        return restated;
    }
}
