package org.homerounds.intake.privacy;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.days.DayRevision;
import org.homerounds.intake.plans.RevisionPlans;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Visit;
import org.jspecify.annotations.Nullable;

/**
 * A revision of a day that holds visits of one patient, with the plans that were made of it.
 *
 * @param own those visits, by index
 * @param visits the same visits as the day document has them
 * @param rest the day without them, if this revision is more than history
 */
record Mention(
        UUID revision,
        LocalDate date,
        ZoneId timeZone,
        Map<Integer, Visit> own,
        JsonNode visits,
        @Nullable DayRevision rest,
        List<RevisionPlans.Held> plans) {

    static Mention of(DayRevision revision, Day day, Map<Integer, Visit> own, List<RevisionPlans.Held> plans) {
        Day only = new Day(day.date(), day.timeZone(), day.centre(), List.of(), List.copyOf(own.values()), null);
        DayRevision rest = revision.replacedBy(day.withoutVisits(own.keySet())).orElse(null);
        JsonNode visits = Json.read(DayJson.write(only), JsonNode.class).path("visits");
        return new Mention(revision.id(), day.date(), day.timeZone(), own, visits, rest, plans);
    }

    Set<String> ids() {
        return own.values().stream().map(Visit::id).collect(Collectors.toSet());
    }

    /** Where the day puts the patient, and where their address was found for a plan. */
    Stream<Location> locations() {
        Stream<Location> found =
                plans.stream().flatMap(plan -> own.keySet().stream().map(plan.found()::get));
        return Stream.concat(own.values().stream().map(Visit::location), found).filter(Objects::nonNull);
    }
}
