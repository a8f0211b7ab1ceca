package org.homerounds.intake.facts;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.formats.json.ReplanRequestJson;
import org.homerounds.model.change.ReplanRequest;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;

/**
 * What a request states for a new plan.
 *
 * @param back caregivers whose absence is taken back
 * @param unpin visits whose pin is taken back
 * @param afresh whether to take the past back, but for what is reported
 */
public record Wanted(ReplanRequest replanning, List<String> back, List<String> unpin, boolean afresh) {
    public static final Wanted NOTHING = new Wanted(ReplanRequest.UNCHANGED, List.of(), List.of(), false);

    public static Wanted read(JsonValue request, Day day) {
        Set<String> caregivers = day.caregivers().stream().map(Caregiver::id).collect(Collectors.toSet());
        Set<String> visits = day.visits().stream().map(Visit::id).collect(Collectors.toSet());
        boolean afresh = request.get("afresh").optional(JsonValue::bool).orElse(false);
        if (afresh && request.get("now").isPresent()) {
            request.get("afresh").refuse("cannot go with now");
        }
        return new Wanted(
                ReplanRequestJson.read(request, day),
                ids(request.get("back"), "caregiver", caregivers),
                ids(request.get("unpin"), "visit", visits),
                afresh);
    }

    private static List<String> ids(JsonValue list, String what, Set<String> known) {
        return list.optional(present -> present.list(id -> {
                    if (!known.contains(id.text())) {
                        id.refuse("no " + what + " of this day has the id \"" + id.text() + "\"");
                    }
                    return id.text();
                }))
                .orElse(List.of());
    }
}
