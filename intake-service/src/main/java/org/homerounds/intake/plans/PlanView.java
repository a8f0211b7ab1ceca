package org.homerounds.intake.plans;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Set;
import org.homerounds.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/** A plan as the API gives it. Until it is done, it is the best so far, or absent.
 *
 * @param settles see {@link FinishedPlan}
 */
public record PlanView(
        @JsonUnwrapped PlanSummary summary,

        @JsonUnwrapped @JsonIgnoreProperties("totals") @Nullable
        Plan plan,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) Set<String> settles) {
    static PlanView of(PlanRow row) {
        return new PlanView(PlanSummary.of(row), row.plan().orElse(null), row.settles());
    }
}
