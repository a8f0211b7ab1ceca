package org.homerounds.intake.days;

import java.time.DateTimeException;
import java.time.LocalDate;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.Caller;

/** Names a day. */
public record DayKey(String tenant, String centre, LocalDate date) {
    /** The day that a path names, if the caller plans for its centre. */
    public static DayKey of(Caller caller, String centre, String date) {
        caller.requirePlansFor(centre);
        return new DayKey(caller.tenant(), centre, dateOf(date));
    }

    public static LocalDate dateOf(String text) {
        try {
            return CommonValues.parseDate(text);
        } catch (DateTimeException e) {
            throw new ProblemException(400, "The date in the address must be a date such as 2027-01-11.");
        }
    }

    /** Binds {@code :tenant}, {@code :centre} and {@code :date}. */
    public <T> Mutiny.SelectionQuery<T> bind(Mutiny.SelectionQuery<T> query) {
        return query.setParameter("tenant", tenant)
                .setParameter("centre", centre)
                .setParameter("date", date);
    }
}
