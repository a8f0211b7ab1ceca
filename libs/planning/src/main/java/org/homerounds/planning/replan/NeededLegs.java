package org.homerounds.planning.replan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Places;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.model.work.Schedule.Slot;
import org.homerounds.model.work.Workload;
import org.homerounds.model.work.Workload.Worker;
import org.homerounds.planning.compile.RestOfDay;

/** The legs that timing some orders asks for, so that they can be fetched at once and the matrix stay where it is. */
final class NeededLegs {
    private NeededLegs() {}

    /** @param newcomers visits that may be put anywhere in the orders */
    static Set<Leg> of(Day day, RestOfDay restOfDay, List<List<Integer>> orders, List<Integer> newcomers) {
        Workload left = restOfDay.left();
        Places rows = new Places(day);
        Set<Leg> legs = new LinkedHashSet<>();
        for (int c = 0; c < orders.size(); c++) {
            Worker worker = left.caregivers().get(c);
            List<Integer> ahead = new ArrayList<>(List.of(worker.origin()));
            orders.get(c).forEach(visit -> ahead.add(visit + 1));
            ahead.add(worker.destination());
            addAlong(legs, worker.mode(), ahead);
            addAlong(
                    legs,
                    worker.mode(),
                    kept(restOfDay, c, rows.start(day.caregivers().get(c))));
            // The first stop ahead states its leg from the last one that is kept.
            int lastKept = restOfDay.lastKeptPlace(c);
            addAlong(legs, worker.mode(), List.of(lastKept, worker.origin()));
            addAlong(legs, worker.mode(), List.of(lastKept, ahead.get(1)));
            ahead.add(lastKept);
            newcomers.forEach(visit -> ahead.add(visit + 1));
            if (!worker.timeOff().isEmpty()) {
                ahead.stream()
                        .filter(place -> !newcomers.contains(place - 1))
                        .forEach(place -> addAlong(legs, worker.mode(), List.of(place, worker.destination(), place)));
            }
            for (int visit : newcomers) {
                if (left.teams().get(left.visits().get(visit).team()).contains(c)) {
                    ahead.forEach(place -> addAlong(legs, worker.mode(), List.of(place, visit + 1, place)));
                }
            }
        }
        return legs;
    }

    private static List<Integer> kept(RestOfDay restOfDay, int caregiver, int start) {
        List<Integer> places = new ArrayList<>(List.of(start));
        int base = start;
        for (Slot slot : restOfDay.kept(caregiver)) {
            base = slot.kind() == StopKind.VISIT || slot.kind() == StopKind.OFF
                    ? restOfDay.left().caregivers().get(caregiver).destination()
                    : base;
            places.add(slot.place() == 0 ? base : slot.place());
        }
        return places;
    }

    /** A break stays at its place, which is a leg too. */
    private static void addAlong(Set<Leg> legs, TravelMode mode, List<Integer> places) {
        int here = places.get(0);
        for (int place : places) {
            legs.add(new Leg(mode, here, place));
            legs.add(new Leg(mode, place, place));
            here = place;
        }
    }
}
