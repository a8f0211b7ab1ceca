package org.homerounds.engine.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.homerounds.engine.core.IntSet;

/**
 * The timer's second half: it gives routes their cheapest times; of those, the shortest working days; and of those, the
 * earliest. Routes that are tied to each other are timed together. In a large group of them, the times are the best for
 * the choices made, but those are made one route at a time.
 */
public final class CheapestStarts {
    private static final int MOST_VISITS_CHOSEN_TOGETHER = 24;
    private static final long EFFORT = 30_000;

    /** For routes of which no timetable is known, so that giving up would refuse them. */
    private static final long EFFORT_FROM_SCRATCH = 300_000;

    private CheapestStarts() {}

    /** No worse than {@code feasible}, which must keep every rule but perhaps the caps on waiting. */
    public static Timetable of(Timetable feasible, Latitude latitude) {
        return of(feasible, latitude, IntStream.range(0, feasible.rules.caregivers));
    }

    /** The same for these caregivers and those tied to them alone. */
    static Timetable of(Timetable feasible, Latitude latitude, IntStream caregivers) {
        Timetable best = feasible;
        for (int[] group : tiedGroups(feasible, caregivers.toArray())) {
            best = improved(best, group, Latitude.NONE);
            for (int i = 0; i < group.length && !isSmall(best, group); i++) {
                best = improved(best, new int[] {group[i]}, latitude);
            }
            best = improved(best, group, isSmall(best, group) ? latitude : Latitude.NONE);
        }
        return best;
    }

    /**
     * Times routes that have no times yet; empty if no timetable was found.
     *
     * @param suspect the caregiver whose route is likeliest to have none, and so is tried first
     */
    static Optional<Timetable> fromScratch(Timetable untimed, int suspect) {
        Optional<Timetable> timed = Optional.of(untimed);
        for (int[] group : tiedGroups(
                untimed,
                IntStream.concat(IntStream.of(suspect), IntStream.range(0, untimed.rules.caregivers))
                        .toArray())) {
            timed = timed.flatMap(soFar -> Retiming.best(soFar, group, Latitude.FULL, new Effort(EFFORT_FROM_SCRATCH)));
        }
        return timed.map(feasible -> of(feasible, Latitude.FULL));
    }

    /** With other orders for some routes. Those that are tied to them move too, if they are few. */
    public static Optional<Timetable> with(Timetable present, List<TimedRoute> changed, Effort effort) {
        Timetable untimed = present.with(changed);
        int[] own = changed.stream()
                .filter(route -> !route.isIdle())
                .mapToInt(TimedRoute::caregiver)
                .toArray();
        int[] tied =
                tiedGroups(untimed, own).stream().flatMapToInt(Arrays::stream).toArray();
        int[] moving = isSmall(untimed, tied) ? tied : own;
        return moving.length == 0 ? Optional.of(untimed) : Retiming.best(untimed, moving, Latitude.FULL, effort);
    }

    private static Timetable improved(Timetable present, int[] caregivers, Latitude latitude) {
        return Retiming.best(present, caregivers, latitude, new Effort(EFFORT))
                .filter(found -> !present.isBetterThan(found))
                .orElse(present);
    }

    private static boolean isSmall(Timetable timetable, int[] group) {
        return group.length == 1
                || Arrays.stream(group)
                                .map(c -> timetable.route(c).visits().length)
                                .sum()
                        <= MOST_VISITS_CHOSEN_TOGETHER;
    }

    /** These caregivers, if they have visits, each with all whose times bear on theirs. */
    private static List<int[]> tiedGroups(Timetable timetable, int[] caregivers) {
        List<int[]> groups = new ArrayList<>();
        IntSet seen = new IntSet(timetable.rules.caregivers);
        for (int caregiver : caregivers) {
            int first = seen.size();
            if (!timetable.route(caregiver).isIdle() && seen.add(caregiver)) {
                for (int i = first; i < seen.size(); i++) {
                    partners(timetable, seen.get(i)).forEach(seen::add);
                }
                groups.add(IntStream.range(first, seen.size()).map(seen::get).toArray());
            }
        }
        return groups;
    }

    /** Once one route pays for the worst lateness or idleness to save waiting, others may go as far for nothing. */
    private static IntStream partners(Timetable timetable, int caregiver) {
        Rules rules = timetable.rules;
        if (!rules.costs.addUpOverRoutes() && rules.costs.canFallWithTime()) {
            return IntStream.range(0, rules.caregivers)
                    .filter(c -> !timetable.route(c).isIdle());
        }
        return Arrays.stream(timetable.route(caregiver).visits())
                .flatMap(visit -> Arrays.stream(rules.links[visit]).mapToInt(link -> timetable.owner(link.partner())))
                .filter(owner -> owner != Rounds.NOBODY);
    }
}
