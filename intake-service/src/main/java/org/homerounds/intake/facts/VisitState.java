package org.homerounds.intake.facts;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.homerounds.model.change.Reported;
import org.jspecify.annotations.Nullable;

/**
 * What the reports of one visit come to.
 *
 * @param last the report that gave it this state
 */
public record VisitState(
        String caregiver,
        Reported.State state,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,
        Report last) {

    private static final List<Reported.State> BY_WEIGHT =
            List.of(Reported.State.LATE, Reported.State.NOT_MADE, Reported.State.STARTED, Reported.State.DONE);

    /** By visit. Where two caregivers have told of one, care that was given outweighs care that was not. */
    public static Map<String, VisitState> of(List<Report> reports) {
        Map<String, Map<String, VisitState>> told = new LinkedHashMap<>();
        for (Report report : reports) {
            Map<String, VisitState> byCaregiver = told.computeIfAbsent(report.visit(), visit -> new LinkedHashMap<>());
            if (report.kind() == Report.Kind.PLANNED_AGAIN) {
                byCaregiver.values().removeIf(state -> !state.isBegun());
            } else if (report.caregiver() == null) {
                byCaregiver.clear();
            } else {
                byCaregiver.compute(report.caregiver(), (caregiver, before) -> after(caregiver, before, report));
            }
        }
        Map<String, VisitState> states = new LinkedHashMap<>();
        told.forEach((visit, byCaregiver) -> byCaregiver.values().stream()
                .max(Comparator.comparingInt((VisitState state) -> BY_WEIGHT.indexOf(state.state))
                        .thenComparing(state -> state.last.receivedAt()))
                .ifPresent(state -> states.put(visit, state)));
        return states;
    }

    private static @Nullable VisitState after(String caregiver, @Nullable VisitState before, Report report) {
        VisitState begun = before != null && before.isBegun() ? before : null;
        Instant started = begun == null ? null : begun.startedAt;
        return switch (report.kind()) {
            case STARTED ->
                begun != null && begun.state == Reported.State.DONE
                        ? new VisitState(caregiver, begun.state, or(started, report.at()), begun.endedAt, begun.last)
                        : new VisitState(caregiver, Reported.State.STARTED, or(report.at(), started), null, report);
            case DONE ->
                new VisitState(
                        caregiver,
                        Reported.State.DONE,
                        started,
                        or(report.at(), begun == null ? null : begun.endedAt),
                        report);
            case NOT_MADE -> new VisitState(caregiver, Reported.State.NOT_MADE, started, report.at(), report);
            case LATE -> begun != null ? begun : new VisitState(caregiver, Reported.State.LATE, null, null, report);
            case UNDO, PLANNED_AGAIN -> null;
        };
    }

    private static @Nullable Instant or(@Nullable Instant first, @Nullable Instant second) {
        return first != null ? first : second;
    }

    /** Started or done. */
    public boolean isBegun() {
        return state == Reported.State.STARTED || state == Reported.State.DONE;
    }

    /** As replanning and forecasts take it. */
    public Reported reported(ZoneId zone) {
        boolean atTheDoor = last.reason() != null && last.reason().isLearntAtTheDoor();
        return new Reported(
                last.visit(),
                caregiver,
                state,
                in(zone, atTheDoor ? or(startedAt, endedAt) : startedAt),
                in(zone, endedAt),
                in(zone, last.expectedStart()));
    }

    public static @Nullable OffsetDateTime in(ZoneId zone, @Nullable Instant time) {
        return time == null ? null : OffsetDateTime.ofInstant(time, zone);
    }
}
