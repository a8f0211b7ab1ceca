package org.homerounds.model.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;

/**
 * Who has been to whom.
 *
 * @param caregivers by patient. A visit that names no patient teaches nothing, since its id holds for one day alone.
 */
public record Familiarity(Map<String, Set<String>> caregivers) {
    public static final Familiarity NONE = new Familiarity(Map.of());

    /** With what another plan teaches. */
    public Familiarity after(Day day, Plan plan) {
        Map<String, String> patients = new HashMap<>();
        for (Visit visit : day.visits()) {
            if (visit.patient() != null && !visit.patient().isBlank()) {
                patients.put(visit.id(), visit.patient());
            }
        }
        Map<String, Set<String>> known = new TreeMap<>();
        caregivers.forEach((patient, seen) -> known.put(patient, new TreeSet<>(seen)));
        for (Route route : plan.routes()) {
            for (Stop stop : route.stops()) {
                String patient = patients.get(stop.place());
                if (stop.kind() == StopKind.VISIT && patient != null) {
                    known.computeIfAbsent(patient, unseen -> new TreeSet<>()).add(route.caregiver());
                }
            }
        }
        return new Familiarity(known);
    }

    /** Without the patients who have no visit on this day. */
    public Familiarity about(Day day) {
        Map<String, Set<String>> known = new TreeMap<>(caregivers);
        known.keySet().retainAll(day.visits().stream().map(Visit::patient).collect(Collectors.toSet()));
        return new Familiarity(known);
    }

    /** Adds to each visit's familiar caregivers those of the day who have been to its patient. */
    public Day applyTo(Day day) {
        Set<String> working = day.caregivers().stream().map(Caregiver::id).collect(Collectors.toSet());
        return day.withVisits(
                day.visits().stream().map(visit -> applyTo(visit, working)).toList());
    }

    /** The same for one visit, among these caregivers. */
    public Visit applyTo(Visit visit, Set<String> working) {
        Set<String> seen = visit.patient() == null ? Set.of() : caregivers.getOrDefault(visit.patient(), Set.of());
        List<String> familiar = Stream.concat(
                        visit.wishes().familiarCaregivers().stream(),
                        seen.stream().filter(working::contains).sorted())
                .distinct()
                .toList();
        return visit.withWishes(visit.wishes().withFamiliar(familiar));
    }
}
