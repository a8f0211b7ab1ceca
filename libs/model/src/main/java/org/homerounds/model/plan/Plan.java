package org.homerounds.model.plan;

import java.util.List;

/** Who visits whom and when, and why anyone is left out. */
public record Plan(String travelSource, List<Route> routes, List<Unvisited> unvisited, Totals totals) {
    public Plan {
        routes = List.copyOf(routes);
        unvisited = List.copyOf(unvisited);
    }
}
