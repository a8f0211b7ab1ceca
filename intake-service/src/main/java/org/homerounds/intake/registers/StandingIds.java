package org.homerounds.intake.registers;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Gives each standing visit an id that follows its care, wherever it stands in its patient's list. */
public final class StandingIds {
    private static final List<BiPredicate<StandingVisit, StandingVisit>> EVER_LOOSER = List.of(
            (one, other) -> one.withId(null).equals(other.withId(null)),
            (one, other) -> one.service().equals(other.service()) && one.fallsWith(other),
            StandingVisit::fallsWith);

    private StandingIds() {}

    /**
     * A visit that comes with no id takes that of the stored one which it plainly is, and otherwise a new one.
     *
     * @param stored null for a new patient, whose visits are simply numbered
     */
    static List<StandingVisit> given(List<StandingVisit> visits, @Nullable List<StandingVisit> stored) {
        List<StandingVisit> named = new ArrayList<>(visits);
        if (stored != null) {
            List<StandingVisit> free = new ArrayList<>(stored);
            free.removeIf(old -> holds(named, old.id()));
            for (int pass = 0; pass < EVER_LOOSER.size(); pass++) {
                match(named, free, EVER_LOOSER.get(pass), pass == 0);
            }
        }
        for (int i = 0; i < named.size(); i++) {
            if (named.get(i).id() == null) {
                String id = stored == null ? Integer.toString(i + 1) : unused();
                named.set(i, named.get(i).withId(holds(named, id) ? unused() : id));
            }
        }
        return named;
    }

    private static void match(
            List<StandingVisit> visits,
            List<StandingVisit> free,
            BiPredicate<StandingVisit, StandingVisit> alike,
            boolean interchangeable) {
        for (int i = 0; i < visits.size(); i++) {
            StandingVisit visit = visits.get(i);
            List<StandingVisit> matches = visit.id() != null
                    ? List.of()
                    : free.stream().filter(old -> alike.test(old, visit)).toList();
            if (matches.isEmpty()) {
                continue;
            }
            StandingVisit match = matches.get(0);
            long rivals = visits.stream()
                    .filter(other -> other.id() == null && alike.test(match, other))
                    .count();
            if (interchangeable || (matches.size() == 1 && rivals == 1)) {
                visits.set(i, visit.withId(match.id()));
                free.remove(match);
            }
        }
    }

    private static boolean holds(List<StandingVisit> visits, @Nullable String id) {
        return visits.stream().anyMatch(visit -> Objects.equals(visit.id(), id));
    }

    /** Drawn, since no count is kept of the ids that were. It ends in a digit, so it is no second caregiver's. */
    public static String unused() {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        return "k" + Integer.toString(random.nextInt(36 * 36 * 36, 36 * 36 * 36 * 36), 36) + random.nextInt(10);
    }
}
