package org.homerounds.model.plan;

import static java.util.Objects.requireNonNullElse;

import java.time.OffsetDateTime;
import java.util.List;
import org.homerounds.model.day.Preset;
import org.jspecify.annotations.Nullable;

/**
 * Who visits whom and when, and why anyone is left out.
 *
 * @param preset what its cost is reckoned by
 * @param now from its {@link Basis}, as are the absent and the pins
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
        List<BrokenRule> brokenRules) {
    /** A stored document may lack the last three lists. */
    public Plan {
        routes = List.copyOf(routes);
        unvisited = List.copyOf(unvisited);
        absent = List.copyOf(requireNonNullElse(absent, List.of()));
        pins = List.copyOf(requireNonNullElse(pins, List.of()));
        brokenRules = List.copyOf(requireNonNullElse(brokenRules, List.of()));
    }

    /** Made around nothing. */
    public Plan(String travelSource, List<Route> routes, List<Unvisited> unvisited, Totals totals) {
        this(travelSource, routes, unvisited, totals, null, null, List.of(), List.of(), List.of());
    }

    public Plan withBrokenRules(List<BrokenRule> broken) {
        return new Plan(travelSource, routes, unvisited, totals, preset, now, absent, pins, broken);
    }
}
