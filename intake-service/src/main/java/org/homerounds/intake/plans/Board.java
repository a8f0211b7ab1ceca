package org.homerounds.intake.plans;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.days.DayLists;
import org.homerounds.intake.days.DaySummary;
import org.homerounds.intake.days.Days;
import org.homerounds.intake.registers.Register;
import org.homerounds.intake.registers.Registers;
import org.homerounds.intake.registers.UsualDay;
import org.homerounds.model.plan.PlanStatus;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.platform.tenancy.Caller;
import org.jspecify.annotations.Nullable;

/** Sees and plans many centres at once. Every call blocks. */
@Singleton
class Board {
    private final Registers registers;
    private final Days days;
    private final DayLists lists;
    private final PlanRequests requests;
    private final PlanStore plans;

    Board(Registers registers, Days days, DayLists lists, PlanRequests requests, PlanStore plans) {
        this.registers = registers;
        this.days = days;
        this.lists = lists;
        this.requests = requests;
        this.plans = plans;
    }

    /**
     * Where one centre stands.
     *
     * @param plan its newest
     */
    record Line(
            String centre,
            @Nullable String name,
            @Nullable DaySummary day,
            @Nullable PlanSummary plan,
            @Nullable PlanSummary published) {
        boolean hasCurrentPlan() {
            return day != null
                    && plan != null
                    && plan.dayRevision().equals(day.revision())
                    && (plan.status() == PlanStatus.DONE || !plan.status().hasEnded());
        }
    }

    /**
     * What planning all did for one centre.
     *
     * @param outcome "queued", "current" (it had a plan of its day as it stands), "empty" or "refused"
     * @param detail why it was refused
     */
    record Outcome(String centre, String outcome, @Nullable String detail) {}

    List<Line> lines(Caller caller, LocalDate date) {
        Map<String, DaySummary> stored = new HashMap<>();
        Map<String, PlanSummary> newest = new HashMap<>();
        Map<String, PlanSummary> published = new HashMap<>();
        days.onDate(caller.tenant(), date).await().indefinitely().forEach(day -> stored.put(day.centre(), day));
        for (PlanSummary plan : plans.currentOn(caller.tenant(), date).await().indefinitely()) {
            newest.put(plan.centre(), plan);
            if (plan.publishedAt() != null) {
                published.put(plan.centre(), plan);
            }
        }
        return registers.all(Register.CENTRES.of(caller.tenant())).stream()
                .filter(centre ->
                        caller.plansFor(centre.id()) && (!centre.retired() || stored.containsKey(centre.id())))
                .map(centre -> new Line(
                        centre.id(),
                        centre.name(),
                        stored.get(centre.id()),
                        newest.get(centre.id()),
                        published.get(centre.id())))
                .toList();
    }

    /** Plans each centre that lacks a current plan, filling its day from the registers if it has none. */
    List<Outcome> planAll(Caller caller, LocalDate date, byte[] order) {
        return lines(caller, date).stream()
                .map(line -> plan(new DayKey(caller.tenant(), line.centre(), date), line, order))
                .toList();
    }

    private Outcome plan(DayKey key, Line line, byte[] order) {
        if (line.hasCurrentPlan()) {
            return new Outcome(key.centre(), "current", null);
        }
        try {
            if (line.day() == null) {
                UsualDay usual = lists.usual(key);
                if (usual.day().visits().isEmpty()) {
                    return new Outcome(key.centre(), "empty", null);
                }
                lists.fill(key, usual, null);
            }
            requests.request(key, order, null);
            return new Outcome(key.centre(), "queued", null);
        } catch (InvalidInputException e) {
            return new Outcome(key.centre(), "refused", e.faults().get(0).toString());
        } catch (ProblemException e) {
            return new Outcome(key.centre(), "refused", e.problem().detail());
        }
    }
}
