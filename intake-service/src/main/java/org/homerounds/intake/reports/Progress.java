package org.homerounds.intake.reports;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.Facts;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.plans.PlanSummary;
import org.homerounds.model.plan.Pin;
import org.jspecify.annotations.Nullable;

/**
 * How a day stands against its published plan.
 *
 * @param revision the list's
 * @param live whether the published plan is under way, or has reports
 * @param visits those with an alert first, and the critical ones first among them
 */
public record Progress(
        UUID revision,
        @Nullable PlanSummary published,
        OffsetDateTime now,
        boolean live,
        Settled facts,
        List<VisitProgress> visits) {

    /** How long after its planned end a day is still watched. */
    private static final Duration AFTERMATH = Duration.ofHours(4);

    /** The day's facts, as the API gives them. */
    public record Settled(@Nullable OffsetDateTime now, List<Facts.Absence> absent, List<PinFact> pins) {}

    /** A pin, with its id among the facts. */
    public record PinFact(String id, @JsonUnwrapped Pin pin) {}

    public static Progress of(DayState state, OffsetDateTime now) {
        FinishedPlan published = state.published();
        Settled facts = new Settled(
                published == null ? null : published.plan().now(),
                state.facts().absences(),
                state.facts().pins().stream()
                        .map(fact -> new PinFact(fact.id(), fact.pin()))
                        .toList());
        if (published == null) {
            return new Progress(state.revision(), null, now, false, facts, List.of());
        }
        OffsetDateTime watched = published
                .end()
                .map(end -> end.plus(AFTERMATH))
                .filter(now::isAfter)
                .orElse(now);
        boolean live = !state.states().isEmpty() || published.spans(now);
        Watch watch = new Watch(state, published, live ? watched : null);
        List<VisitProgress> visits = watch.visits()
                .sorted(Comparator.comparing((VisitProgress visit) -> visit.alert() == null)
                        .thenComparing(visit -> visit.alert() == null || !visit.critical())
                        .thenComparing(
                                VisitProgress::plannedStart, Comparator.nullsFirst(OffsetDateTime.timeLineOrder())))
                .toList();
        return new Progress(state.revision(), published.summary(), now, live, facts, visits);
    }
}
