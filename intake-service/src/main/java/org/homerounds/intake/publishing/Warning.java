package org.homerounds.intake.publishing;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.homerounds.intake.http.Codes;
import org.homerounds.intake.weeks.Breach;
import org.homerounds.model.change.Change;
import org.homerounds.model.day.Visit;
import org.jspecify.annotations.Nullable;

/**
 * Something that a planner must confirm before a plan is published.
 *
 * @param key what confirms it, and no other
 * @param name the visit's
 * @param by who published the plan that would be replaced
 * @param changes from that plan to this one
 * @param date of the day that it is about, when a week is published
 */
public record Warning(
        String key,
        Kind kind,
        String message,
        @Nullable String visit,
        @Nullable String name,
        @Nullable String caregiver,
        @Nullable String by,
        @Nullable List<Change> changes,
        @Nullable LocalDate date,
        @Nullable Breach breach) {

    /** The gravest first. */
    public enum Kind {
        CRITICAL,
        ABSENCE,
        REPORT,
        PAST,
        UNREPORTED,
        REPLACES,
        PIN,
        LIST,
        REGISTERS,
        CONTRACT,
        BROKEN_RULE;

        @Override
        public String toString() {
            return Codes.of(this);
        }
    }

    /** @param about what sets it apart from others with the same words */
    static Warning of(Kind kind, Object about, @Nullable Visit visit, @Nullable String caregiver, String message) {
        return new Warning(
                kind + ":" + Codes.digest((about + message).getBytes(StandardCharsets.UTF_8)),
                kind,
                message,
                visit == null ? null : visit.id(),
                visit == null ? null : visit.name(),
                caregiver,
                null,
                null,
                null,
                null);
    }

    static Warning of(Breach breach) {
        String key = of(Kind.CONTRACT, "", null, null, breach.message()).key;
        return new Warning(
                key, Kind.CONTRACT, breach.message(), null, null, breach.caregiver(), null, null, null, breach);
    }

    /** As one among the warnings of several days. */
    public Warning on(LocalDate day) {
        return new Warning(day + ":" + key, kind, message, visit, name, caregiver, by, changes, day, breach);
    }
}
