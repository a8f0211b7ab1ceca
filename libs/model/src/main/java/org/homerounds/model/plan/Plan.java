package org.homerounds.model.plan;

import static java.util.Objects.requireNonNullElse;

import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.homerounds.model.day.Preset;
import org.jspecify.annotations.Nullable;

/**
 * Who visits whom and when, and why anyone is left out.
 *
 * @param preset what its cost is reckoned by, with any weights of the day's own
 * @param weights all of those by name; null in an older plan
 * @param now from its {@link Basis}, as are the absent, the pins and the whereabouts
 * @param coveredFor by visit, the absent caregiver who was to make it; null for none
 * @param brokenRules none, unless it was made by hand
 */
public record Plan(
        String travelSource,
        List<Route> routes,
        List<Unvisited> unvisited,
        Totals totals,
        @Nullable Preset preset,
        @Nullable OffsetDateTime now,
        List<String> absent,
        List<Pin> pins,
        List<BrokenRule> brokenRules,
        @Nullable List<Whereabouts> whereabouts,
        @Nullable Map<String, Double> weights,
        @Nullable Map<String, String> coveredFor) {
    /** A stored document may lack the last four lists. */
    public Plan {
        routes = List.copyOf(routes);
        unvisited = List.copyOf(unvisited);
        absent = List.copyOf(requireNonNullElse(absent, List.of()));
        pins = List.copyOf(requireNonNullElse(pins, List.of()));
        brokenRules = List.copyOf(requireNonNullElse(brokenRules, List.of()));
        whereabouts = whereabouts == null || whereabouts.isEmpty() ? null : List.copyOf(whereabouts);
        coveredFor = coveredFor == null || coveredFor.isEmpty()
                ? null
                : Collections.unmodifiableMap(new TreeMap<>(coveredFor));
    }

    /** With everyone at their last kept stop. */
    public Plan(
            String travelSource,
            List<Route> routes,
            List<Unvisited> unvisited,
            Totals totals,
            @Nullable Preset preset,
            @Nullable OffsetDateTime now,
            List<String> absent,
            List<Pin> pins,
            List<BrokenRule> brokenRules) {
        this(travelSource, routes, unvisited, totals, preset, now, absent, pins, brokenRules, null, null, null);
    }

    /** Made around nothing. */
    public Plan(String travelSource, List<Route> routes, List<Unvisited> unvisited, Totals totals) {
        this(travelSource, routes, unvisited, totals, null, null, List.of(), List.of(), List.of());
    }

    public Plan withBrokenRules(List<BrokenRule> broken) {
        return new Plan(
                travelSource,
                routes,
                unvisited,
                totals,
                preset,
                now,
                absent,
                pins,
                broken,
                whereabouts,
                weights,
                coveredFor);
    }

    public Optional<Whereabouts> whereaboutsOf(String caregiver) {
        return Whereabouts.find(whereabouts, caregiver);
    }
}
