package org.homerounds.intake.reports;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.facts.VisitState;
import org.homerounds.intake.reports.VisitProgress.Alert;
import org.homerounds.intake.reports.VisitProgress.State;
import org.homerounds.model.change.Reported;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.homerounds.planning.replan.Forecast;
import org.jspecify.annotations.Nullable;

/** Sets each visit of the list and of the published plan against the reports and the clock. */
final class Watch {
    private final DayState day;
    private final FinishedPlan published;
    private final @Nullable OffsetDateTime now;
    private final Forecast forecast;

    /** @param now null for a day that is not being worked, in which nothing is overdue */
    Watch(DayState day, FinishedPlan published, @Nullable OffsetDateTime now) {
        this.day = day;
        this.published = published;
        this.now = now;
        ZoneId zone = day.list().timeZone();
        forecast = Forecast.of(
                day.list(),
                published.plan(),
                day.states().values().stream().map(told -> told.reported(zone)).toList(),
                now);
    }

    Stream<VisitProgress> visits() {
        Stream<VisitProgress> cancelled = published.day().visits().stream()
                .filter(visit -> day.visit(visit.id()).isEmpty())
                .filter(visit -> published.booking(visit.id()).isPresent() || day.isBegun(visit.id()))
                .map(visit -> line(visit, published.booking(visit.id()).orElse(null), false));
        return Stream.concat(day.list().visits().stream().map(this::listed), cancelled);
    }

    private VisitProgress listed(Visit visit) {
        return line(visit, isPlanned(visit) ? published.booking(visit.id()).orElse(null) : null, true);
    }

    private boolean isPlanned(Visit visit) {
        return published.visit(visit.id()).flatMap(day::listed).isPresent();
    }

    private VisitProgress line(Visit visit, FinishedPlan.@Nullable Booking booking, boolean listed) {
        ZoneId zone = day.list().timeZone();
        VisitState told = day.states().get(visit.id());
        State state = listed || day.isBegun(visit.id()) ? state(visit, booking, told) : State.CANCELLED;
        OffsetDateTime expected = booking != null && (state == State.PLANNED || state == State.LATE)
                ? forecast.start(visit.id()).orElse(booking.stop().start())
                : null;
        return new VisitProgress(
                visit.id(),
                visit.name(),
                visit.care().service(),
                visit.priority() == Priority.CRITICAL,
                told != null ? told.caregiver() : booking == null ? null : booking.caregiver(),
                state,
                booking == null ? null : booking.stop().start(),
                expected,
                told == null ? null : VisitState.in(zone, told.startedAt()),
                told == null ? null : VisitState.in(zone, told.endedAt()),
                told == null ? null : told.last().reason(),
                told == null ? null : told.last().note(),
                booking == null || expected == null ? alert(state) : alert(visit, booking, expected));
    }

    private State state(Visit visit, FinishedPlan.@Nullable Booking booking, @Nullable VisitState told) {
        if (told != null && (booking != null || told.state() != Reported.State.LATE)) {
            return State.valueOf(told.state().name());
        }
        if (booking == null) {
            return isPlanned(visit) ? State.LEFT_OUT : State.UNPLANNED;
        }
        return published.countsAsMade(booking) ? State.ASSUMED : State.PLANNED;
    }

    private static @Nullable Alert alert(State state) {
        return switch (state) {
            case NOT_MADE -> Alert.NOT_MADE;
            case LEFT_OUT, UNPLANNED -> Alert.UNCOVERED;
            default -> null;
        };
    }

    private @Nullable Alert alert(Visit visit, FinishedPlan.Booking booking, OffsetDateTime expected) {
        if (day.isUncovered(booking)) {
            return Alert.UNCOVERED;
        }
        if (now != null && now.isAfter(expected.plus(FinishedPlan.GRACE))) {
            return Alert.OVERDUE;
        }
        return isTooLate(visit, booking.stop().start(), expected) ? Alert.WILL_BE_LATE : null;
    }

    /** Against the first limit that the plan keeps, so that lateness which a planner has accepted is no news. */
    private boolean isTooLate(Visit visit, OffsetDateTime planned, OffsetDateTime expected) {
        Timeline timeline = day.list().timeline();
        int limit = Stream.concat(
                        Stream.ofNullable(visit.preferredLatestStart()),
                        visit.windows().stream().map(Window::latestStart))
                .mapToInt(timeline::second)
                .filter(second -> second >= timeline.second(planned))
                .min()
                .orElse(timeline.second(planned.plus(FinishedPlan.GRACE)));
        return timeline.second(expected) > limit;
    }
}
