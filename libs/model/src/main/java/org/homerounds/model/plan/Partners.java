package org.homerounds.model.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.TiedVisits;

/** Who else is there at a visit for two or more. */
public final class Partners {
    private Partners() {}

    /** By a planned visit's id, the other caregivers who make a visit that starts with it. It has no empty list. */
    public static Map<String, List<Caregiver>> of(Day day, Plan plan) {
        return among(day, plan.routes());
    }

    /** As far as these routes tell. */
    public static Map<String, List<Caregiver>> among(Day day, List<Route> routes) {
        TiedVisits ties = new TiedVisits(day.visits());
        Map<Integer, List<Call>> meetings = new HashMap<>();
        for (Route route : routes) {
            for (Stop stop : route.visits()) {
                int visit = ties.indexOf(stop.place());
                if (visit != TiedVisits.NONE) {
                    meetings.computeIfAbsent(ties.leader(visit), leader -> new ArrayList<>())
                            .add(new Call(stop.place(), route.caregiver()));
                }
            }
        }
        Map<String, List<Caregiver>> partners = new HashMap<>();
        for (List<Call> meeting : meetings.values()) {
            for (Call call : meeting) {
                List<Caregiver> others = meeting.stream()
                        .map(Call::caregiver)
                        .filter(caregiver -> !caregiver.equals(call.caregiver()))
                        .distinct()
                        .map(day::caregiver)
                        .toList();
                if (!others.isEmpty()) {
                    partners.put(call.visit(), others);
                }
            }
        }
        return partners;
    }

    private record Call(String visit, String caregiver) {}
}
