package org.homerounds.model.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.day.Bond;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Visit;

/** Finds a limit that keeps a visit out whatever its window, so that nobody is told to widen that. */
final class BindingLimit {
    private final Day day;
    private final Visit visit;
    private final List<Route> routes;
    private final List<Caregiver> suitable;

    private final boolean isBarredByATie;

    BindingLimit(Day day, Visit visit, List<Route> routes, List<String> absent) {
        this.day = day;
        this.visit = visit;
        this.routes = routes;
        List<Caregiver> able = day.caregivers().stream()
                .filter(caregiver -> visit.isWithinSkillsOf(caregiver) && visit.allows(caregiver))
                .filter(caregiver -> !absent.contains(caregiver.id()))
                .toList();
        Map<String, String> makers = new HashMap<>();
        routes.forEach(route -> route.visits().forEach(stop -> makers.put(stop.place(), route.caregiver())));
        Set<String> same = makersOf(Bond.SAME_CAREGIVER, makers);
        Set<String> other = makersOf(Bond.OTHER_CAREGIVER, makers);
        suitable = able.stream()
                .filter(own -> same.stream().allMatch(own.id()::equals) && !other.contains(own.id()))
                .toList();
        isBarredByATie = suitable.isEmpty() && !able.isEmpty();
    }

    /** The limit and what to change, if one holds for every suitable caregiver. */
    Optional<String> inWords() {
        if (isBarredByATie) {
            return Optional.of(
                    "Its tie to the same or another caregiver leaves nobody suitable, given who makes the other visit. Take the tie off, or allow a further caregiver.");
        }
        if (suitable.isEmpty()) {
            return Optional.empty();
        }
        if (suitable.stream().allMatch(this::hasMostVisits)) {
            return Optional.of(
                    "Every suitable caregiver has reached their most visits. Raise that limit (maxVisits), or add a caregiver.");
        }
        if (suitable.stream().allMatch(this::lacksCapacity)) {
            return Optional.of("No suitable caregiver has the capacity left for its load of " + visit.load()
                    + ". Use a larger vehicle, or add a caregiver.");
        }
        if (suitable.stream().allMatch(caregiver -> hasMostVisits(caregiver) || lacksCapacity(caregiver))) {
            return Optional.of(
                    "Every suitable caregiver has reached their most visits or their vehicle's capacity. Raise one of those, or add a caregiver.");
        }
        if (suitable.stream().allMatch(this::wouldWorkTooLong)) {
            return Optional.of(
                    "It would take every suitable caregiver past their cap on work. Raise that limit (maxWorkMinutes), or add a caregiver.");
        }
        return isMeantForTheNextDay()
                ? Optional.of(
                        "Its window is before every suitable shift. If it is past midnight, write it with its date, as in "
                                + visit.windows().get(0).earliestStart().plusDays(1) + ".")
                : Optional.empty();
    }

    /** Who makes the visits that it has this tie with, whichever of the two states it. */
    private Set<String> makersOf(Bond bond, Map<String, String> makers) {
        return Stream.concat(
                        Stream.ofNullable(visit.ties().bonds().get(bond)),
                        day.visits().stream()
                                .filter(other ->
                                        visit.id().equals(other.ties().bonds().get(bond)))
                                .map(Visit::id))
                .flatMap(id -> Stream.ofNullable(makers.get(id)))
                .collect(Collectors.toSet());
    }

    boolean mayBeAnOwedBreak() {
        return suitable.stream().anyMatch(caregiver -> caregiver.workingTime().owedBreak() != null);
    }

    boolean mayBeACap() {
        return suitable.stream()
                .map(Caregiver::workingTime)
                .anyMatch(terms -> terms.maxWorkMinutes() != null || terms.maxWaitingMinutes() != null);
    }

    /** Even if they never waited, and it lay on their way. */
    private boolean wouldWorkTooLong(Caregiver caregiver) {
        Double most = caregiver.workingTime().maxWorkMinutes();
        long busy = routes.stream()
                .filter(route -> route.caregiver().equals(caregiver.id()))
                .map(TimeSpent::on)
                .mapToLong(spent -> spent.travel() + spent.care())
                .sum();
        return most != null && busy + Timeline.seconds(visit.minutes()) > Timeline.seconds(most);
    }

    private boolean hasMostVisits(Caregiver caregiver) {
        return caregiver.maxVisits() != null && madeBy(caregiver).size() >= caregiver.maxVisits();
    }

    private boolean lacksCapacity(Caregiver caregiver) {
        Integer capacity = caregiver.vehicle().capacity();
        if (capacity == null || visit.load() == 0) {
            return false;
        }
        Set<String> made = madeBy(caregiver);
        return visit.load()
                        + day.visits().stream()
                                .filter(other -> made.contains(other.id()))
                                .mapToLong(Visit::load)
                                .sum()
                > capacity;
    }

    private Set<String> madeBy(Caregiver caregiver) {
        return routes.stream()
                .filter(route -> route.caregiver().equals(caregiver.id()))
                .flatMap(route -> route.visits().stream())
                .map(Stop::place)
                .collect(Collectors.toSet());
    }

    /** Its windows close before any shift begins, but a day later one opens within a shift. */
    private boolean isMeantForTheNextDay() {
        return !visit.windows().isEmpty()
                && suitable.stream()
                        .allMatch(caregiver -> visit.windows().stream()
                                .allMatch(window -> window.latestStart()
                                        .isBefore(caregiver.shift().start())))
                && suitable.stream()
                        .anyMatch(caregiver -> visit.windows()
                                .get(0)
                                .earliestStart()
                                .plusDays(1)
                                .isBefore(caregiver.shift().actualEnd()));
    }
}
