package org.homerounds.model.change;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.validation.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What a planner states for a new plan. Where a part is null, the earlier plan's stands.
 *
 * @param missed visits that were not made, though their time has come
 * @param done visits that are marked done, whatever their planned time
 */
public record Situation(
        @Nullable OffsetDateTime now,
        @Nullable List<String> absent,
        @Nullable List<Pin> pins,
        List<String> missed,
        Set<String> done) {
    public static final Situation UNCHANGED = new Situation(null, null, null, List.of(), Set.of());

    public Situation withDone(Set<String> marked) {
        return new Situation(now, absent, pins, missed, marked);
    }

    /**
     * What a plan of the day must then be made around.
     *
     * @param earlier a plan of the same date, whose day may have had other visits and caregivers
     * @throws InvalidInputException naming each part that cannot hold
     */
    public Basis basis(Day day, @Nullable Plan earlier) {
        return new Founding(day, earlier, this).basis();
    }
}
