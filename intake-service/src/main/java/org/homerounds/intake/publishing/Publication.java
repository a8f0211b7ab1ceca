package org.homerounds.intake.publishing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.homerounds.intake.differences.Difference;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.Facts;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.facts.Report;
import org.homerounds.intake.facts.VisitState;
import org.homerounds.intake.plans.Origin;
import org.homerounds.intake.plans.PlanSummary;
import org.homerounds.intake.publishing.Warning.Kind;
import org.homerounds.model.change.Change;
import org.homerounds.model.change.Changes;
import org.homerounds.model.change.Reported;
import org.homerounds.model.day.Priority;
import org.homerounds.model.plan.Pin;

/** What publishing a plan would go against, and what the day's facts would then be. */
public final class Publication {
    private final DayState state;
    private final FinishedPlan plan;
    private final boolean carriesOn;
    private final String account;

    /** @param carriesOn whether the plan comes from the published one */
    public Publication(DayState state, FinishedPlan plan, boolean carriesOn, String account) {
        this.state = state;
        this.plan = plan;
        this.carriesOn = carriesOn;
        this.account = account;
    }

    /** @param differences those from the registers that nobody has applied or declined */
    public List<Warning> warnings(List<Difference> differences) {
        return Stream.of(
                        critical(),
                        absences(),
                        pins(),
                        replaced().stream(),
                        new PastWarnings(state, plan, carriesOn).all(),
                        new ListWarnings(state, plan).all(differences),
                        brokenRules())
                .flatMap(warnings -> warnings)
                .distinct()
                .sorted(Comparator.comparing(Warning::kind))
                .toList();
    }

    /** Whether the list has changed in a way that bears on the plan. */
    public static boolean isBehind(DayState state, FinishedPlan plan) {
        return new ListWarnings(state, plan).all(List.of()).findAny().isPresent();
    }

    /** A fact ends when the plan takes it back, or goes against it and is published all the same. */
    public Facts facts() {
        Set<String> ended = new HashSet<>(plan.settles());
        state.facts().absences().stream().filter(this::givesWorkDuring).forEach(absence -> ended.add(absence.id()));
        state.facts().pins().stream()
                .filter(pinned -> hasLapsed(pinned.pin()) || !keeps(pinned.pin()))
                .forEach(pinned -> ended.add(pinned.id()));
        return state.facts().without(ended).with(plan.plan());
    }

    /** Closes the report of each unmade visit that the plan tries again, so that the next caregiver goes. */
    public List<Report> plannedAgain() {
        return state.states().values().stream()
                .map(VisitState::last)
                .filter(report -> plan.settles().contains(report.id().toString()))
                .filter(report -> plan.booking(report.visit()).isPresent())
                .map(report -> new Report(
                        UUID.randomUUID(),
                        report.date(),
                        report.visit(),
                        null,
                        Report.Kind.PLANNED_AGAIN,
                        null,
                        null,
                        null,
                        null,
                        account,
                        Instant.now()))
                .toList();
    }

    private Stream<Warning> critical() {
        return plan.plan().unvisited().stream()
                .flatMap(left -> state.visit(left.visit()).stream())
                .filter(visit -> visit.priority() == Priority.CRITICAL && !state.isBegun(visit.id()))
                .map(visit -> Warning.of(
                        Kind.CRITICAL, "", visit, null, "The critical visit " + visit.id() + " is left out."));
    }

    private Stream<Warning> absences() {
        return state.facts().without(plan.settles()).absences().stream()
                .filter(this::givesWorkDuring)
                .map(absence -> Warning.of(
                        Kind.ABSENCE,
                        absence.id(),
                        null,
                        absence.caregiver(),
                        absence.caregiver() + " is absent, and this plan gives them visits."));
    }

    private boolean givesWorkDuring(Facts.Absence absence) {
        return plan.bookings().values().stream()
                .filter(booking -> booking.caregiver().equals(absence.caregiver()))
                .filter(booking -> !state.isBegun(booking.stop().place()))
                .anyMatch(booking -> absence.covers(booking.stop()));
    }

    private Stream<Warning> pins() {
        return state.facts().without(plan.settles()).pins().stream()
                .filter(pinned -> !hasLapsed(pinned.pin()) && !keeps(pinned.pin()))
                .map(pinned -> Warning.of(
                        Kind.PIN,
                        pinned.id(),
                        state.visit(pinned.pin().visit()).orElse(null),
                        pinned.pin().caregiver(),
                        pinned.pin().visit() + " is pinned to " + pinned.pin().caregiver()
                                + ", and this plan does not keep the pin."));
    }

    /** A pin ends with its visit, or when its caregiver is absent. */
    private boolean hasLapsed(Pin pin) {
        VisitState told = state.states().get(pin.visit());
        return state.visit(pin.visit()).isEmpty()
                || (told != null && told.state() != Reported.State.LATE)
                || plan.plan().absent().contains(pin.caregiver())
                || plan.booking(pin.visit())
                        .filter(booking -> booking.kept() && booking.caregiver().equals(pin.caregiver()))
                        .isPresent();
    }

    private boolean keeps(Pin pin) {
        return plan.booking(pin.visit())
                .filter(booking -> booking.caregiver().equals(pin.caregiver()))
                .filter(booking -> pin.start() == null
                        || pin.start().isEqual(booking.stop().start()))
                .isPresent();
    }

    private Optional<Warning> replaced() {
        FinishedPlan published = state.published();
        if (published == null || carriesOn || isOwnSearch(published.summary())) {
            return Optional.empty();
        }
        List<Change> changes = Changes.between(published.plan(), plan.plan());
        String by = published.summary().publishedBy();
        String message = (by == null ? "Somebody" : by) + " has published a plan that this one does not come from. "
                + changes.size() + " of its visits and breaks would change.";
        return changes.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        Kind.REPLACES + ":" + published.id(),
                        Kind.REPLACES,
                        message,
                        null,
                        null,
                        null,
                        by,
                        changes,
                        null,
                        null));
    }

    /** Whoever chooses among their own searches, or searches afresh after publishing, undoes nobody's work. */
    private boolean isOwnSearch(PlanSummary published) {
        return account.equals(requireNonNullElse(published.publishedBy(), account))
                && published.origin() == Origin.SEARCH
                && (published.basedOn() == null
                        || (plan.summary().basedOn() == null
                                && plan.summary().requestedAt().isAfter(requireNonNull(published.publishedAt()))));
    }

    private Stream<Warning> brokenRules() {
        return plan.plan().brokenRules().stream()
                .map(rule -> Warning.of(
                        Kind.BROKEN_RULE,
                        "",
                        Optional.ofNullable(rule.visit()).flatMap(plan::visit).orElse(null),
                        rule.caregiver(),
                        "This plan breaks rules: " + rule.message() + "."));
    }
}
