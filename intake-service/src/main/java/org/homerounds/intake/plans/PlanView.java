package org.homerounds.intake.plans;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Unvisited;
import org.jspecify.annotations.Nullable;

/** A plan as the API gives it. Until it is done, the routes are the best so far, or absent. */
public record PlanView(
        @JsonUnwrapped PlanSummary summary,
        @Nullable String travelSource,
        @Nullable List<Route> routes,
        @Nullable List<Unvisited> unvisited) {
    static PlanView of(PlanRow row) {
        PlanSummary summary = PlanSummary.of(row);
        return row.plan()
                .map(plan -> new PlanView(summary, plan.travelSource(), plan.routes(), plan.unvisited()))
                .orElseGet(() -> new PlanView(summary, null, null, null));
    }
}
