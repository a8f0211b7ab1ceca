package org.homerounds.intake.plans;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.registers.Skill;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;

/**
 * What a caregiver may see of a plan.
 *
 * @param day a day document with only this caregiver and their own visits
 * @param done those of the visits that are marked done
 * @param skillNames by id, for the skills that its visits need and the register names
 */
public record Round(
        UUID plan, String travelSource, JsonNode day, Route route, List<String> done, Map<String, String> skillNames) {
    private static final List<String> PLANNERS_FIELDS = List.of(
            "allowedCaregivers",
            "penalty",
            "preferredCaregivers",
            "refusedCaregivers",
            "familiarCaregivers",
            "preferredGender");

    static Round of(FinishedPlan done, Route route, Set<String> marked, List<Skill> skills) {
        Day whole = done.day();
        Set<String> places = route.stops().stream().map(Stop::place).collect(Collectors.toSet());
        Day own = new Day(
                whole.date(),
                whole.timeZone(),
                whole.centre(),
                whole.caregivers().stream()
                        .filter(caregiver -> caregiver.id().equals(route.caregiver()))
                        .toList(),
                whole.visits().stream()
                        .filter(visit -> places.contains(visit.id()))
                        .toList(),
                null);
        JsonNode document = Json.read(DayJson.write(own), JsonNode.class);
        // Who else may make a visit, and what it is worth, is the planner's business.
        document.path("visits").forEach(visit -> ((ObjectNode) visit).remove(PLANNERS_FIELDS));
        Set<String> needed =
                own.visits().stream().flatMap(visit -> visit.skills().stream()).collect(Collectors.toSet());
        Map<String, String> names = new TreeMap<>();
        for (Skill skill : skills) {
            if (skill.name() != null && needed.contains(skill.id())) {
                names.put(skill.id(), skill.name());
            }
        }
        return new Round(
                done.id(),
                done.plan().travelSource(),
                document,
                route,
                route.visits().stream()
                        .map(Stop::place)
                        .filter(marked::contains)
                        .toList(),
                names);
    }
}
