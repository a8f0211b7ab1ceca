package org.homerounds.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A brute force that tries every next stop at every whole moment. It shares no code with the engine. */
final class EveryTimetable {
    /** The least cost, and the least time at work for it. */
    record Best(long cost, long workingTime) {
        boolean isWorseThan(long otherCost, long otherTime) {
            return cost == otherCost ? workingTime > otherTime : cost > otherCost;
        }
    }

    /** How far a caregiver has come. */
    private record Walk(int caregiver, int left, int place, int now, int made, int breaks, int busy, int waited) {
        /** To wait before the first stop is never better than to leave later. */
        int lastChance(Window window) {
            return made + breaks == 0 ? Math.min(now, window.latest()) : window.latest();
        }

        Walk after(int start, int duration, boolean isBreak) {
            return new Walk(
                    caregiver,
                    left,
                    place,
                    start + duration,
                    made + (isBreak ? 0 : 1),
                    breaks + (isBreak ? 1 : 0),
                    busy + (isBreak ? 0 : duration),
                    waited + start - now);
        }
    }

    private final Problem problem;
    private final @Nullable List<List<Integer>> orders;
    private final int[] owners;
    private final int[] starts;
    private int worstIdleness;
    /** The best way met so far to each state between two caregivers. */
    private final Map<List<Integer>, Best> reached = new HashMap<>();

    private Best best;

    private EveryTimetable(Problem problem, @Nullable List<List<Integer>> orders, long atMost) {
        best = new Best(atMost, Long.MAX_VALUE);
        this.problem = problem;
        this.orders = orders;
        owners = new int[problem.visits().size()];
        starts = new int[owners.length];
        Arrays.fill(owners, -1);
        begin(0, 0, 0);
    }

    /** Empty if no plan costs so little. */
    static Optional<Best> upTo(Problem problem, long cost) {
        return new EveryTimetable(problem, null, cost).found();
    }

    /** Empty if the orders break a rule. */
    static Optional<Best> of(Problem problem, List<List<Integer>> orders) {
        return new EveryTimetable(problem, orders, Long.MAX_VALUE).found();
    }

    private Optional<Best> found() {
        return best.workingTime < Long.MAX_VALUE ? Optional.of(best) : Optional.empty();
    }

    private void begin(int c, long cost, long worked) {
        if (c == problem.caregivers().size()) {
            finish(cost, worked);
            return;
        }
        Best former = reached.get(state(c));
        if (former != null && !former.isWorseThan(cost, worked)) {
            return;
        }
        reached.put(state(c), new Best(cost, worked));
        if (orders == null || orders.get(c).isEmpty()) {
            handOver(c, problem.caregivers().get(c).start(), 0, cost, worked);
        }
        Caregiver caregiver = problem.caregivers().get(c);
        for (int leaves = caregiver.start(); leaves <= caregiver.end(); leaves++) {
            stand(new Walk(c, leaves, caregiver.origin(), leaves, 0, 0, 0, 0), cost, worked);
        }
    }

    private void handOver(int c, int finish, int occupied, long cost, long worked) {
        Caregiver caregiver = problem.caregivers().get(c);
        int former = worstIdleness;
        if (problem.objective().worstIdleness() > 0) {
            worstIdleness =
                    Math.max(former, TimetableAudit.paidUntil(caregiver, finish) - caregiver.start() - occupied);
        }
        begin(c + 1, cost, worked);
        worstIdleness = former;
    }

    /** All that the caregivers from this one on need to know of those before. */
    private List<Integer> state(int c) {
        List<Integer> state = new ArrayList<>(List.of(c, worstLateness(), worstIdleness));
        Arrays.stream(owners).forEach(state::add);
        for (Tie tie : problem.ties()) {
            boolean isHalfMade = owners[tie.first()] < 0 != owners[tie.second()] < 0;
            state.add(isHalfMade ? starts[owners[tie.first()] < 0 ? tie.second() : tie.first()] : 0);
        }
        return state;
    }

    private int worstLateness() {
        int worst = 0;
        for (int v = 0; v < owners.length && problem.worstLatenessRate() > 0; v++) {
            worst = owners[v] < 0
                    ? worst
                    : Math.max(
                            worst,
                            starts[v]
                                    - TimetableAudit.due(problem.visits().get(v), starts[v])
                                            .time());
        }
        return worst;
    }

    /** Free at a stop: takes a break there, or sets off. */
    private void stand(Walk walk, long cost, long worked) {
        Caregiver caregiver = problem.caregivers().get(walk.caregiver);
        if (isHopeless(walk, cost)) {
            return;
        }
        rests(walk).forEach(rested -> stand(rested, cost, worked));
        for (int v = 0; v < owners.length && walk.made < caregiver.maxVisits(); v++) {
            if (owners[v] < 0 && problem.visits().get(v).allows(walk.caregiver) && isNext(walk, v)) {
                int leg = leg(walk, problem.visits().get(v).place());
                arrive(moved(walk, problem.visits().get(v).place(), leg), v, cost + leg, worked);
            }
        }
        if (walk.made > 0
                && (orders == null || walk.made == orders.get(walk.caregiver).size())) {
            int leg = leg(walk, caregiver.destination());
            comeHome(moved(walk, caregiver.destination(), leg), cost + leg, worked);
        }
    }

    private void arrive(Walk walk, int v, long cost, long worked) {
        rests(walk).forEach(rested -> arrive(rested, v, cost, worked));
        Visit visit = problem.visits().get(v);
        for (Window window : visit.windows()) {
            for (int start = Math.max(walk.now, window.earliest()); start <= walk.lastChance(window); start++) {
                owners[v] = walk.caregiver;
                starts[v] = start;
                Due due = TimetableAudit.due(visit, start);
                long own = Math.round(due.rate() * Math.max(0, start - due.time()))
                        + TimetableAudit.offTarget(visit, start)
                        + (visit.surcharge() == null ? 0 : visit.surcharge().applyAsInt(walk.caregiver));
                if (keepsTies()) {
                    stand(walk.after(start, visit.duration(), false), cost + own, worked);
                }
                owners[v] = -1;
            }
        }
    }

    private void comeHome(Walk walk, long cost, long worked) {
        rests(walk).forEach(rested -> comeHome(rested, cost, worked));
        Caregiver caregiver = problem.caregivers().get(walk.caregiver);
        boolean owesNone = caregiver.breaks().stream()
                .skip(walk.breaks)
                .allMatch(rest ->
                        rest.onlyIfStillOut() && walk.now <= rest.start().latest());
        if (owesNone && !isHopeless(walk, cost)) {
            Due overtime = caregiver.overtime();
            long own = Math.round(problem.objective().waiting() * walk.waited)
                    + (overtime == null ? 0 : Math.round(overtime.rate() * Math.max(0, walk.now - overtime.time())))
                    + Math.round(problem.evenness() * walk.busy * walk.busy / (caregiver.end() - caregiver.start()));
            handOver(
                    walk.caregiver,
                    walk.now,
                    walk.now - walk.left - walk.waited,
                    cost + own,
                    worked + walk.now - walk.left);
        }
    }

    private void finish(long spent, long worked) {
        long cost = spent
                + Math.round(problem.worstLatenessRate() * worstLateness())
                + Math.round(problem.objective().worstIdleness() * worstIdleness);
        for (int v = 0; v < owners.length; v++) {
            cost += owners[v] < 0 ? problem.visits().get(v).penalty() : 0;
        }
        if (best.isWorseThan(cost, worked) && problem.ties().stream().allMatch(this::hasWhatItNeeds)) {
            best = new Best(cost, worked);
        }
    }

    private boolean hasWhatItNeeds(Tie tie) {
        boolean first = owners[tie.first()] >= 0;
        boolean second = owners[tie.second()] >= 0;
        return first == second || tie.need() == Tie.Need.NEITHER || (first && tie.need() == Tie.Need.FIRST);
    }

    private boolean keepsTies() {
        for (Tie tie : problem.ties()) {
            int first = tie.first();
            int second = tie.second();
            if (owners[first] >= 0
                    && owners[second] >= 0
                    && !TimetableAudit.holds(
                            problem, tie, starts[second] - starts[first], owners[first] == owners[second])) {
                return false;
            }
        }
        return true;
    }

    private boolean isHopeless(Walk walk, long cost) {
        Caregiver caregiver = problem.caregivers().get(walk.caregiver);
        return walk.now > caregiver.end()
                || walk.waited > caregiver.maxWaiting()
                || walk.busy + walk.waited > caregiver.maxWork()
                || cost + Math.round(problem.objective().waiting() * walk.waited) > best.cost;
    }

    private boolean isNext(Walk walk, int visit) {
        return orders == null || orders.get(walk.caregiver).indexOf(visit) == walk.made;
    }

    /** The walk after its next break, for each moment at which that can start. */
    private List<Walk> rests(Walk walk) {
        List<Break> breaks = problem.caregivers().get(walk.caregiver).breaks();
        List<Walk> rested = new ArrayList<>();
        if (walk.breaks < breaks.size()) {
            Break rest = breaks.get(walk.breaks);
            for (int start = Math.max(walk.now, rest.start().earliest());
                    start <= walk.lastChance(rest.start());
                    start++) {
                rested.add(walk.after(start, rest.duration(), true));
            }
        }
        return rested;
    }

    private int leg(Walk walk, int place) {
        return problem.travel().get(0).between(walk.place, place);
    }

    private static Walk moved(Walk walk, int place, int leg) {
        return new Walk(
                walk.caregiver, walk.left, place, walk.now + leg, walk.made, walk.breaks, walk.busy + leg, walk.waited);
    }
}
