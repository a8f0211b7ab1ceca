package org.homerounds.model.verify;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.homerounds.model.day.WorkingTime;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;

/** Checks the caps on a caregiver's work, waiting and hours on end. What they waited in the past only uses the cap up. */
record CapCheck(Route route, WorkingTime terms, Instant free, long waitedBefore) {
    boolean keepsMaxWork() {
        List<Stop> stops = route.stops();
        long work = stops.get(stops.size() - 1).end().toEpochSecond()
                - stops.get(0).start().toEpochSecond();
        for (Stop stop : stops) {
            work -= stop.kind() == StopKind.VISIT
                    ? 0
                    : Duration.between(stop.start(), stop.end()).toSeconds();
        }
        return terms.maxWorkMinutes() == null || work <= Math.round(terms.maxWorkMinutes() * 60);
    }

    /** A break that was overdue when they were free again is in time if it comes at once, or as their shift starts. */
    boolean keepsStretch(Instant shiftStart) {
        WorkingTime.OwedBreak owed = terms.owedBreak();
        long since = route.stops().get(0).start().toEpochSecond();
        long goesOn = route.kept().stream()
                .mapToLong(stop -> stop.end().toEpochSecond())
                .reduce(Math.max(free.getEpochSecond(), shiftStart.getEpochSecond()), Math::max);
        for (int i = 1; i < route.stops().size() && owed != null; i++) {
            Stop stop = route.stops().get(i);
            long due = Math.max(since + Math.round(owed.afterHours() * 60 * 60), goesOn);

            if (i >= route.keptStops() && stop.start().toEpochSecond() > due) {
                return false;
            }
            boolean longEnough =
                    Duration.between(stop.start(), stop.end()).toSeconds() >= Math.round(owed.minutes() * 60);
            since = stop.kind() == StopKind.OFF || (stop.kind() == StopKind.BREAK && longEnough)
                    ? stop.end().toEpochSecond()
                    : since;
        }
        return true;
    }

    boolean keepsMaxWaiting() {
        List<Stop> stops = route.stops();

        long ahead = 0;
        for (int i = Math.max(1, route.keptStops()); i < stops.size(); i++) {
            Stop stop = stops.get(i);
            // The way from where they were last seen may be another than the one that the stop states.
            long arrival = i == route.keptStops()
                    ? stop.arrival().toEpochSecond()
                    : stops.get(i - 1).end().toEpochSecond() + stop.travelSeconds();
            ahead += Math.max(0, stop.start().toEpochSecond() - Math.max(arrival, free.getEpochSecond()));
        }
        return terms.maxWaitingMinutes() == null
                || ahead <= Math.max(0, Math.round(terms.maxWaitingMinutes() * 60) - waitedBefore);
    }
}
