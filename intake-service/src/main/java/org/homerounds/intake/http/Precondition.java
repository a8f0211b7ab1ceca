package org.homerounds.intake.http;

import java.util.Arrays;
import java.util.UUID;
import org.homerounds.platform.problems.ProblemException;
import org.jspecify.annotations.Nullable;

/** The If-Match and If-None-Match of a write, which guard against lost updates. */
public record Precondition(
        @Nullable String ifMatch, @Nullable String ifNoneMatch) {
    /** For a write that replaces only what the caller has named by its tag. */
    public static Precondition newOr(@Nullable String ifMatch) {
        return new Precondition(ifMatch, ifMatch == null ? "*" : null);
    }

    public static String tagOf(UUID revision) {
        return '"' + revision.toString() + '"';
    }

    /**
     * @param currentTag null if nothing is stored yet
     * @throws ProblemException if the write must not go ahead
     */
    public void check(@Nullable String currentTag) {
        if (ifMatch != null && !matches(ifMatch, currentTag)) {
            throw new ProblemException(
                    412, "Someone changed this since you read it. Read it again, then redo your change.");
        }
        if (ifNoneMatch != null && matches(ifNoneMatch, currentTag)) {
            throw new ProblemException(412, "This exists already. To replace it, send its ETag as If-Match.");
        }
    }

    private static boolean matches(String header, @Nullable String tag) {
        return tag != null
                && Arrays.stream(header.split(",", -1))
                        .map(String::strip)
                        .anyMatch(given -> given.equals("*") || given.equals(tag));
    }
}
