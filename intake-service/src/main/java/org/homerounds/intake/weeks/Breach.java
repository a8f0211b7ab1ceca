package org.homerounds.intake.weeks;

import java.time.LocalDate;
import org.homerounds.intake.http.Codes;

/**
 * Where plans go against a contract.
 *
 * @param date the Monday of the week with too many hours, or the date of the round that starts too soon
 * @param seconds the work beyond the contract, or the rest that is lacking
 */
public record Breach(Kind kind, String caregiver, LocalDate date, long seconds) {
    /** Which limit it passes. */
    public enum Kind {
        HOURS,
        REST;

        @Override
        public String toString() {
            return Codes.of(this);
        }
    }

    public String message() {
        long minutes = (seconds + 59) / 60;
        return kind == Kind.HOURS
                ? caregiver + " would work " + minutes + " minutes more than their contract in the week of " + date
                        + "."
                : caregiver + " would have " + minutes + " minutes too little rest before their round of " + date + ".";
    }

    boolean isWithin(Breach other) {
        return kind == other.kind
                && caregiver.equals(other.caregiver)
                && date.equals(other.date)
                && seconds <= other.seconds;
    }
}
