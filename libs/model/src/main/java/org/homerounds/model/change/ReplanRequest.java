package org.homerounds.model.change;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Pin;
import org.jspecify.annotations.Nullable;

/**
 * What a planner states for a new plan. Where a part is null, the earlier plan's stands.
 *
 * @param missed visits that were not made, though their time has come
 * @param done visits that are marked done, whatever their planned time
 * @param reports all that stand: a visit that the earlier plan kept for a report that is gone is planned again
 * @param earlierDay the day as it was for the earlier plan, which tells what has moved or lost its partner since
 */
public record ReplanRequest(
        @Nullable OffsetDateTime now,
        @Nullable List<String> absent,
        @Nullable List<Pin> pins,
        List<String> missed,
        Set<String> done,
        @Nullable List<Reported> reports,
        @Nullable Day earlierDay) {
    public static final ReplanRequest UNCHANGED = new ReplanRequest(null, null, null, List.of(), Set.of());

    public ReplanRequest(
            @Nullable OffsetDateTime now,
            @Nullable List<String> absent,
            @Nullable List<Pin> pins,
            List<String> missed,
            Set<String> done) {
        this(now, absent, pins, missed, done, null, null);
    }

    public ReplanRequest withDone(Set<String> marked) {
        return new ReplanRequest(now, absent, pins, missed, marked, reports, earlierDay);
    }

    public ReplanRequest withReports(List<Reported> standing) {
        return new ReplanRequest(now, absent, pins, missed, done, List.copyOf(standing), earlierDay);
    }

    public ReplanRequest withEarlierDay(Day before) {
        return new ReplanRequest(now, absent, pins, missed, done, reports, before);
    }
}
