package org.homerounds.intake.rounds;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.homerounds.intake.facts.Report;
import org.homerounds.model.change.Reported;
import org.homerounds.model.plan.Route;
import org.jspecify.annotations.Nullable;

/**
 * What a caregiver may see of a plan.
 *
 * @param day a day document with only this caregiver and their own visits
 * @param done those of the visits that are reported done
 * @param skillNames by id, for the skills that its visits need and the register names
 * @param partners by visit, the names of the others who start with them
 * @param absent true if they are to make no more visits
 * @param accessWithheld true if how to get in is left out, since it is not the day of the round
 * @param keepUntil when a phone must forget it
 */
public record Round(
        UUID plan,
        String travelSource,
        JsonNode day,
        Route route,
        List<String> done,
        Map<String, String> skillNames,
        Map<String, List<String>> partners,
        Map<String, Told> reports,
        @Nullable Boolean absent,
        @Nullable Boolean accessWithheld,
        OffsetDateTime keepUntil) {

    /** @param byOther true if another caregiver has begun the visit */
    public record Told(
            Reported.State state,
            @Nullable OffsetDateTime startedAt,
            @Nullable OffsetDateTime endedAt,
            @Nullable OffsetDateTime expectedStart,
            Report.@Nullable Reason reason,
            @Nullable Boolean byOther) {}
}
