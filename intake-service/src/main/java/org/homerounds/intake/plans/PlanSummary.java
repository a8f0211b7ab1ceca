package org.homerounds.intake.plans;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import java.util.stream.IntStream;
import org.homerounds.formats.json.Json;
import org.homerounds.model.plan.PlanStatus;
import org.homerounds.model.plan.Totals;
import org.jspecify.annotations.Nullable;

/**
 * Where a plan stands.
 *
 * @param dayRevision the revision of the day that it plans
 * @param progress from 0 to 1
 * @param publishedAt set on the one plan of a day that its caregivers see
 * @param failure why it failed, if it did
 * @param totals of the best plan so far, once there is one
 */
public record PlanSummary(
        UUID id,
        String centre,
        LocalDate date,
        UUID dayRevision,
        PlanStatus status,
        double progress,
        Instant requestedAt,
        Instant updatedAt,
        @Nullable Instant publishedAt,
        @Nullable String failure,
        @Nullable Totals totals,
        Origin origin,
        @Nullable UUID basedOn,
        @Nullable String publishedBy) {
    /** The columns of a plan but for its large result, as {@link Header#COLUMNS} selects them. */
    public record Header(
            UUID id,
            String centre,
            LocalDate date,
            UUID dayRevision,
            PlanStatus status,
            byte[] progress,
            Instant requestedAt,
            Instant updatedAt,
            @Nullable Instant publishedAt,
            @Nullable String failure,
            byte @Nullable [] totals,
            Origin origin,
            @Nullable UUID basedOn,
            @Nullable String publishedBy) {
        static final String COLUMNS =
                "id, centre, date, dayRevision, status, progress, requestedAt, updatedAt, publishedAt, failure, totals, origin, basedOn, publishedBy";

        static Header of(PlanRow row) {
            return new Header(
                    row.id,
                    row.centre,
                    row.date,
                    row.dayRevision,
                    row.status,
                    row.progress,
                    row.requestedAt,
                    row.updatedAt,
                    row.publishedAt,
                    row.failure,
                    row.totals,
                    row.origin,
                    row.basedOn,
                    row.publishedBy);
        }

        PlanSummary summary() {

            return new PlanSummary(
                    id,
                    centre,
                    date,
                    dayRevision,
                    status,
                    share(status, progress),
                    requestedAt,
                    updatedAt,
                    publishedAt,
                    failure,
                    totals == null ? null : Json.read(totals, Totals.class),
                    origin,
                    basedOn,
                    publishedAt == null || "".equals(publishedBy) ? null : publishedBy);
        }
    }

    /** @param percentages one for each search */
    static double share(PlanStatus status, byte[] percentages) {
        double mean = IntStream.range(0, percentages.length)
                .map(i -> percentages[i])
                .average()
                .orElse(0);
        return status == PlanStatus.DONE ? 1 : Math.floor(mean) / 100;
    }

    static PlanSummary of(PlanRow row) {
        return Header.of(row).summary();
    }
}
