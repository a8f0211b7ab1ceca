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
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;

/** Matches the breaks of a route with those that its caregiver is due. */
final class BreakCheck {
    private record Due(Instant earliest, Instant latest, long seconds) {
        boolean isMetBy(Stop stop) {
            Instant start = stop.start().toInstant();
            return !start.isBefore(earliest)
                    && !start.isAfter(latest)
                    && Duration.between(stop.start(), stop.end()).toSeconds() == seconds;
        }
    }

    private final Caregiver caregiver;
    private final ZoneId zone;

    BreakCheck(Caregiver caregiver, ZoneId zone) {
        this.caregiver = caregiver;
        this.zone = zone;
    }

    Optional<String> fault(List<Stop> stops) {
        List<Stop> taken =
                stops.stream().filter(stop -> stop.kind() == StopKind.BREAK).toList();
        List<Due> due = new ArrayList<>();
        Stream.concat(Stream.ofNullable(caregiver.breakRule()), caregiver.workingTime().otherBreaks().stream())
                .forEach(rule -> due.add(new Due(
                        instant(rule.window().earliestStart()),
                        instant(rule.window().latestStart()),
                        Math.round(rule.minutes() * 60))));
        Instant finish = stops.get(stops.size() - 1).end().toInstant();
        // One who finishes in time may still have taken it.
        owed(due)
                .filter(owed -> finish.isAfter(owed.latest()) || taken.size() > due.size())
                .ifPresent(due::add);
        if (taken.size() != due.size()) {
            return Optional.of("has the wrong number of breaks");
        }
        // Giving each break the rule that closes soonest finds a match whenever there is one.
        due.sort(Comparator.comparing(Due::latest));
        for (Stop stop : taken) {
            due.stream().filter(rule -> rule.isMetBy(stop)).findFirst().ifPresent(due::remove);
        }
        return due.isEmpty() ? Optional.empty() : Optional.of("mistimes the break");
    }

    private Optional<Due> owed(List<Due> fixed) {
        WorkingTime.OwedBreak rule = caregiver.workingTime().owedBreak();
        if (rule == null) {
            return Optional.empty();
        }
        Instant start = instant(caregiver.shift().start());
        long work = Math.round(rule.afterHours() * 60 * 60);
        Due owed = new Due(start.plusSeconds(work / 2), start.plusSeconds(work), Math.round(rule.minutes() * 60));
        boolean covered = fixed.stream()
                .anyMatch(rest ->
                        rest.seconds() >= owed.seconds() && !rest.latest().isAfter(owed.latest()));
        return covered ? Optional.empty() : Optional.of(owed);
    }

    private Instant instant(LocalDateTime local) {
        return local.atZone(zone).toInstant();
    }
}
