package org.homerounds.engine.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.homerounds.engine.Solution;
import org.homerounds.engine.cost.Waiting;

/** Times given orders: it finds whether they keep the rules, and then their cheapest start times. */
public final class Timer {
    private Timer() {}

    /**
     * Loads routes, and leaves every stop at its earliest start.
     *
     * @param routes of visits that exist, each once and with a caregiver who may make it
     * @param breaks as in a {@link Solution}; they are placed afresh for any caregiver whose list does not suit the route
     * @param turns as in a {@link Solution}; they are chosen afresh unless they name every visit that takes turns
     * @throws IllegalArgumentException if they break a rule
     */
    public static EarliestStarts load(
            Rules rules, List<List<Integer>> routes, List<List<Integer>> breaks, List<Integer> turns) {
        EarliestStarts timing = new EarliestStarts(rules);
        int failed = append(timing, routes, breaks, turns);
        IntPredicate lacksBreaks =
                c -> !routes.get(c).isEmpty() && rules.breaks[c].count() > 0 && !suit(rules, c, routes, breaks);
        Latitude latitude = new Latitude(lacksBreaks, !nameAll(rules, routes, turns), true);
        if (failed == Rounds.NOBODY) {
            boolean allAreOpen = latitude.swapsTurns() || timing.rounds.spent() >= Waiting.PAST_THE_CAP;
            int[] open = IntStream.range(0, routes.size())
                    .filter(lacksBreaks.or(anyone -> allAreOpen))
                    .toArray();
            if (open.length == 0) {
                return timing;
            }
            Timetable best = CheapestStarts.of(Timetable.of(timing.rounds), latitude, Arrays.stream(open));
            if (best.keepsCaps()) {
                return reload(best);
            }
        }
        String fault = failed == Rounds.NOBODY
                ? "A route waits or works for longer than its cap"
                : "Route " + failed + " breaks a limit of time, or a tie";
        List<TimedRoute> untimed = IntStream.range(0, routes.size())
                .mapToObj(c -> TimedRoute.of(
                        c, routes.get(c).stream().mapToInt(Integer::intValue).toArray()))
                .toList();
        return reload(CheapestStarts.fromScratch(new Timetable(rules).with(untimed), Math.max(0, failed))
                .orElseThrow(() -> new IllegalArgumentException(fault)));
    }

    /** The same orders, breaks and turns, at their earliest starts. */
    public static EarliestStarts reload(Timetable timetable) {
        Solution plan = timetable.solution();
        EarliestStarts timing = new EarliestStarts(timetable.rules);
        int failed = append(timing, plan.routes(), plan.breaks(), plan.turns());
        if (failed != Rounds.NOBODY) {
            throw new IllegalStateException("Route " + failed + " has a timetable, but no earliest one");
        }
        return timing;
    }

    /** The best timetable of a settled plan, with its breaks on their legs and its turns as they are. */
    public static Timetable timetable(Rounds rounds) {
        return CheapestStarts.of(Timetable.of(rounds), Latitude.AS_SOLVED);
    }

    /**
     * Adds routes to an empty plan, with the soonest end where breaks are not given, and first come first served where
     * turns are not.
     *
     * @return the first caregiver for whom that gave no times, or {@link Rounds#NOBODY}
     * @throws IllegalArgumentException if they break a rule that is no matter of time
     */
    public static int append(
            EarliestStarts timing, List<List<Integer>> routes, List<List<Integer>> breaks, List<Integer> turns) {
        Rounds rounds = timing.rounds;
        Rules rules = rounds.rules;
        BreakPlacing placing = new BreakPlacing(timing);
        int[] rank = new int[rules.visits];
        IntStream.range(0, turns.size())
                .filter(i -> turns.get(i) >= 0 && turns.get(i) < rank.length)
                .forEach(i -> rank[turns.get(i)] = i);
        boolean ranked = nameAll(rules, routes, turns);
        int failed = Rounds.NOBODY;
        for (int c = 0; c < routes.size(); c++) {
            for (int visit : routes.get(c)) {
                requireRoom(rounds, c, visit);
                timing.append(c, visit);
                if (ranked) {
                    timing.takeTurns(visit, other -> rank[other]);
                }
            }
            if (suit(rules, c, routes, breaks)) {
                setBreaks(timing, c, routes.get(c), breaks.get(c));
            } else {
                placing.place(c);
            }
            if (failed == Rounds.NOBODY
                    && !(timing.settle(Long.MAX_VALUE) && (ranked || takeTurns(timing, routes.get(c))))) {
                failed = c;
            }
            rounds.commit();
        }
        routes.forEach(route -> route.forEach(visit -> requireNeeded(rounds, visit)));
        return failed;
    }

    private static boolean takeTurns(EarliestStarts timing, List<Integer> route) {
        route.forEach(visit -> timing.takeTurns(visit, timing.rounds::start));
        return timing.settle(Long.MAX_VALUE);
    }

    private static boolean nameAll(Rules rules, List<List<Integer>> routes, List<Integer> turns) {
        return rules.turns == 0
                || Set.copyOf(turns)
                        .containsAll(routes.stream()
                                .flatMap(List::stream)
                                .filter(rules::takesTurns)
                                .toList());
    }

    private static boolean suit(Rules rules, int caregiver, List<List<Integer>> routes, List<List<Integer>> breaks) {
        if (caregiver >= breaks.size()) {
            return false;
        }
        List<Integer> positions = breaks.get(caregiver);
        int size = routes.get(caregiver).size();
        Breaks own = rules.breaks[caregiver];
        int earlier = 0;
        for (int b = 0; b < positions.size() && positions.size() == own.count(); b++) {
            if (positions.get(b) != -1 || !own.isOptional(b)) {
                if (positions.get(b) < earlier || positions.get(b) > size) {
                    return false;
                }
                earlier = positions.get(b);
            }
        }
        return positions.size() == own.count();
    }

    private static void setBreaks(EarliestStarts timing, int caregiver, List<Integer> route, List<Integer> positions) {
        Rounds rounds = timing.rounds;
        timing.setBreaks(rounds.previous(rounds.rules.destination(caregiver)), 0);
        for (int b = 0; b < positions.size(); b++) {
            if (positions.get(b) >= 0) {
                int stop = positions.get(b) == 0 ? rounds.rules.origin(caregiver) : route.get(positions.get(b) - 1);
                timing.setBreaks(stop, rounds.breaks(stop) | 1 << b);
            }
        }
    }

    private static void requireRoom(Rounds rounds, int caregiver, int visit) {
        if (!rounds.hasRoom(caregiver, visit)) {
            throw new IllegalArgumentException("Route " + caregiver + " breaks a limit of load or visits");
        }
        if (!rounds.suitsTies(caregiver, visit)) {
            throw new IllegalArgumentException("Caregiver " + caregiver + " makes visit " + visit + " against a tie");
        }
    }

    private static void requireNeeded(Rounds rounds, int visit) {
        for (int needed : rounds.rules.needs[visit]) {
            if (rounds.owner(needed) == Rounds.NOBODY) {
                throw new IllegalArgumentException("Visit " + visit + " is made without visit " + needed);
            }
        }
    }
}
