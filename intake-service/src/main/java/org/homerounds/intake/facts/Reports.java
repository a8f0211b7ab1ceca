package org.homerounds.intake.facts;

import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.intake.days.DayKey;

/** Stores and finds reports, within the caller's transaction. */
public final class Reports {
    private static final String OF_DAY = "from ReportRow where tenant = :tenant and centre = :centre and date = :date";
    private static final String REPORTS =
            "select code, date, visit, caregiver, kind, at, expectedStart, reason, note, account, receivedAt " + OF_DAY;

    private Reports() {}

    /** In the order of their arrival. */
    public static Uni<List<Report>> of(Mutiny.Session session, DayKey day) {
        return day.bind(session.createSelectionQuery(REPORTS + " order by arrival", Report.class))
                .getResultList();
    }

    public static Uni<Long> count(Mutiny.Session session, DayKey day) {
        return day.bind(session.createSelectionQuery("select count(*) " + OF_DAY, Long.class))
                .getSingleResult();
    }

    /** Gives the one that is stored under its id, which may be an earlier one. The caller holds the centre's lock. */
    public static Uni<Report> addOnce(Mutiny.Session session, DayKey day, Report report) {
        return day.bind(session.createSelectionQuery(REPORTS + " and code = :code", Report.class))
                .setParameter("code", report.id())
                .getSingleResultOrNull()
                .onItem()
                .ifNull()
                .switchTo(() -> addAll(session, day, List.of(report)).replaceWith(report));
    }

    public static Uni<Void> addAll(Mutiny.Session session, DayKey day, List<Report> reports) {
        return session.persistAll(
                reports.stream().map(report -> new ReportRow(day, report)).toArray());
    }

    public static Uni<Void> erase(Mutiny.Session session, DayKey day, Collection<String> visits) {
        return session.createMutationQuery("delete " + OF_DAY + " and visit in (:visits)")
                .setParameter("tenant", day.tenant())
                .setParameter("centre", day.centre())
                .setParameter("date", day.date())
                .setParameter("visits", visits)
                .executeUpdate()
                .replaceWithVoid();
    }
}
