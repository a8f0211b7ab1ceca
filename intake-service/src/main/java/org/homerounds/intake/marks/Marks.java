package org.homerounds.intake.marks;

import io.smallrye.mutiny.Uni;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.intake.days.DayKey;

/** Stores and finds marks, within the caller's transaction. */
public final class Marks {
    private static final String OF_DAY = "from MarkRow where tenant = :tenant and centre = :centre and date = :date";

    private Marks() {}

    public static Uni<List<Mark>> of(Mutiny.Session session, DayKey day) {
        return day.bind(session.createSelectionQuery(
                        "select date, visit, caregiver, markedAt " + OF_DAY + " order by markedAt, visit", Mark.class))
                .getResultList();
    }

    /** The caller holds the centre's lock, and has seen that the visit has no mark. */
    public static Uni<Void> add(Mutiny.Session session, DayKey day, String visit, String caregiver) {
        return session.persist(new MarkRow(day, visit, caregiver));
    }

    public static Uni<Void> remove(Mutiny.Session session, DayKey day, Collection<String> visits) {
        return session.createMutationQuery("delete " + OF_DAY + " and visit in (:visits)")
                .setParameter("tenant", day.tenant())
                .setParameter("centre", day.centre())
                .setParameter("date", day.date())
                .setParameter("visits", visits)
                .executeUpdate()
                .replaceWithVoid();
    }

    /** Those before a date whose day is gone. */
    public static Uni<Integer> expire(Mutiny.Session session, LocalDate before) {
        return session.createNativeQuery("""
                        delete from mark m where date < ?1 and not exists (
                            select from day_revision d where (d.tenant, d.centre, d.date) = (m.tenant, m.centre, m.date))""").setParameter(1, before).executeUpdate();
    }
}
