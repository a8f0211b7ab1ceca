package org.homerounds.intake.reports;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.facts.Report;
import org.homerounds.intake.facts.Reports;
import org.homerounds.intake.facts.VisitState;
import org.homerounds.intake.plans.DayStates;
import org.homerounds.intake.plans.Snapshot;
import org.homerounds.model.change.Reported;
import org.homerounds.model.day.Visit;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.storage.Database;
import org.jspecify.annotations.Nullable;

/** Takes reports: a caregiver's of visits that were published as theirs, and a planner's of anyone's. It blocks. */
@Singleton
class Reporting {
    private static final int MOST_OF_A_VISIT = 100;

    private final Database database;
    private final DayStates days;

    /** @param caregiver null for a planner */
    private record Sender(String account, @Nullable String caregiver) {}

    Reporting(Database database, DayStates days) {
        this.database = database;
        this.days = days;
    }

    Report take(Caller caller, String centre, String date, Function<DayState, Sent> reading) {
        Sender sender = new Sender(caller.user(), caller.plansFor(centre) ? null : caller.caregiverIn(centre));
        DayKey key = sender.caregiver == null
                ? DayKey.of(caller, centre, date)
                : new DayKey(caller.tenant(), centre, DayKey.dateOf(date));
        return days.change(key, snapshot -> {
            DayState state = snapshot.state();
            Sent sent = reading.apply(state);
            Report report = state.reports().stream()
                    .filter(earlier -> earlier.id().equals(sent.id()))
                    .findFirst()
                    .orElseGet(() -> added(snapshot, report(key, state, sender, sent)));
            if (!sender.account.equals(report.by())
                    || !report.visit().equals(sent.visit())
                    || report.kind() != sent.kind()) {
                throw new InvalidInputException("id", "was used before for another report");
            }
            return report;
        });
    }

    private Report added(Snapshot snapshot, Report report) {
        List<Report> ofVisit = snapshot.state().reports().stream()
                .filter(earlier -> earlier.visit().equals(report.visit()))
                .toList();
        if (saysNothingNew(report, ofVisit)) {
            return report;
        }
        if (ofVisit.size() >= MOST_OF_A_VISIT) {
            throw new ProblemException(409, "This visit has " + MOST_OF_A_VISIT + " reports, which is the most.");
        }
        DayKey key = snapshot.key();
        return database.await(
                key.tenant(),
                session -> snapshot.lockForReport(session).chain(() -> Reports.addOnce(session, key, report)));
    }

    /** A done mark may be set again and again. */
    private static boolean saysNothingNew(Report report, List<Report> earlier) {
        VisitState before = VisitState.of(earlier).get(report.visit());
        return report.kind() == Report.Kind.DONE
                && report.at() == null
                && report.note() == null
                && before != null
                && before.state() == Reported.State.DONE
                && before.caregiver().equals(report.caregiver());
    }

    private Report report(DayKey key, DayState state, Sender sender, Sent sent) {
        VisitState told = state.states().get(sent.visit());
        String caregiver = sender.caregiver != null ? sender.caregiver : told == null ? null : told.caregiver();
        // A phone with no signal goes on with the round that it has, so every plan that was published counts.
        FinishedPlan plan = days.everPublished(key, state)
                .filter(published -> sent.plan() == null || published.id().equals(sent.plan()))
                .filter(published -> published
                        .booking(sent.visit())
                        .filter(booking -> caregiver == null
                                ? published == state.published()
                                : booking.caregiver().equals(caregiver))
                        .isPresent())
                .findFirst()
                .orElse(null);
        if (plan == null && (told == null || !told.caregiver().equals(caregiver))) {
            throw new ProblemException(
                    404,
                    sender.caregiver != null
                            ? "Your published round has no such visit. If you made it, tell your planner."
                            : "No published plan of this day makes such a visit.");
        }
        FinishedPlan.Booking booking =
                plan == null ? null : plan.booking(sent.visit()).orElseThrow();
        if (plan != null && sent.kind() != Report.Kind.UNDO) {
            requireSameCare(state, plan.visit(sent.visit()).orElseThrow());
        }
        boolean everyones = sender.caregiver == null && sent.kind() == Report.Kind.UNDO;
        return new Report(
                sent.id(),
                key.date(),
                sent.visit(),
                everyones ? null : booking == null ? caregiver : booking.caregiver(),
                sent.kind(),
                sent.at(),
                booking == null || sent.minutes() == null
                        ? null
                        : booking.stop().start().plusMinutes(sent.minutes()).toInstant(),
                sent.reason(),
                sent.note(),
                sender.account,
                Instant.now().truncatedTo(ChronoUnit.MICROS));
    }

    private static void requireSameCare(DayState state, Visit planned) {
        if (state.visit(planned.id()).isPresent() && state.listed(planned).isEmpty()) {
            throw new ProblemException(
                    409, "The day's list now has other care under this visit's id. Tell your planner what happened.");
        }
    }
}
