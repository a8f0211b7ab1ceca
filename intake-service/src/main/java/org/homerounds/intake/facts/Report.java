package org.homerounds.intake.facts;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.homerounds.intake.http.Codes;
import org.jspecify.annotations.Nullable;

/**
 * One thing that was told of a visit. Reports are only added to; {@link VisitState} says what they come to.
 *
 * @param id the sender's
 * @param caregiver whom it is about; null where it takes back everyone's
 * @param at when it happened, if that is known
 * @param expectedStart for {@link Kind#LATE}
 * @param by the account that sent it, if that is known
 */
public record Report(
        UUID id,
        LocalDate date,
        String visit,
        @Nullable String caregiver,
        Kind kind,
        @Nullable Instant at,
        @Nullable Instant expectedStart,
        @Nullable Reason reason,
        @Nullable String note,
        @Nullable String by,
        Instant receivedAt) {

    /** What happened. */
    public enum Kind {
        STARTED,
        DONE,
        NOT_MADE,
        LATE,
        UNDO,
        /** A plan was published that tries a visit again which was not made. Nobody sends this. */
        PLANNED_AGAIN;

        @Override
        public String toString() {
            return Codes.of(this);
        }
    }

    /** Why a visit was not made. */
    public enum Reason {
        NO_ANSWER,
        REFUSED,
        AWAY,
        NO_TIME,
        OTHER;

        boolean isLearntAtTheDoor() {
            return this == NO_ANSWER || this == REFUSED || this == AWAY;
        }

        @Override
        public String toString() {
            return Codes.of(this);
        }
    }

    /** The note is medical. */
    @Override
    public String toString() {
        return kind + " " + id;
    }
}
