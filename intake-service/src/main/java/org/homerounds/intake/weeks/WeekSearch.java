package org.homerounds.intake.weeks;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.homerounds.model.plan.PlanStatus;
import org.jspecify.annotations.Nullable;

/**
 * Where a search of a week stands.
 *
 * @param totals of the best week so far
 */
public record WeekSearch(
        UUID id,
        String centre,
        LocalDate from,
        LocalDate until,
        PlanStatus status,
        double progress,
        Instant requestedAt,
        Instant updatedAt,
        @Nullable String failure,
        WeekView.@Nullable Totals totals) {}
