package org.homerounds.model.plan;

import static java.util.Objects.requireNonNullElse;

import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a plan is made around. It names only visits and caregivers of its own day.
 *
 * @param now nothing new starts before it, and the former routes change as little as they can; null to plan afresh
 * @param absent the caregivers who make no visits but their kept ones
 * @param former an earlier plan's routes, each with the stops that must be kept
 * @param whereabouts of those who do not set out from their last kept stop; null for none
 * @param coveredFor by visit, the caregiver who lost it by being absent, and may be back by now; null for none
 */
public record Basis(
        @Nullable OffsetDateTime now,
        List<String> absent,
        List<Pin> pins,
        List<Route> former,
        @Nullable List<Whereabouts> whereabouts,
        @Nullable Map<String, String> coveredFor) {
    public static final Basis NONE = new Basis(null, List.of(), List.of(), List.of());

    public Basis {
        absent = List.copyOf(absent);
        pins = List.copyOf(pins);
        former = List.copyOf(former);
        whereabouts = whereabouts == null || whereabouts.isEmpty() ? null : List.copyOf(whereabouts);
        coveredFor = coveredFor == null || coveredFor.isEmpty()
                ? null
                : Collections.unmodifiableMap(new TreeMap<>(coveredFor));
    }

    public Basis(@Nullable OffsetDateTime now, List<String> absent, List<Pin> pins, List<Route> former) {
        this(now, absent, pins, former, null, null);
    }

    public Basis withPins(List<Pin> others) {
        return new Basis(now, absent, others, former, whereabouts, coveredFor);
    }

    /** By visit, the caregiver who lost it by being absent, and is back. */
    public Map<String, String> reclaimable() {
        return covers(false);
    }

    Map<String, String> stillCovered() {
        return covers(true);
    }

    private Map<String, String> covers(boolean forTheAbsent) {
        Map<String, String> covers = new TreeMap<>(requireNonNullElse(coveredFor, Map.of()));
        covers.values().removeIf(caregiver -> absent.contains(caregiver) != forTheAbsent);
        return covers;
    }

    public Optional<Whereabouts> whereaboutsOf(String caregiver) {
        return Whereabouts.find(whereabouts, caregiver);
    }

    public List<Stop> keptOf(String caregiver) {
        return formerOf(caregiver).kept();
    }

    /** It has no stops for one who had no route. */
    public Route formerOf(String caregiver) {
        return former.stream()
                .filter(route -> route.caregiver().equals(caregiver))
                .findFirst()
                .orElse(new Route(caregiver, List.of()));
    }
}
