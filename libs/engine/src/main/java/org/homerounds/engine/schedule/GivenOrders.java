package org.homerounds.engine.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Stop;
import org.homerounds.engine.TimedOrders;
import org.jspecify.annotations.Nullable;

/**
 * Times orders that may break rules. Each route is timed alone. Those whose times then go against a tie are timed
 * together, and so on until none do, so a change reaches no further than it must.
 */
public final class GivenOrders {
    /** How many breaches to allow in turn. A tight allowance cuts the choices down, so the best are found in time. */
    private static final int[] ANY = {0, 1, 2, 4, 8, 1 << 20};

    private static final int[] NO_FURTHER = {0};
    private static final Latitude AS_PLACED = new Latitude(anyone -> false, true, false);
    private static final int MOST_VISITS_CHOSEN_TOGETHER = 80;
    private static final long EFFORT_FOR_A_ROUTE = 300_000;
    private static final long EFFORT_FOR_SEVERAL = 30_000;
    private static final long EFFORT_BEFORE_CONCEDING = 300_000;

    private final Rules rules;
    private final Anchors anchors;
    private final Timetable empty;

    public GivenOrders(Rules rules, Anchors anchors) {
        this.rules = rules;
        this.anchors = anchors;
        empty = new Timetable(rules);
    }

    public Draft time(List<List<Integer>> orders) {
        List<TimedRoute> routes = IntStream.range(0, orders.size())
                .filter(c -> !orders.get(c).isEmpty())
                .mapToObj(c -> TimedRoute.of(
                        c, orders.get(c).stream().mapToInt(Integer::intValue).toArray()))
                .toList();
        return with(new Draft(empty, List.of()), routes, ANY).orElseThrow();
    }

    /** The orders of a timetable that keeps every rule, at times that do so too and are near the former ones. */
    public Draft steadied(Timetable sound) {
        Draft afresh = time(sound.solution().routes());
        if (afresh.breaches().isEmpty()) {
            return afresh;
        }
        int[] all = IntStream.range(0, rules.caregivers)
                .filter(c -> !sound.route(c).isIdle())
                .toArray();
        return attempt(routeByRoute(sound, all, NO_FURTHER), all, Latitude.NONE, 0, null)
                .map(Attempt::draft)
                .orElseGet(() -> new Draft(sound, List.of()));
    }

    /** With other orders for some routes; empty if that takes a further breach. */
    Optional<Draft> with(Draft before, List<TimedRoute> changed) {
        return with(before, changed, NO_FURTHER);
    }

    private Optional<Draft> with(Draft before, List<TimedRoute> changed, int[] allowances) {
        Draft draft = before;
        TiedRoutes tied = new TiedRoutes(rules.caregivers);
        for (TimedRoute route : changed) {
            int[] own = {route.caregiver()};
            Optional<Attempt> alone = alone(route, allowances);
            if (alone.isEmpty()) {
                return Optional.empty();
            }
            draft = draft.with(own, alone.get().draft());
            tied.noteMoved(route.caregiver());
        }
        for (List<int[]> groups = tied.joinThoseAtOdds(draft.timetable());
                !groups.isEmpty();
                groups = tied.joinThoseAtOdds(draft.timetable())) {
            for (int[] group : groups) {
                Optional<Attempt> together = together(draft, group, allowances);
                if (together.isEmpty() && allowances == NO_FURTHER) {
                    return Optional.empty();
                }
                draft = together.isPresent()
                        ? draft.with(group, together.get().draft())
                        : tied.withBrokenTies(draft, group);
            }
        }
        return Optional.of(draft);
    }

    /** A route that can stand as it was does, breaks and all. */
    private Optional<Attempt> alone(TimedRoute route, int[] allowances) {
        int[] own = {route.caregiver()};
        Optional<Attempt> asBefore = anchors.withFormerBreaks(route)
                .flatMap(placed -> attempt(empty.with(List.of(placed)), own, Latitude.AS_SOLVED, 0, null));
        return asBefore.filter(found ->
                        anchors.keepsFormerStarts(found.draft().timetable().route(own[0])))
                .or(() -> better(asBefore.orElse(null), empty.with(List.of(route)), own, Latitude.FULL, 0, allowances));
    }

    /** With the breaks where they are, and then with as many of those choices made anew as the group's size allows. */
    private Optional<Attempt> together(Draft draft, int[] group, int[] allowances) {
        Timetable alone = empty.with(draft.routes(group));
        int known = draft.breachesOf(group);
        Attempt best =
                fewestBreaches(alone, group, AS_PLACED, known, allowances).orElse(null);
        if (Arrays.stream(group).map(c -> alone.route(c).visits().length).sum() > MOST_VISITS_CHOSEN_TOGETHER) {
            Timetable chosen = routeByRoute(best == null ? alone : best.draft().timetable(), group, allowances);
            return better(best, chosen, group, AS_PLACED, known, allowances);
        }
        Latitude loose = new Latitude(c -> !anchors.isFirm(alone.route(c)), true, true);
        Optional<Attempt> better = better(best, alone, group, loose, known, allowances);
        boolean settled = better.filter(found -> found.breaches() <= known).isPresent();
        if (settled) {
            return better;
        }
        Optional<Attempt> free = better(better.orElse(null), alone, group, Latitude.FULL, known, allowances);
        if (allowances == NO_FURTHER
                || free.filter(found -> found.breaches() <= known).isPresent()) {
            return free;
        }
        // A planner is about to be told of a breach, so first look harder for times with none.
        return Attempt.of(alone, group, anchors, Latitude.FULL, known, new Effort(EFFORT_BEFORE_CONCEDING), null)
                .or(() -> free);
    }

    /** Makes the choices of each route anew, while the others keep their times. */
    private Timetable routeByRoute(Timetable first, int[] caregivers, int[] allowances) {
        Timetable present = first;
        for (int caregiver : caregivers) {
            present = fewestBreaches(present, new int[] {caregiver}, Latitude.FULL, 0, allowances)
                    .map(found -> found.draft().timetable())
                    .orElse(present);
        }
        return present;
    }

    private Optional<Attempt> fewestBreaches(
            Timetable present, int[] group, Latitude latitude, int known, int[] allowances) {
        return better(null, present, group, latitude, known, allowances);
    }

    /** @param known the breaches that the routes have anyway, to which the allowances add */
    private Optional<Attempt> better(
            @Nullable Attempt best, Timetable present, int[] group, Latitude latitude, int known, int[] allowances) {
        for (int allowance : allowances) {
            Optional<Attempt> found = attempt(present, group, latitude, known + allowance, best);
            if (found.isPresent() || (best != null && best.breaches() <= known + allowance)) {
                return found.or(() -> Optional.ofNullable(best));
            }
        }
        return Optional.ofNullable(best);
    }

    private Optional<Attempt> attempt(
            Timetable present, int[] group, Latitude latitude, int mostBreaches, @Nullable Attempt toBeat) {
        Effort effort = new Effort(group.length == 1 ? EFFORT_FOR_A_ROUTE : EFFORT_FOR_SEVERAL);
        return Attempt.of(present, group, anchors, latitude, mostBreaches, effort, toBeat);
    }

    /** One who is under way and has no visits left takes the breaks that still fit, if all do, and goes to their end. */
    public TimedOrders withWaysHome(Draft draft) {
        return new TimedOrders(
                IntStream.range(0, rules.caregivers)
                        .mapToObj(c -> draft.timetable().route(c).isIdle()
                                ? wayHome(c)
                                : draft.timetable().stops(c))
                        .toList(),
                draft.breaches());
    }

    private List<Stop> wayHome(int caregiver) {
        Caregiver own = rules.problem.caregivers().get(caregiver);
        if (!own.underWay()) {
            return List.of();
        }
        int arrival = own.start()
                + Math.max(0, rules.asked(caregiver, rules.origin(caregiver), rules.destination(caregiver)));
        return attempt(empty, new int[] {caregiver}, Latitude.FULL, 0, null)
                .map(rested -> rested.draft().timetable().route(caregiver).stops(rules))
                .orElseGet(() -> List.of(
                        new Stop(Stop.Kind.START, Stop.AT_ORIGIN, own.start(), own.start()),
                        new Stop(Stop.Kind.END, Stop.AT_DESTINATION, arrival, arrival)));
    }
}
