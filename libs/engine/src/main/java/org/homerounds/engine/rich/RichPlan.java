package org.homerounds.engine.rich;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Stop;
import org.homerounds.engine.core.LoadedPlan;

/** A whole plan under rich rules, outside the search's inner loop. */
public final class RichPlan implements LoadedPlan {
    final Rounds rounds;

    private final Rules rules;
    private final Timing timing;
    private final Inserter inserter;

    /** With nobody visited. */
    public RichPlan(Rules rules) {
        this.rules = rules;
        timing = new Timing(rules);
        rounds = timing.rounds;
        inserter = new Inserter(timing, null);
    }

    /**
     * @param routes of visits that exist, each once and with a caregiver who may make it
     * @param breaks as in a {@link Solution}; they are placed afresh for any caregiver whose list does not suit the route
     * @throws IllegalArgumentException if it breaks a rule
     */
    public RichPlan(Rules rules, List<List<Integer>> routes, List<List<Integer>> breaks) {
        this(rules);
        BreakPlacing placing = new BreakPlacing(timing);
        for (int c = 0; c < routes.size(); c++) {
            for (int visit : routes.get(c)) {
                require(rounds.hasRoom(c, visit), "Route " + c + " breaks a limit of load or visits");
                timing.append(c, visit);
            }
            if (c >= breaks.size() || !setBreaks(c, routes.get(c), breaks.get(c))) {
                placing.place(c);
            }
            require(timing.settle(Long.MAX_VALUE), "Route " + c + " breaks a limit of time, or a tie");
            rounds.ledger.commit();
        }
        routes.stream()
                .flatMap(List::stream)
                .forEach(visit -> Arrays.stream(rules.needs[visit])
                        .forEach(needed -> require(
                                rounds.owner(needed) != Rounds.NOBODY,
                                "Visit " + visit + " is made without visit " + needed)));
    }

    private boolean setBreaks(int caregiver, List<Integer> route, List<Integer> positions) {
        if (positions.size() != rules.breaks[caregiver].count()
                || !positions.equals(positions.stream()
                        .filter(p -> p >= 0 && p <= route.size())
                        .sorted()
                        .toList())) {
            return false;
        }
        timing.setBreaks(rounds.previous(rules.destination(caregiver)), 0);
        for (int b = 0; b < positions.size(); b++) {
            int stop = positions.get(b) == 0 ? rules.origin(caregiver) : route.get(positions.get(b) - 1);
            timing.setBreaks(stop, rounds.breaks(stop) | 1 << b);
        }
        return true;
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException(fault);
        }
    }

    /**
     * Takes over routes with their breaks from a plan that is numbered otherwise, if they keep the rules here.
     *
     * @param theirs the caregivers there
     * @param ours the same here
     * @param numbers for each visit there, its number here
     */
    void adopt(Rounds other, int[] theirs, int[] ours, int[] numbers) {
        long mark = timing.mark();
        for (int caregiver : ours) {
            while (rounds.size(caregiver) > 0) {
                timing.remove(rounds.next(rules.origin(caregiver)));
            }
        }
        for (int c = 0; c < ours.length; c++) {
            int origin = other.rules.origin(theirs[c]);
            for (int stop = other.next(origin); other.isVisit(stop); stop = other.next(stop)) {
                timing.append(ours[c], numbers[stop]);
            }
            timing.setBreaks(rules.origin(ours[c]), other.breaks(origin));
            for (int stop = other.next(origin); other.isVisit(stop); stop = other.next(stop)) {
                timing.setBreaks(numbers[stop], other.breaks(stop));
            }
        }
        if (!timing.settle(Long.MAX_VALUE)) {
            timing.rollBack(mark);
        }
        rounds.ledger.commit();
    }

    void copy(Rounds other) {
        rounds.ledger.copyFrom(other.ledger);
    }

    /** Inserts unvisited visits, the most pressing and then the earliest first, until no more are worth it. */
    void fill() {
        List<Integer> order = Arrays.stream(rules.instance.possible)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(visit -> -rules.tasks[visit].penalty())
                        .thenComparingInt(visit -> Math.min(rules.tasks[visit].close(), rules.due[visit].time())))
                .toList();
        long penalties;
        do {
            penalties = rounds.penalties();
            for (int visit : order) {
                if (rounds.owner(visit) == Rounds.NOBODY) {
                    insert(visit, rules.tasks[visit].team(), rounds.spent() + inserter.worth(visit));
                    rounds.ledger.commit();
                }
            }
        } while (rounds.penalties() < penalties);
    }

    /** Moves breaks to where each day ends soonest, if that costs nothing. Nobody then waits for one that is not owed. */
    void tidyBreaks() {
        BreakPlacing placing = new BreakPlacing(timing);
        for (int c = 0; c < rules.breaks.length; c++) {
            long mark = timing.mark();
            long spent = rounds.spent();
            placing.place(c);
            if (!timing.settle(spent)) {
                timing.rollBack(mark);
            }
            rounds.ledger.commit();
        }
    }

    private boolean insert(int visit, int[] team, long limit) {
        long mark = timing.mark();
        boolean fitted = inserter.insert(visit, team, limit) && timing.settle(limit);
        if (!fitted) {
            timing.rollBack(mark);
        }
        return fitted;
    }

    @Override
    public Optional<Solution> with(int visit, int[] team) {
        long mark = timing.mark();
        Optional<Solution> grown = insert(visit, team, Long.MAX_VALUE) ? Optional.of(solution()) : Optional.empty();
        timing.rollBack(mark);
        return grown;
    }

    @Override
    public boolean fits(int visit) {
        long mark = timing.mark();
        boolean fitted = insert(visit, rules.tasks[visit].team(), Long.MAX_VALUE);
        timing.rollBack(mark);
        return fitted;
    }

    @Override
    public Solution solution() {
        List<List<Integer>> routes = new ArrayList<>();
        List<List<Integer>> breaks = new ArrayList<>();
        for (int c = 0; c < rules.breaks.length; c++) {
            List<Integer> route = new ArrayList<>();
            List<Integer> positions = new ArrayList<>();
            for (int stop = rules.origin(c); stop != rules.destination(c); stop = rounds.next(stop)) {
                if (rounds.isVisit(stop)) {
                    route.add(stop);
                }
                positions.addAll(Collections.nCopies(Integer.bitCount(rounds.breaks(stop)), route.size()));
            }
            routes.add(route);
            breaks.add(positions);
        }
        List<Integer> unvisited = IntStream.range(0, rules.visits)
                .filter(visit -> rounds.owner(visit) == Rounds.NOBODY)
                .boxed()
                .toList();
        return new Solution(routes, breaks, unvisited, rounds.travel(), rounds.cost());
    }

    @Override
    public List<Stop> timetable(int caregiver) {
        return rounds.size(caregiver) == 0 ? List.of() : new RichTimetable(rounds, caregiver).stops();
    }
}
