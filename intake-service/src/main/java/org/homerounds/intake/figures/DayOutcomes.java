package org.homerounds.intake.figures;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.facts.Report;
import org.homerounds.intake.facts.VisitState;
import org.homerounds.intake.figures.VisitOutcome.Call;
import org.homerounds.intake.figures.VisitOutcome.Need;
import org.homerounds.intake.figures.VisitOutcome.State;
import org.homerounds.model.change.Reported;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.SameCare;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.jspecify.annotations.Nullable;

/** Sets each visit of a published day against its plan and its reports. The clock has no part in it. */
final class DayOutcomes {

    private final DayState day;
    private final Map<String, Round> rounds;
    private final Map<String, String> leftOut = new HashMap<>();

    private DayOutcomes(DayState day, List<Round> rounds) {
        this.day = day;
        this.rounds = rounds.stream()
                .collect(Collectors.toMap(round -> round.caregiver().id(), round -> round));
        if (day.published() != null) {
            day.published()
                    .plan()
                    .unvisited()
                    .forEach(left -> leftOut.put(left.visit(), left.reason().toString()));
        }
    }

    /** @param former finds a visit that has left the list. Taking it out does not undo what was reported of it. */
    static List<VisitOutcome> of(DayState day, List<Round> rounds, Function<String, Optional<Visit>> former) {
        Stream<Visit> unlisted = day.states().entrySet().stream()
                .filter(told -> told.getValue().state() != Reported.State.LATE
                        && day.visit(told.getKey()).isEmpty())
                .flatMap(told -> former.apply(told.getKey()).stream());
        return Stream.concat(day.list().visits().stream(), unlisted)
                .map(new DayOutcomes(day, rounds)::outcome)
                .toList();
    }

    private VisitOutcome outcome(Visit visit) {
        boolean known = day.published() != null
                && day.published()
                        .visit(visit.id())
                        .filter(planned -> SameCare.of(planned, visit))
                        .isPresent();
        Optional<FinishedPlan.Booking> booking = day.booking(visit.id()).filter(any -> known);
        Call published = booking.filter(kept -> !day.isUncovered(kept))
                .map(kept ->
                        call(kept.caregiver(), kept.stop().start(), kept.stop().end()))
                .orElse(null);
        VisitState told = day.states().get(visit.id());
        if (told != null && told.state() != Reported.State.LATE) {
            ZoneId zone = day.list().timeZone();
            Call reported =
                    call(told.caregiver(), VisitState.in(zone, told.startedAt()), VisitState.in(zone, told.endedAt()));
            String reason = told.isBegun()
                    ? null
                    : requireNonNullElse(told.last().reason(), Report.Reason.OTHER)
                            .toString();
            return outcome(visit, State.valueOf(told.state().name()), reason, published, reported);
        }
        if (day.published() == null || published != null) {
            return outcome(visit, published == null ? State.UNPUBLISHED : State.UNREPORTED, null, published, null);
        }
        String reason = booking.isPresent()
                ? VisitOutcome.UNCOVERED
                : known ? leftOut.getOrDefault(visit.id(), VisitOutcome.UNPLANNED) : VisitOutcome.UNPLANNED;
        return outcome(visit, State.LEFT_OUT, reason, null, null);
    }

    private VisitOutcome outcome(
            Visit visit, State state, @Nullable String reason, @Nullable Call published, @Nullable Call reported) {
        Call counted = reported != null ? reported : published;
        Round round = published == null ? null : rounds.get(published.caregiver());
        return new VisitOutcome(
                VisitOutcome.idOf(day.list().date(), visit),
                day.list().centre().id(),
                day.list().date(),
                visit.id(),
                VisitOutcome.personOf(visit),
                new Need(
                        visit.patient(),
                        visit.name(),
                        visit.care().service(),
                        visit.priority() == Priority.CRITICAL,
                        visit.skills(),
                        Timeline.seconds(visit.minutes())),
                state,
                reason,
                state != State.NOT_MADE && counted != null && counted.start() != null && isLate(visit, counted.start()),
                hourOf(visit),
                round == null ? null : round.vehicle().id(),
                published,
                reported);
    }

    private Call call(String caregiver, @Nullable OffsetDateTime start, @Nullable OffsetDateTime end) {
        Round round = rounds.get(caregiver);
        return new Call(caregiver, round == null ? null : round.caregiver().name(), start, end, false);
    }

    /** Against the visit's own times. A plan's would not do, since replanning moves them to what was reported. */
    private boolean isLate(Visit visit, OffsetDateTime start) {
        Timeline timeline = day.list().timeline();
        int second = timeline.second(start);
        long grace = FinishedPlan.GRACE.toSeconds();
        Optional<Window> window = visit.windows().stream()
                .filter(each -> timeline.second(each.earliestStart()) - grace <= second)
                .max(Comparator.comparing(Window::latestStart));
        return window.map(Window::preferredLatestStart)
                .or(() -> Optional.ofNullable(visit.preferredLatestStart()))
                .map(timeline::second)
                .or(() -> window.map(open -> open.close(timeline, visit.minutes())))
                .filter(latest -> second > latest + grace)
                .isPresent();
    }

    private static int hourOf(Visit visit) {
        return visit.windows().stream()
                .map(Window::earliestStart)
                .min(Comparator.naturalOrder())
                .or(() -> Optional.ofNullable(visit.preferredLatestStart()))
                .map(LocalDateTime::getHour)
                .orElse(Gaps.ANY_HOUR);
    }
}
