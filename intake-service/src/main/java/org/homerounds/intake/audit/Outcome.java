package org.homerounds.intake.audit;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What came of a request, by its status. */
public enum Outcome {
    DONE(1, 399),
    /** Nothing was shown or changed. */
    REFUSED(400, 499),
    /** Nothing was shown. A change may have been made before the failure. */
    FAILED(500, 999),
    /** A change that has no status: it is under way, or was cut short. */
    UNKNOWN(0, 0);

    final int least;
    final int most;

    Outcome(int least, int most) {
        this.least = least;
        this.most = most;
    }

    static Outcome of(@Nullable Integer status) {
        int code = requireNonNullElse(status, 0);
        return Stream.of(values())
                .filter(outcome -> outcome.least <= code && code <= outcome.most)
                .findFirst()
                .orElse(UNKNOWN);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
