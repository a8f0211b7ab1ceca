package org.homerounds.model.week;

import java.time.LocalDate;
import java.util.List;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Reason;

/** A plan for each date of a week. {@link Week#dayOf} gives the list that each is for. */
public record WeekPlan(List<DayPlan> days, List<Shortfall> shortfalls, WeekTotals totals) {
    public WeekPlan {
        days = List.copyOf(days);
        shortfalls = List.copyOf(shortfalls);
    }

    /** An ordinary plan, costed as its day alone would be. */
    public record DayPlan(LocalDate date, Plan plan) {}

    /**
     * A movable visit that is made too seldom.
     *
     * @param missedOn the dates that would complete it. The reason and message are those of the first.
     */
    public record Shortfall(String visit, int due, int made, List<LocalDate> missedOn, Reason reason, String message) {}
}
