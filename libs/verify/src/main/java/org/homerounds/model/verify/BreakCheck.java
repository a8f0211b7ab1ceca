package org.homerounds.model.verify;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.homerounds.model.day.Caregiver;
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
        List<Stop> stops = route.stops();
        List<Stop> taken = breaks(route.ahead());
        List<Due> due = new ArrayList<>();
        caregiver
                .breaks()
                .forEach(rule -> due.add(new Due(
                        instant(rule.window().earliestStart()),
                        instant(rule.window().latestStart()),
                        Math.round(rule.minutes() * 60),
                        rule.onlyIfStillOut())));
        owed(due).ifPresent(due::add);
        due.sort(Comparator.comparing(Due::latest));
        strikeOffThePast(due, route.kept());
        Instant finish = stops.get(stops.size() - 1).end().toInstant();
        // One who finishes in time may still have taken it.
        for (int d = due.size() - 1; d >= 0 && taken.size() < due.size(); d--) {
            if (due.get(d).onlyIfStillOut() && !finish.isAfter(due.get(d).latest())) {
                due.remove(d);
            }
        }
        if (taken.size() != due.size()) {
            return Optional.of("has the wrong number of breaks");
        }
        // Giving each break the rule that closes soonest finds a match whenever there is one.
        for (Stop stop : taken) {
            due.stream().filter(rule -> rule.isMetBy(stop)).findFirst().ifPresent(due::remove);
        }
        return due.isEmpty() ? Optional.empty() : Optional.of("mistimes the break");
    }

    /** Those that were had, and those whose last moment passed before the caregiver was free. */
    private void strikeOffThePast(List<Due> due, List<Stop> kept) {
        for (Stop had : breaks(kept)) {
            Stream.concat(due.stream().filter(rule -> !had.start().toInstant().isAfter(rule.latest())), due.stream())
                    .findFirst()
                    .ifPresent(due::remove);
        }
        Instant busyUntil =
                kept.isEmpty() ? now : kept.get(kept.size() - 1).end().toInstant();
        due.removeIf(rule -> rule.latest().isBefore(now) || rule.latest().isBefore(busyUntil));
    }

    private static List<Stop> breaks(List<Stop> stops) {
        return stops.stream().filter(stop -> stop.kind() == StopKind.BREAK).toList();
    }

    private Optional<Due> owed(List<Due> fixed) {
        WorkingTime.OwedBreak rule = caregiver.workingTime().owedBreak();
        if (rule == null) {
            return Optional.empty();
        }
        Instant start = instant(caregiver.shift().start());
        long work = Math.round(rule.afterHours() * 60 * 60);
        Due owed = new Due(start.plusSeconds(work / 2), start.plusSeconds(work), Math.round(rule.minutes() * 60), true);
        boolean covered = fixed.stream()
                .anyMatch(rest ->
                        rest.seconds() >= owed.seconds() && !rest.latest().isAfter(owed.latest()));
        return covered ? Optional.empty() : Optional.of(owed);
    }

    private Instant instant(LocalDateTime local) {
        return local.atZone(zone).toInstant();
    }
}
