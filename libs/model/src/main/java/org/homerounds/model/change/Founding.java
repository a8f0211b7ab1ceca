package org.homerounds.model.change;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.validation.Faults;
import org.jspecify.annotations.Nullable;

/** Checks a {@link Situation} against a day and an earlier plan, and joins the three into a {@link Basis}. */
final class Founding {
    private final Day day;
    private final @Nullable Plan earlier;
    private final Situation situation;
    private final Map<String, Visit> visits;
    private final Set<String> caregivers;
    private final @Nullable OffsetDateTime now;
    private final Faults faults = new Faults();

    Founding(Day day, @Nullable Plan earlier, Situation situation) {
        this.day = day;
        this.earlier = earlier;
        this.situation = situation;
        visits = day.visits().stream().collect(Collectors.toMap(Visit::id, visit -> visit));
        caregivers = day.caregivers().stream().map(Caregiver::id).collect(Collectors.toSet());
        now = situation.now() != null || earlier == null ? situation.now() : earlier.now();
    }

    Basis basis() {
        checkNow();
        List<String> absent = absent();
        checkMissed();
        faults.throwIfAny();
        Past past = new Past(day, now, absent, situation);
        List<Route> former = new ArrayList<>();
        Map<String, String> kept = new HashMap<>();
        for (Route route : past.routes(earlier == null ? List.of() : earlier.routes())) {
            List<Stop> made = route.kept().stream()
                    .filter(stop -> stop.kind() == StopKind.VISIT)
                    .toList();
            made.forEach(stop -> kept.put(stop.place(), route.caregiver()));
            if (caregivers.contains(route.caregiver())) {
                former.add(route);
            } else if (!made.isEmpty()) {
                faults.addAside(
                        "absent",
                        "\"" + route.caregiver()
                                + "\" has made visits, but is no longer in the day; put them back, and name them here");
            }
        }
        situation.done().stream()
                .filter(visit -> now != null && visits.containsKey(visit) && !kept.containsKey(visit))
                .sorted()
                .forEach(
                        visit -> faults.addAside(
                                "basedOn",
                                "\"" + visit
                                        + "\" is marked done, so it must be a plan that makes this visit, such as the published one"));
        List<Pin> pins = pins(absent, kept);
        faults.throwIfAny();
        return new Basis(now, absent, pins, former);
    }

    private void checkNow() {
        if (now != null && !isNearTheDate(now)) {
            faults.add("now", "is more than a day from the date, " + day.date());
        } else if (now != null && earlier != null && earlier.now() != null && now.isBefore(earlier.now())) {
            faults.add("now", "is before " + earlier.now().toLocalTime() + ", when the earlier plan was made");
        }
        if (earlier != null
                && !earlier.routes().stream()
                        .flatMap(route -> route.stops().stream())
                        .map(Stop::start)
                        .allMatch(this::isNearTheDate)) {
            faults.add("basedOn", "is not a plan of " + day.date());
        }
    }

    /** A round that starts on the day after may end on the next. */
    private boolean isNearTheDate(OffsetDateTime time) {
        LocalDate date = time.atZoneSameInstant(day.timeZone()).toLocalDate();
        return !date.isBefore(day.date().minusDays(1))
                && !date.isAfter(day.date().plusDays(2));
    }

    private List<String> absent() {
        List<String> given = situation.absent();
        if (given == null) {
            return earlier == null
                    ? List.of()
                    : earlier.absent().stream().filter(caregivers::contains).toList();
        }
        for (int i = 0; i < given.size(); i++) {
            requireCaregiver("absent[" + i + "]", given.get(i));
        }
        return given.stream().distinct().toList();
    }

    private void checkMissed() {
        List<String> missed = situation.missed();
        if (!missed.isEmpty() && (now == null || earlier == null)) {
            faults.add("missed", "needs an earlier plan, and the time now");
        }
        for (int i = 0; i < missed.size(); i++) {
            if (requireVisit("missed[" + i + "]", missed.get(i))
                    && situation.done().contains(missed.get(i))) {
                faults.add("missed[" + i + "]", "\"" + missed.get(i) + "\" is marked done; take the mark off first");
            }
        }
    }

    /** A pin ends when its visit is kept or missed, or its caregiver is absent. */
    private List<Pin> pins(List<String> absent, Map<String, String> kept) {
        List<Pin> stated = situation.pins();
        if (stated == null) {
            stated = Stream.ofNullable(earlier)
                    .flatMap(plan -> plan.pins().stream())
                    .filter(pin -> visits.containsKey(pin.visit()) && caregivers.contains(pin.caregiver()))
                    .toList();
        }
        List<Pin> pins = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < stated.size(); i++) {
            Pin pin = stated.get(i);
            String at = "pins[" + i + "]";
            boolean known = requireVisit(at + ".visit", pin.visit());
            if (!requireCaregiver(at + ".caregiver", pin.caregiver()) || !known) {
                continue;
            }
            String maker = kept.get(pin.visit());
            if (!seen.add(pin.visit())) {
                faults.add(at, "\"" + pin.visit() + "\" is pinned twice");
            } else if (maker != null && !maker.equals(pin.caregiver())) {
                faults.add(at, "\"" + pin.visit() + "\" is done or under way, by \"" + maker + "\"");
            } else if (maker == null && !absent.contains(pin.caregiver()) && !isMissedAsPinned(pin)) {
                checkPin(at, pin);
                pins.add(pin);
            }
        }
        return pins;
    }

    private boolean isMissedAsPinned(Pin pin) {
        return situation.missed().contains(pin.visit())
                && earlier != null
                && earlier.pins().contains(pin);
    }

    private void checkPin(String at, Pin pin) {
        Visit visit = requireNonNull(visits.get(pin.visit()));
        Caregiver caregiver = day.caregiver(pin.caregiver());
        OffsetDateTime start = pin.start();
        String pinned = "\"" + pin.visit() + "\" is pinned ";
        if (!visit.isWithinSkillsOf(caregiver) || !visit.allows(caregiver)) {
            faults.add(at, pinned + "to \"" + pin.caregiver() + "\", who may not make it");
        } else if (start != null && !(isNearTheDate(start) && Past.mayStart(day, visit, start))) {
            faults.add(at, pinned + "at " + start.toLocalTime() + ", outside its windows");
        } else if (start != null && now != null && start.isBefore(now)) {
            faults.add(at, pinned + "at " + start.toLocalTime() + ", which has passed");
        }
    }

    private boolean requireVisit(String field, String id) {
        if (!visits.containsKey(id)) {
            faults.add(field, "no visit of this day has the id \"" + id + "\"");
        }
        return visits.containsKey(id);
    }

    private boolean requireCaregiver(String field, String id) {
        if (!caregivers.contains(id)) {
            faults.add(field, "no caregiver of this day has the id \"" + id + "\"");
        }
        return caregivers.contains(id);
    }
}
