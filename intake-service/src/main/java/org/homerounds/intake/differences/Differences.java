package org.homerounds.intake.differences;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.intake.differences.Difference.Field;
import org.homerounds.intake.differences.Difference.Kind;
import org.homerounds.intake.facts.DayState;
import org.homerounds.intake.registers.Cause;
import org.homerounds.intake.registers.UsualDay;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.SameCare;
import org.homerounds.model.day.Visit;
import org.homerounds.platform.problems.ProblemException;
import org.jspecify.annotations.Nullable;

/**
 * Compares what the registers say now with what they said when the day last followed them, so that the day's own edits
 * are no difference. Whoever is absent, paused or retired is a difference in any day, however it was made.
 */
public final class Differences {
    /** What a caregiver is told. The rest of a visit that is made can no longer change. */
    private static final Set<String> TOLD = Set.of("name", "notes", "access", "phone");

    private final DayState state;
    private final UsualDay usual;
    private final @Nullable Day followed;
    private final List<Difference> all = new ArrayList<>();

    /** @param followed null for a day that was not filled from the registers */
    public Differences(DayState state, UsualDay usual, @Nullable Day followed) {
        this.state = state;
        this.usual = new UsualDay(Items.beside(state, usual.day()), usual.off(), usual.away());
        this.followed = followed;
        // A night shift's round is still in use on the morning after its date.
        if (!state.list().date().isBefore(state.clock().toLocalDate().minusDays(1))) {
            compare();
        }
    }

    /** Those that nobody has declined. */
    public List<Difference> pending() {
        return all.stream()
                .filter(difference -> !state.facts().declined().contains(difference.key()))
                .toList();
    }

    /** @throws ProblemException if a key is of no difference that stands */
    public Following follow(Set<String> apply, Set<String> decline) {
        Set<String> standing = all.stream().map(Difference::key).collect(Collectors.toSet());
        if (!standing.containsAll(apply) || !standing.containsAll(decline)) {
            throw new ProblemException(
                    409, "The registers have changed since you looked. Look at the differences again.");
        }
        Set<String> declined = new TreeSet<>(state.facts().declined());
        declined.addAll(decline);
        declined.retainAll(standing);
        declined.removeAll(apply);
        Following following = new Following(state, usual.day(), followed, declined);
        all.stream().filter(difference -> apply.contains(difference.key())).forEach(following::apply);
        return following;
    }

    private void compare() {
        Items day = new Items(state.list());
        Items now = new Items(usual.day());
        Items then = followed == null ? now : new Items(followed);
        Items asListed = new Items(
                UsualDay.naming(usual.day().withCaregivers(state.list().caregivers())));
        day.caregivers.forEach((id, own) -> {
            Cause cause = usual.off().get(id);
            boolean dropped = then.caregivers.containsKey(id) && !now.caregivers.containsKey(id);
            if ((cause != null || dropped) && state.facts().absenceOf(id).isEmpty()) {
                all.add(Difference.of(Kind.CAREGIVER_REMOVED, own, "", cause, null));
            }
            changed(
                    Kind.CAREGIVER_CHANGED,
                    own,
                    then.caregivers.get(id),
                    now.caregivers.get(id),
                    now.caregivers.get(id));
        });
        now.caregivers.forEach((id, item) -> {
            if (!then.caregivers.containsKey(id)
                    && (!state.lists(id) || state.facts().absenceOf(id).isPresent())) {
                all.add(added(Kind.CAREGIVER_ADDED, item, "shift"));
            }
        });
        day.visits.forEach((id, own) -> {
            Cause cause = usual.away().get(own.path("patient").asText());
            boolean dropped = then.visits.containsKey(id) && !now.visits.containsKey(id);
            if ((cause != null || dropped) && !state.isPast(id)) {
                all.add(Difference.of(Kind.VISIT_REMOVED, own, "", cause, null));
            }
            changed(Kind.VISIT_CHANGED, own, then.visits.get(id), now.visits.get(id), asListed.visits.get(id));
        });
        List<Visit> own = state.list().visits().stream()
                .filter(visit -> !now.visits.containsKey(visit.id()))
                .toList();
        for (Visit visit : usual.day().visits()) {
            ObjectNode item = requireNonNull(now.visits.get(visit.id()));
            if (!then.visits.containsKey(visit.id())
                    && !day.visits.containsKey(visit.id())
                    && own.stream().noneMatch(other -> standsFor(other, visit, then))) {
                all.add(added(Kind.VISIT_ADDED, item, "service", "windows", "minutes", "priority"));
            }
        }
        all.sort(Comparator.comparing(Difference::kind));
    }

    private static Difference added(Kind kind, ObjectNode item, String... shown) {
        List<Field> fields = Stream.of(shown)
                .filter(item::has)
                .map(field -> new Field(field, null, item.get(field), false))
                .toList();
        return Difference.of(kind, item, item, null, fields);
    }

    /** Whether a planner has put the same care in the list by hand. */
    private static boolean standsFor(Visit own, Visit usual, Items then) {
        return !then.visits.containsKey(own.id())
                && own.minutes() == usual.minutes()
                && own.windows().equals(usual.windows())
                && SameCare.of(own, usual);
    }

    /** @param wanted what the day would have of {@code now} */
    private void changed(
            Kind kind,
            ObjectNode own,
            @Nullable ObjectNode then,
            @Nullable ObjectNode now,
            @Nullable ObjectNode wanted) {
        if (then == null || now == null || wanted == null) {
            return;
        }
        boolean made = kind.isOfAVisit() && state.isPast(own.path("id").asText());
        List<Field> fields = Stream.of(now, then)
                .flatMap(item -> item.propertyStream().map(Map.Entry::getKey))
                .distinct()
                .filter(field -> !made || TOLD.contains(field))
                .filter(field -> !then.path(field).equals(now.path(field))
                        && !own.path(field).equals(wanted.path(field)))
                .map(field -> new Field(
                        field,
                        own.get(field),
                        wanted.get(field),
                        !own.path(field).equals(then.path(field))))
                .toList();
        if (!fields.isEmpty()) {
            all.add(Difference.of(kind, own, fields, null, fields));
        }
    }
}
