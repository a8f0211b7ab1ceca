package org.homerounds.intake.publishing;

import java.time.OffsetDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.facts.VisitState;
import org.homerounds.intake.publishing.Warning.Kind;
import org.homerounds.model.change.Reported;

/** Where a plan tells another story of what has happened than the reports, the published plan and the clock. */
record PastWarnings(DayState state, FinishedPlan plan, boolean carriesOn) {
    Stream<Warning> all() {
        return Stream.of(reports(), withdrawn(), rewritten(), invented(), unreported())
                .flatMap(warnings -> warnings);
    }

    private Stream<Warning> reports() {
        return state.states().values().stream()
                .filter(this::isContradicted)
                .map(told -> Warning.of(
                        Kind.REPORT,
                        "",
                        plan.visit(told.last().visit()).orElseThrow(),
                        told.caregiver(),
                        told.caregiver() + " has marked " + told.last().visit() + " "
                                + told.state().toString().replace('-', ' ') + ", which this plan does not know."));
    }

    private Stream<Warning> withdrawn() {
        return plan.bookings().values().stream()
                .filter(booking -> booking.reported()
                        && !state.states().containsKey(booking.stop().place()))
                .map(booking -> Warning.of(
                        Kind.REPORT,
                        "",
                        plan.visit(booking.stop().place()).orElse(null),
                        booking.caregiver(),
                        "This plan counts " + booking.stop().place() + " as made, by a report that is taken back."));
    }

    private boolean isContradicted(VisitState told) {
        String visit = told.last().visit();
        Optional<FinishedPlan.Booking> booking = plan.booking(visit);
        if (told.state() == Reported.State.NOT_MADE) {
            return booking.filter(FinishedPlan.Booking::kept).isPresent()
                    && !plan.settles().contains(told.last().id().toString());
        }
        return told.isBegun()
                && plan.visit(visit).isPresent()
                && booking.filter(own -> own.caregiver().equals(told.caregiver()))
                        .isEmpty();
    }

    /** A replanning of the published plan has its past from it, and departs from that only where it was told to. */
    private Stream<Warning> rewritten() {
        FinishedPlan published = state.published();
        if (published == null || (carriesOn && plan.plan().now() != null)) {
            return Stream.empty();
        }
        return published.bookings().values().stream()
                .filter(this::isRewritten)
                .map(booking -> pastOf(booking.caregiver(), published));
    }

    /** A draft that lay unpublished, and was then replanned, has a past of which nobody was told. */
    private Stream<Warning> invented() {
        FinishedPlan published = state.published();
        OffsetDateTime now = plan.plan().now();
        if (published == null || now == null) {
            return Stream.empty();
        }
        Map<String, String> told = published.begunBefore(now);
        return plan.bookings().values().stream()
                .filter(booking -> plan.countsAsMade(booking)
                        && !state.states().containsKey(booking.stop().place()))
                .filter(booking ->
                        !booking.caregiver().equals(told.get(booking.stop().place())))
                .map(booking -> pastOf(booking.caregiver(), published));
    }

    private static Warning pastOf(String caregiver, FinishedPlan published) {
        return Warning.of(
                Kind.PAST,
                published.id(),
                null,
                caregiver,
                "This plan does not keep to what " + caregiver + " has done.");
    }

    private boolean isRewritten(FinishedPlan.Booking told) {
        String visit = told.stop().place();
        if (told.reported()
                || state.states().containsKey(visit)
                || plan.visit(visit).isEmpty()) {
            return false;
        }
        Optional<FinishedPlan.Booking> same =
                plan.booking(visit).filter(booking -> booking.caregiver().equals(told.caregiver()));
        if (told.kept()) {
            return same.filter(FinishedPlan.Booking::kept).isEmpty();
        }
        return state.isUnderWay()
                && !state.isUncovered(told)
                && told.stop().start().isBefore(state.clock())
                && same.filter(booking -> booking.stop().start().isBefore(state.clock()))
                        .isEmpty();
    }

    /** From someone who tells the times of their visits, silence is no sign that one was made. */
    private Stream<Warning> unreported() {
        Set<String> reporting = state.states().values().stream()
                .filter(told -> told.startedAt() != null || told.last().at() != null)
                .map(VisitState::caregiver)
                .collect(Collectors.toSet());
        FinishedPlan published = state.published();
        return plan.bookings().values().stream()
                .filter(booking -> plan.countsAsMade(booking) && reporting.contains(booking.caregiver()))
                .filter(booking -> !state.states().containsKey(booking.stop().place()))
                .filter(booking -> published == null
                        || published
                                .booking(booking.stop().place())
                                .filter(published::countsAsMade)
                                .isEmpty())
                .map(booking -> Warning.of(
                        Kind.UNREPORTED,
                        "",
                        plan.visit(booking.stop().place()).orElse(null),
                        booking.caregiver(),
                        "This plan counts " + booking.stop().place() + " as made, which " + booking.caregiver()
                                + " has not reported."));
    }
}
