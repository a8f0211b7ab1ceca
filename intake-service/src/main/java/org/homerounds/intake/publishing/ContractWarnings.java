package org.homerounds.intake.publishing;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.homerounds.intake.weeks.WorkLedger;
import org.homerounds.model.plan.Plan;

/** Where plans that are to be published would pass a contract's limits, or pass them further. */
public final class ContractWarnings {
    private ContractWarnings() {}

    /** @param published the dates among the plans' that have a published plan, whose breaches were confirmed */
    public static List<Warning> of(WorkLedger standing, Map<LocalDate, Plan> plans, Set<LocalDate> published) {
        WorkLedger known = standing.without(plans.keySet().stream()
                .filter(date -> !published.contains(date))
                .toList());
        return standing.with(plans).breachesSince(known).stream()
                .map(Warning::of)
                .toList();
    }
}
