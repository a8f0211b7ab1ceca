package org.homerounds.model.plan;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.homerounds.model.day.WorkingTime;
import org.jspecify.annotations.Nullable;

/**
 * The smallest change to one window, shift or limit after which planning again makes an unvisited visit.
 *
 * @param caregiver whose shift or limit it changes; null for a window
 * @param minutes 0 where it has a count
 * @param count by how much to raise the most visits or the capacity; null for a change of time
 */
public record Remedy(
        Change change,
        @Nullable String caregiver,
        int minutes,
        @Nullable Integer count) {
    /** A change of time. */
    public Remedy(Change change, @Nullable String caregiver, int minutes) {
        this(change, caregiver, minutes, null);
    }

    /** What to change. A window changes alike for the visits that start together. */
    public enum Change {
        /** The visit's first window. */
        OPEN_WINDOW_EARLIER,
        /** Its last window. */
        CLOSE_WINDOW_LATER,
        START_SHIFT_EARLIER,
        END_SHIFT_LATER,
        /** The last window, and with it the preferred latest start, past which the visit would cost too much. */
        CLOSE_WINDOW_AND_PREFERRED_START_LATER,
        RAISE_MAX_WORK,
        RAISE_MAX_WAITING,
        RAISE_MAX_VISITS,
        RAISE_CAPACITY;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The day with this change made for a visit. */
    public Day applyTo(Day day, String visit) {
        if (caregiver != null) {
            return day.withCaregivers(day.caregivers().stream()
                    .map(own -> own.id().equals(caregiver) ? changed(own, day.timeZone()) : own)
                    .toList());
        }
        TiedVisits tied = new TiedVisits(day.visits());
        int leader = tied.leader(tied.indexOf(visit));
        return day.withVisits(day.visits().stream()
                .map(own -> tied.leader(tied.indexOf(own.id())) == leader ? changed(own, day) : own)
                .toList());
    }

    private Caregiver changed(Caregiver own, ZoneId zone) {
        WorkingTime terms = own.workingTime();
        return switch (change) {
            case RAISE_MAX_WORK ->
                own.withWorkingTime(terms.withMaxWorkMinutes(requireNonNull(terms.maxWorkMinutes()) + minutes));
            case RAISE_MAX_WAITING ->
                own.withWorkingTime(terms.withMaxWaitingMinutes(requireNonNull(terms.maxWaitingMinutes()) + minutes));
            case RAISE_MAX_VISITS -> own.withMaxVisits(requireNonNull(own.maxVisits()) + requireNonNull(count));
            case RAISE_CAPACITY ->
                own.withVehicle(new Vehicle(
                        own.vehicle().mode(), requireNonNull(own.vehicle().capacity()) + requireNonNull(count)));
            default -> own.withShift(stretched(own.shift(), zone));
        };
    }

    private Visit changed(Visit own, Day day) {
        ZoneId zone = day.timeZone();
        List<Window> wider = new ArrayList<>(own.windows());
        if (change == Change.OPEN_WINDOW_EARLIER) {
            own.windows().stream()
                    .min(Comparator.comparing(window -> window.earliestStart().atZone(zone)))
                    .ifPresent(first ->
                            wider.set(wider.indexOf(first), first.opening(earlier(first.earliestStart(), zone))));
            return own.withWindows(wider);
        }
        own.windows().stream()
                .max(Comparator.comparingInt(window -> window.close(day.timeline(), own.minutes())))
                .ifPresent(last -> wider.set(wider.indexOf(last), closedLater(last, zone)));
        return own.withWindows(wider).withPreferredLatestStart(putOff(own.preferredLatestStart(), zone));
    }

    private Window closedLater(Window window, ZoneId zone) {
        Window wider = window.closing(time -> later(time, zone));
        return new Window(
                wider.earliestStart(),
                wider.latestStart(),
                wider.latestEnd(),
                putOff(window.preferredLatestStart(), zone));
    }

    private @Nullable LocalDateTime putOff(@Nullable LocalDateTime preferred, ZoneId zone) {
        return preferred != null && change == Change.CLOSE_WINDOW_AND_PREFERRED_START_LATER
                ? later(preferred, zone)
                : preferred;
    }

    private Shift stretched(Shift shift, ZoneId zone) {
        return change == Change.START_SHIFT_EARLIER
                ? new Shift(earlier(shift.start(), zone), shift.actualEnd(), shift.timeOff())
                : new Shift(shift.start(), later(shift.actualEnd(), zone), shift.timeOff());
    }

    private LocalDateTime earlier(LocalDateTime time, ZoneId zone) {
        return time.atZone(zone).minusMinutes(minutes).toLocalDateTime();
    }

    /** A day cannot name the second passing of a repeated hour, so a time within it becomes the end of that hour. */
    private LocalDateTime later(LocalDateTime time, ZoneId zone) {
        ZonedDateTime moved = time.atZone(zone).plusMinutes(minutes);
        return moved.equals(moved.withEarlierOffsetAtOverlap())
                ? moved.toLocalDateTime()
                : zone.getRules().getTransition(moved.toLocalDateTime()).getDateTimeBefore();
    }
}
