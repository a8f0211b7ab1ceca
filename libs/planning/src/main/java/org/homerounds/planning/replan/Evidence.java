package org.homerounds.planning.replan;

import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.model.change.Reported;
import org.homerounds.model.change.Reported.State;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Stop;
import org.jspecify.annotations.Nullable;

/** What is known of how a day is going, in seconds on its timeline. Times that cannot be true are clamped or dropped. */
final class Evidence {
    /** A timeline opens on the day before its date, and the last round may end two days after. */
    private static final int LAST_SECOND = 4 * 24 * 3600;

    /** A {@link Reported} whose start is not after its end, and neither after now. */
    record Report(
            String visit,
            String caregiver,
            State state,
            @Nullable Integer start,
            @Nullable Integer end,
            @Nullable Integer expected) {

        boolean saysMade() {
            return state == State.STARTED || state == State.DONE;
        }

        /** When it puts its caregiver at the door, if it does. */
        @Nullable
        Integer seenAt() {
            return state == State.LATE ? null : start == null && state == State.DONE ? end : start;
        }
    }

    private final Day day;
    private final Timeline timeline;
    private final @Nullable Integer now;
    private final Set<String> missed;
    private final Map<String, Visit> visits;
    private final Map<String, Report> reports = new LinkedHashMap<>();

    /** Of two reports of one visit, the later in the list stands. */
    Evidence(Day day, List<Reported> reported, Collection<String> missed, @Nullable OffsetDateTime now) {
        this.day = day;
        timeline = day.timeline();
        this.now = now != null && now.isAfter(timeline.time(LAST_SECOND)) ? Integer.valueOf(LAST_SECOND) : second(now);
        this.missed = Set.copyOf(missed);
        visits = day.visits().stream().collect(Collectors.toMap(Visit::id, visit -> visit));
        Set<String> caregivers = day.caregivers().stream().map(Caregiver::id).collect(Collectors.toSet());
        reported.stream()
                .filter(report -> caregivers.contains(report.caregiver()))
                .forEach(report -> reports.put(report.visit(), cleaned(report)));
    }

    Timeline timeline() {
        return timeline;
    }

    @Nullable
    Integer now() {
        return now;
    }

    boolean hasPassed(int second) {
        return now != null && second < now;
    }

    int noLaterThanNow(int second) {
        return now == null ? second : Math.min(second, now);
    }

    int noSoonerThanNow(int second) {
        return now == null ? second : Math.max(second, now);
    }

    /** Empty for one that is no longer in the day. */
    Optional<Visit> visit(String id) {
        return Optional.ofNullable(visits.get(id));
    }

    boolean isInTheDay(String place) {
        return place.equals(Stop.START) || place.equals(Stop.END) || visits.containsKey(place);
    }

    /** As the day has it now; nothing for a visit that is no longer in it. */
    int length(String visit) {
        return visit(visit).map(own -> Timeline.seconds(own.minutes())).orElse(0);
    }

    int shiftStart(String caregiver) {
        return timeline.second(day.caregiver(caregiver).shift().start());
    }

    Optional<Report> report(String visit) {
        return Optional.ofNullable(reports.get(visit));
    }

    List<Report> reportsBy(String caregiver) {
        return reports.values().stream()
                .filter(report -> report.caregiver().equals(caregiver))
                .toList();
    }

    boolean isReportedMade(String visit) {
        return visits.containsKey(visit)
                && report(visit).filter(Report::saysMade).isPresent();
    }

    boolean isReportedNotMade(String visit) {
        return report(visit).filter(report -> report.state() == State.NOT_MADE).isPresent();
    }

    boolean isMissed(String visit) {
        return missed.contains(visit);
    }

    private Report cleaned(Reported report) {
        Integer start = past(report.startedAt());
        Integer end = past(report.endedAt());
        return new Report(
                report.visit(),
                report.caregiver(),
                report.state(),
                start,
                start != null && end != null && end < start ? start : end,
                second(report.expectedStart()));
    }

    private @Nullable Integer past(@Nullable OffsetDateTime time) {
        Integer second = second(time);
        return second == null ? null : noLaterThanNow(second);
    }

    private @Nullable Integer second(@Nullable OffsetDateTime time) {
        return time == null || time.isBefore(timeline.time(0)) || time.isAfter(timeline.time(LAST_SECOND))
                ? null
                : timeline.second(time);
    }
}
