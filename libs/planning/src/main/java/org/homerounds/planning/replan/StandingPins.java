package org.homerounds.planning.replan;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.homerounds.model.change.Change.Booking;
import org.homerounds.model.change.Changes;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.validation.Faults;
import org.jspecify.annotations.Nullable;

/** Tells which pins still stand. One ends when its visit is kept or missed, or its caregiver is absent. */
final class StandingPins {
    private final Day day;
    private final @Nullable Plan earlier;
    private final Evidence evidence;
    private final Faults faults;
    private final List<Pin> inherited;
    private final Map<String, Booking> booked;

    StandingPins(Day day, @Nullable Plan earlier, Evidence evidence, Faults faults) {
        this.day = day;
        this.earlier = earlier;
        this.evidence = evidence;
        this.faults = faults;
        inherited = earlier == null ? List.of() : earlier.pins();
        booked = earlier == null ? Map.of() : Changes.bookings(earlier);
    }

    /** @param given null for the earlier plan's */
    List<Pin> of(@Nullable List<Pin> given, List<String> absent, List<Route> former) {
        KnownIds ids = new KnownIds(day, faults);
        List<Pin> stated = given != null
                ? given
                : inherited.stream()
                        .filter(pin -> ids.hasVisit(pin.visit()) && ids.hasCaregiver(pin.caregiver()))
                        .toList();
        Map<String, String> makers = new HashMap<>();
        former.forEach(route -> route.kept().stream()
                .filter(stop -> stop.kind() == StopKind.VISIT)
                .forEach(stop -> makers.put(stop.place(), route.caregiver())));
        List<Pin> pins = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < stated.size(); i++) {
            Pin pin = stated.get(i);
            String at = "pins[" + i + "]";
            boolean known = ids.requireVisit(at + ".visit", pin.visit());
            if (!ids.requireCaregiver(at + ".caregiver", pin.caregiver()) || !known) {
                continue;
            }
            String maker = makers.get(pin.visit());
            if (!seen.add(pin.visit())) {
                faults.add(at, "\"" + pin.visit() + "\" is pinned twice");
            } else if (maker != null && !maker.equals(pin.caregiver()) && !isOvertaken(pin, maker)) {
                faults.add(at, "\"" + pin.visit() + "\" is done or under way, by \"" + maker + "\"");
            } else if (maker == null && !absent.contains(pin.caregiver()) && !isMissedAsPinned(pin)) {
                pins.add(checked(at, pin));
            }
        }
        return pins;
    }

    /** Whether it was a report, and not the planner, that set the pin against the past. */
    private boolean isOvertaken(Pin pin, String maker) {
        Booking booking = booked.get(pin.visit());
        return evidence.isReportedMade(pin.visit())
                && (inherited.contains(pin)
                        || booking == null
                        || !booking.caregiver().equals(maker));
    }

    /** A pin that was set after the report is for the second try. */
    private boolean isMissedAsPinned(Pin pin) {
        OffsetDateTime plannedAt = earlier == null ? null : earlier.now();
        boolean reportedSince = evidence.isReportedNotMade(pin.visit())
                && (plannedAt == null
                        || evidence.report(pin.visit())
                                .map(Evidence.Report::end)
                                .filter(end -> end > evidence.timeline().second(plannedAt))
                                .isPresent());
        return inherited.contains(pin) && (evidence.isMissed(pin.visit()) || reportedSince);
    }

    /** An earlier pin whose time went by with its caregiver running late keeps the caregiver alone. */
    private Pin checked(String at, Pin pin) {
        Visit visit = evidence.visit(pin.visit()).orElseThrow();
        Caregiver caregiver = day.caregiver(pin.caregiver());
        OffsetDateTime start = pin.start();
        String pinned = "\"" + pin.visit() + "\" is pinned ";
        if (!visit.isWithinSkillsOf(caregiver) || !visit.allows(caregiver)) {
            faults.add(at, pinned + "to \"" + pin.caregiver() + "\", who may not make it");
        } else if (start != null && !mayStart(visit, start)) {
            faults.add(at, pinned + "at " + start.toLocalTime() + ", outside its windows");
        } else if (start != null && evidence.hasPassed(evidence.timeline().second(start))) {
            if (inherited.contains(pin)) {
                return new Pin(pin.visit(), pin.caregiver(), null);
            }
            faults.add(at, pinned + "at " + start.toLocalTime() + ", which has passed");
        }
        return pin;
    }

    private boolean mayStart(Visit visit, OffsetDateTime start) {
        return BasisBuilder.isNearTheDate(day, start)
                && KeptVisits.mayStart(
                        visit, evidence.timeline(), evidence.timeline().second(start));
    }
}
