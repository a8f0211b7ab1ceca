package org.homerounds.model.verify;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.WorkingTime;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;

/** Matches the breaks of a route with those that its caregiver is due. */
final class BreakCheck {
    private record Due(Instant earliest, Instant latest, long seconds, boolean onlyIfStillOut) {
        boolean isMetBy(Stop stop) {
            Instant start = stop.start().toInstant();
            return !start.isBefore(earliest)
                    && !start.isAfter(latest)
                    && Duration.between(stop.start(), stop.end()).toSeconds() == seconds;
        }

        boolean fitsBetween(Instant from, Instant to) {
            return !Collections.max(List.of(earliest, from))
                    .isAfter(Collections.min(List.of(latest, to.minusSeconds(seconds))));
        }
    }

    private final Caregiver caregiver;
    private final ZoneId zone;

    private final Instant now;

    BreakCheck(Caregiver caregiver, ZoneId zone, Instant now) {
        this.now = now;
        this.caregiver = caregiver;
        this.zone = zone;
    }

    Optional<String> fault(Route route) {
        List<Stop> taken = breaks(route.ahead());
        List<Due> due = new ArrayList<>();
        caregiver
                .breaks()
                .forEach(rule -> due.add(new Due(
                        instant(rule.window().earliestStart()),
                        instant(rule.window().latestStart()),
                        Math.round(rule.minutes() * 60),
                        rule.onlyIfStillOut())));

        due.sort(Comparator.comparing(Due::latest));
        strikeOffThePast(due, route.kept());
        List<Stop> unasked = new ArrayList<>();
        // Giving each break the rule that closes soonest finds a match whenever there is one.
        for (Stop stop : taken) {
            due.stream()
                    .filter(rule -> rule.isMetBy(stop))
                    .findFirst()
                    .ifPresentOrElse(due::remove, () -> unasked.add(stop));
        }
        unasked.removeIf(this::isAsLongAsAnOwedOne);
        boolean mistimed = !unasked.isEmpty() && unasked.size() <= due.size();
        due.removeIf(rule -> isExcused(rule, route));
        if (unasked.isEmpty() && due.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                mistimed && due.size() <= unasked.size() ? "mistimes the break" : "has the wrong number of breaks");
    }

    private boolean isAsLongAsAnOwedOne(Stop stop) {
        WorkingTime.OwedBreak owed = caregiver.workingTime().owedBreak();
        return owed != null
                && Duration.between(stop.start(), stop.end()).toSeconds() == Math.round(owed.minutes() * 60);
    }

    /** In a split shift, time off stands for a break that fits it, and each part is a day of its own. */
    private boolean isExcused(Due rule, Route route) {
        List<Shift> timeOff = caregiver.shift().timeOff();
        if (timeOff.isEmpty()) {
            return rule.onlyIfStillOut() && isExcusedBetween(Instant.MIN, Instant.MAX, rule, route);
        }
        if (timeOff.stream().anyMatch(off -> rule.fitsBetween(instant(off.start()), instant(off.actualEnd())))) {
            return true;
        }
        List<Shift> parts = caregiver.shift().parts();
        for (int p = 0; p < parts.size(); p++) {
            Instant from = instant(parts.get(p).start());
            Instant to = instant(parts.get(p).end())
                    .plusSeconds(
                            p < timeOff.size()
                                    ? 0
                                    : Math.round(caregiver.workingTime().maxOvertimeMinutes() * 60));
            if (rule.fitsBetween(Collections.max(List.of(from, busyUntil(route.kept()))), to)) {
                return isExcusedBetween(from, to, rule, route);
            }
        }
        return true;
    }

    /** One who finishes in time may still have taken it. */
    private static boolean isExcusedBetween(Instant from, Instant to, Due rule, Route route) {
        boolean works = false;
        for (Stop stop : route.ahead()) {
            Instant start = stop.start().toInstant();
            works |= stop.kind() == StopKind.VISIT && !start.isBefore(from) && !start.isAfter(to);
            if (works && (stop.kind() == StopKind.OFF || stop.kind() == StopKind.END)) {
                return rule.onlyIfStillOut() && !start.isAfter(rule.latest());
            }
        }
        return true;
    }

    /** Those that were had, and those whose last moment passed before the caregiver was free. */
    private void strikeOffThePast(List<Due> due, List<Stop> kept) {
        for (Stop had : breaks(kept)) {
            if (isAsLongAsAnOwedOne(had) && due.stream().noneMatch(rule -> rule.isMetBy(had))) {
                continue;
            }
            Stream.concat(due.stream().filter(rule -> !had.start().toInstant().isAfter(rule.latest())), due.stream())
                    .findFirst()
                    .ifPresent(due::remove);
        }
        due.removeIf(rule -> rule.latest().isBefore(busyUntil(kept)));
    }

    private Instant busyUntil(List<Stop> kept) {
        return kept.stream()
                .map(stop -> stop.end().toInstant())
                .reduce(now, (one, other) -> one.isAfter(other) ? one : other);
    }

    private static List<Stop> breaks(List<Stop> stops) {
        return stops.stream().filter(stop -> stop.kind() == StopKind.BREAK).toList();
    }

    private Instant instant(LocalDateTime local) {
        return local.atZone(zone).toInstant();
    }
}
