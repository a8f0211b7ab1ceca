package org.homerounds.intake.weeks;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.homerounds.intake.plans.PlanSummary;
import org.homerounds.intake.registers.WorkContract;
import org.homerounds.model.change.Reported;
import org.homerounds.model.day.Priority;
import org.homerounds.model.plan.Unvisited;
import org.homerounds.model.week.WeekTotals;
import org.jspecify.annotations.Nullable;

/** A week as the API gives it, whose document describes each field. */
public record WeekView(
        List<OfDay> days,
        List<OfCaregiver> caregivers,
        List<Breach> breaches,
        List<UsualRound> usualRounds,
        Totals totals,
        @Nullable WeekSearch search) {
    /** One date, by the plan that is shown. */
    public record OfDay(
            LocalDate date,
            @Nullable String holiday,
            @Nullable UUID revision,
            boolean begun,
            int differences,
            @Nullable PlanSummary plan,
            @Nullable PlanSummary published,
            @Nullable PlanSummary pending,
            boolean stale,
            List<OfShift> shifts,
            List<OfVisit> visits) {}

    /** A caregiver on one date. */
    public record OfShift(
            String caregiver,
            OffsetDateTime start,
            OffsetDateTime end,
            boolean absent,
            @Nullable OffsetDateTime roundStart,
            @Nullable OffsetDateTime roundEnd,
            long workSeconds) {}

    /** A visit of a list. */
    public record OfVisit(
            String id,
            @Nullable String patient,
            @Nullable String name,
            @Nullable String service,
            double minutes,
            Priority priority,
            @Nullable String caregiver,
            @Nullable OffsetDateTime start,
            @Nullable OffsetDateTime end,
            @Nullable Unvisited unvisited,
            Reported.@Nullable State state,
            @Nullable List<LocalDate> movesTo) {}

    /** A caregiver over all the days. */
    public record OfCaregiver(
            String id, @Nullable String name, @Nullable WorkContract contract, List<Hours> hours) {}

    /** The work of one calendar week. */
    public record Hours(LocalDate monday, long workSeconds) {}

    /** Who makes a visit as a rule, and when. */
    public record UsualRound(
            String visit,
            @Nullable String patient,
            @Nullable String standingVisit,
            List<String> caregivers,
            @JsonFormat(pattern = "HH:mm") @Nullable LocalTime start,
            boolean fixed) {}

    /** The figures of a week that name nobody. */
    public record Totals(
            int visited,
            int unvisited,
            long travelSeconds,
            long waitingSeconds,
            long lateSeconds,
            double facesPerPatient,
            double shareWithin30) {
        public static Totals of(WeekTotals all) {
            return new Totals(
                    all.visited(),
                    all.unvisited(),
                    all.travelSeconds(),
                    all.waitingSeconds(),
                    all.lateSeconds(),
                    all.facesPerPatient(),
                    all.shareWithin30());
        }
    }
}
