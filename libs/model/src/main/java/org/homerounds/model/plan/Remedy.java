package org.homerounds.model.plan;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.jspecify.annotations.Nullable;

/**
 * The smallest change to one window or shift that fits an unvisited visit in, with every planned visit kept.
 *
 * @param caregiver whose shift it changes; null for a window
 */
public record Remedy(Change change, @Nullable String caregiver, int minutes) {

    /** What to change. A window changes alike for the visits that start together. */
    public enum Change {
        /** The visit's first window. */
        OPEN_WINDOW_EARLIER,
        /** Its last window. */
        CLOSE_WINDOW_LATER,
        START_SHIFT_EARLIER,
        END_SHIFT_LATER;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The day with this change made for a visit. */
    public Day applyTo(Day day, String visit) {
        if (caregiver != null) {
            return day.withCaregivers(day.caregivers().stream()
                    .map(own ->
                            own.id().equals(caregiver) ? own.withShift(stretched(own.shift(), day.timeZone())) : own)
                    .toList());
        }
        TiedVisits tied = new TiedVisits(day.visits());
        int leader = tied.leader(tied.indexOf(visit));
        List<Visit> visits = new ArrayList<>(day.visits());
        for (int v = 0; v < visits.size(); v++) {
            if (tied.leader(v) == leader && !visits.get(v).windows().isEmpty()) {
                visits.set(v, visits.get(v).withWindows(widened(visits.get(v).windows(), day.timeZone())));
            }
        }
        return day.withVisits(visits);
    }

    private Shift stretched(Shift shift, ZoneId zone) {
        return change == Change.START_SHIFT_EARLIER
                ? new Shift(earlier(shift.start(), zone), shift.actualEnd())
                : new Shift(shift.start(), later(shift.actualEnd(), zone));
    }

    private List<Window> widened(List<Window> windows, ZoneId zone) {
        List<Window> wider = new ArrayList<>(windows);
        if (change == Change.OPEN_WINDOW_EARLIER) {
            Window first = Collections.min(
                    windows,
                    Comparator.comparing(window -> window.earliestStart().atZone(zone)));
            wider.set(windows.indexOf(first), first.opening(earlier(first.earliestStart(), zone)));
        } else {
            Window last = Collections.max(
                    windows, Comparator.comparing(window -> window.latestStart().atZone(zone)));
            wider.set(windows.indexOf(last), last.closing(time -> later(time, zone)));
        }
        return wider;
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
