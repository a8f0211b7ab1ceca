package org.homerounds.intake.differences;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.facts.Facts;
import org.homerounds.intake.registers.UsualDay;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.SameCare;
import org.homerounds.model.day.Visit;
import org.jspecify.annotations.Nullable;

/** A day as it comes to follow the registers: its list, its facts, and what the registers then said. */
public final class Following {
    private static final List<String> NAMING_CAREGIVERS = List.of("refusedCaregivers", "preferredCaregivers");

    private final DayState state;
    private final Items day;
    private final Items now;
    private final @Nullable Items then;
    private Facts facts;

    Following(DayState state, Day usual, @Nullable Day followed, Set<String> declined) {
        this.state = state;
        // The centre's weights go along, unless the day has its own.
        boolean weighedAsSaid =
                followed != null && followed.weights().equals(state.list().weights());
        day = new Items(weighedAsSaid ? weighed(state.list(), usual) : state.list());
        now = new Items(usual);
        then = followed == null ? null : new Items(weighed(followed, usual));
        facts = state.facts().withDeclined(declined);
    }

    private static Day weighed(Day day, Day like) {
        return day.withPreset(like.preset()).withWeights(like.ownWeights());
    }

    /** The registers in place of the whole list, but for the visits that are made and those who are on their rounds. */
    public static Following wholly(DayState state, UsualDay said) {
        Day usual = Items.beside(state, said.day());
        Following following = new Following(state, usual, usual, Set.of());
        Items old = new Items(state.list());
        Items fresh = new Items(usual);
        following.day.visits.clear();
        following.day.visits.putAll(fresh.visits);
        following.day.caregivers.clear();
        following.day.caregivers.putAll(fresh.caregivers);
        for (Visit visit : state.list().visits()) {
            if (state.isPast(visit.id())) {
                // A list that was imported has the same care under another id, and it must not be given twice.
                List<Visit> same = usual.visits().stream()
                        .filter(other -> SameCare.of(visit, other))
                        .toList();
                if (same.size() == 1
                        && !state.isPast(same.get(0).id())
                        && same.get(0).minutes() == visit.minutes()) {
                    following.day.visits.remove(same.get(0).id());
                }
                following.day.visits.put(visit.id(), requireNonNull(old.visits.get(visit.id())));
            }
        }
        old.caregivers.forEach((id, caregiver) -> {
            if (!fresh.caregivers.containsKey(id)) {
                following.day.caregivers.put(id, caregiver);
                following.takeOff(id);
            }
        });
        return following;
    }

    void apply(Difference difference) {
        String id = difference.id();
        Difference.Kind kind = difference.kind();
        ObjectNode usual = now.of(kind).get(id);
        switch (kind) {
            case CAREGIVER_REMOVED -> takeOff(id);
            case VISIT_REMOVED -> day.visits.remove(id);
            case CAREGIVER_ADDED -> bringIn(id, requireNonNull(usual));
            case VISIT_ADDED -> day.visits.put(id, requireNonNull(usual).deepCopy());
            case CAREGIVER_CHANGED, VISIT_CHANGED -> {
                ObjectNode own = requireNonNull(day.of(kind).get(id));
                requireNonNull(difference.fields())
                        .forEach(field ->
                                own.set(field.field(), requireNonNull(usual).get(field.field())));
            }
        }
        if (then != null) {
            then.of(kind).compute(id, (same, before) -> usual);
        }
    }

    /** One whom a round or a visit still names stays in the list, so that the day can be replanned around them. */
    private void takeOff(String caregiver) {
        boolean named = (state.published() != null
                        && state.published().routeOf(caregiver).isPresent())
                || state.states().values().stream()
                        .anyMatch(told -> told.caregiver().equals(caregiver))
                || day.visits.values().stream().anyMatch(visit -> names(visit, "allowedCaregivers", caregiver));
        if (named) {
            facts = facts.withAbsent(caregiver, state.present().orElse(null));
        } else {
            day.caregivers.remove(caregiver);
        }
    }

    /** With the patients' wishes for them and refusals of them, which a day without them could not hold. */
    private void bringIn(String caregiver, ObjectNode usual) {
        facts = facts.without(
                facts.absenceOf(caregiver).stream().map(Facts.Absence::id).collect(Collectors.toSet()));
        if (day.caregivers.putIfAbsent(caregiver, usual.deepCopy()) != null) {
            return;
        }
        for (String field : NAMING_CAREGIVERS) {
            Set<String> patients = now.visits.values().stream()
                    .filter(visit -> names(visit, field, caregiver))
                    .map(visit -> visit.path("patient").asText())
                    .collect(Collectors.toSet());
            day.visits.values().stream()
                    .filter(visit -> patients.contains(visit.path("patient").asText()))
                    .forEach(visit -> visit.withArrayProperty(field).add(caregiver));
        }
    }

    private static boolean names(ObjectNode visit, String field, String caregiver) {
        return visit.path(field).valueStream().anyMatch(id -> id.asText().equals(caregiver));
    }

    /** It has yet to be validated, and has no travel times of its own. */
    public Day list() {
        return UsualDay.naming(day.day());
    }

    public Facts facts() {
        return facts;
    }

    public @Nullable Day followed() {
        return then == null ? null : then.day();
    }
}
