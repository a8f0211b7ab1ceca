package org.homerounds.intake.facts;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Stop;
import org.jspecify.annotations.Nullable;

/**
 * What planners have settled about a day, whatever its plans. Each absence and pin has an id that no other fact of the
 * day ever has, by which a plan says that it takes that one back.
 *
 * @param issued how many ids have been given out
 * @param declined the keys of differences from the registers that this day does without
 */
public record Facts(int issued, List<Absence> absences, List<Pinned> pins, Set<String> declined) {
    public static final Facts NONE = new Facts(0, List.of(), List.of(), Set.of());

    /** @param from null for the whole day */
    public record Absence(
            String id, String caregiver, @Nullable OffsetDateTime from) {
        public boolean covers(Stop stop) {
            return from == null || !stop.start().isBefore(from);
        }
    }

    /** A pin that was published. */
    public record Pinned(String id, Pin pin) {}

    public Optional<Absence> absenceOf(String caregiver) {
        return absences.stream()
                .filter(absence -> absence.caregiver.equals(caregiver))
                .findFirst();
    }

    /** With a plan's absences and pins too. */
    public Facts with(Plan plan) {
        Facts facts = this;
        for (String caregiver : plan.absent()) {
            facts = facts.withAbsent(caregiver, plan.now());
        }
        for (Pin pin : plan.pins()) {
            facts = facts.withPin(pin);
        }
        return facts;
    }

    /** An absence that is known already keeps its time. */
    public Facts withAbsent(String caregiver, @Nullable OffsetDateTime from) {
        return absenceOf(caregiver).isPresent()
                ? this
                : new Facts(issued + 1, plus(absences, new Absence(nextId(), caregiver, from)), pins, declined);
    }

    private Facts withPin(Pin pin) {
        if (pins.stream().anyMatch(known -> known.pin.equals(pin))) {
            return this;
        }
        List<Pinned> others = withoutVisits(Set.of(pin.visit())).pins;
        return new Facts(issued + 1, absences, plus(others, new Pinned(nextId(), pin)), declined);
    }

    public Facts without(Set<String> ids) {
        return new Facts(
                issued,
                absences.stream().filter(absence -> !ids.contains(absence.id)).toList(),
                pins.stream().filter(pinned -> !ids.contains(pinned.id)).toList(),
                declined);
    }

    /** With no trace of these visits. A declined difference's key does not tell whose it is, so all go. */
    public Facts erasing(Set<String> visits) {
        return withoutVisits(visits).withDeclined(Set.of());
    }

    private Facts withoutVisits(Set<String> visits) {
        return without(pins.stream()
                .filter(pinned -> visits.contains(pinned.pin.visit()))
                .map(Pinned::id)
                .collect(Collectors.toSet()));
    }

    public Facts withDeclined(Set<String> keys) {
        return new Facts(issued, absences, pins, keys);
    }

    private String nextId() {
        return Integer.toString(issued + 1);
    }

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
