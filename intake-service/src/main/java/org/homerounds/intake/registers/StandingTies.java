package org.homerounds.intake.registers;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.model.day.Bond;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Visit;
import org.homerounds.model.validation.DayValidator;
import org.homerounds.model.validation.Faults;
import org.jspecify.annotations.Nullable;

/**
 * How a standing visit is bound to others of its patient, by their ids. A tie holds on the days that have both.
 *
 * @param after one that is made first
 */
public record StandingTies(
        @Nullable After after,
        @Nullable String sameCaregiverAs,
        @Nullable String otherCaregiverThan,
        @Nullable String bothOrNeither) {
    static final StandingTies NONE = new StandingTies(null, null, null, null);

    /** As a day's visit has it. */
    public record After(
            String visit,
            @Nullable Double minGapMinutes,
            @Nullable Double maxGapMinutes,
            @Nullable String gapFrom) {
        static After read(JsonValue json) {
            json.object("visit", "minGapMinutes", "maxGapMinutes", "gapFrom");
            return new After(
                    json.get("visit").text(),
                    CommonValues.optionalNumber(json.get("minGapMinutes")),
                    CommonValues.optionalNumber(json.get("maxGapMinutes")),
                    json.get("gapFrom")
                            .optional(from -> from.oneOf(List.of("end", "start")))
                            .orElse(null));
        }
    }

    static StandingTies read(JsonValue json) {
        return new StandingTies(
                json.get("after").optional(After::read).orElse(null),
                CommonValues.optionalText(json.get("sameCaregiverAs")),
                CommonValues.optionalText(json.get("otherCaregiverThan")),
                CommonValues.optionalText(json.get("bothOrNeither")));
    }

    /** By the rules of a day that has all of a patient's visits. A movable one has no ties, since its dates are its own. */
    static void check(JsonValue list, List<StandingVisit> all, Faults faults) {
        if (all.stream().allMatch(standing -> standing.ties().equals(NONE))) {
            return;
        }
        List<Visit> visits = IntStream.range(0, all.size())
                .mapToObj(i -> new Visit(
                                requireNonNullElse(all.get(i).id(), "#" + i),
                                null,
                                null,
                                null,
                                null,
                                null,
                                1,
                                List.of(),
                                List.of(),
                                null,
                                0,
                                0)
                        .withTies(all.get(i).ties().named(id -> id)))
                .toList();
        Faults found = new Faults();
        DayValidator.check(
                new Day(
                        LocalDate.EPOCH,
                        ZoneOffset.UTC,
                        new Centre("c", null, new Location(0, 0), 1, 0),
                        List.of(),
                        visits,
                        null),
                found);
        found.all().stream()
                .filter(fault -> fault.field()
                        .matches("visits\\[\\d+]\\.(after|sameCaregiverAs|otherCaregiverThan|bothOrNeither).*"))
                .forEach(fault -> faults.add(
                        fault.field().replace("visits", list.field()),
                        fault.message()
                                .replace(
                                        "no visit of this day has the id ",
                                        "no standing visit of this patient has the id ")));
        for (int i = 0; i < all.size(); i++) {
            Set<String> own = Set.of(visits.get(i).id());
            if (all.get(i).rhythm().moves()
                    && (!all.get(i).ties().equals(NONE)
                            || visits.stream()
                                    .anyMatch(other -> !other.untiedFrom(own).equals(other)))) {
                faults.add(
                        list.field() + "[" + i + "]",
                        "is movable, so it cannot be tied to another; give it fixed days");
            }
        }
    }

    /** @param visitId from a standing visit's id to its visits' */
    Ties named(UnaryOperator<String> visitId) {
        Ties ties = new Ties(
                null,
                after == null
                        ? null
                        : new Ties.After(
                                visitId.apply(after.visit),
                                requireNonNullElse(after.minGapMinutes, 0.0),
                                after.maxGapMinutes,
                                "start".equals(after.gapFrom)));
        ties = sameCaregiverAs == null ? ties : ties.with(Bond.SAME_CAREGIVER, visitId.apply(sameCaregiverAs));
        ties = otherCaregiverThan == null ? ties : ties.with(Bond.OTHER_CAREGIVER, visitId.apply(otherCaregiverThan));
        return bothOrNeither == null ? ties : ties.with(Bond.BOTH_OR_NEITHER, visitId.apply(bothOrNeither));
    }
}
