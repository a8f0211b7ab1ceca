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

    /** How far a caregiver has come. It is copied for each step. */
    private static final class Walk {
        int caregiver;
        int place;
        int now;
        int made;

        /** The visits since they set out, or set out again after time off. */
        int madeInPart;

        /** The first of their breaks that is neither taken nor passed over. */
        int breaks;

        int busy;
        int waited;
        int worked;

        /** When they last ended a rest, or began to work. */
        int rested;

        /** Whether they have done nothing yet but travel, and could as well have left later. */
        boolean fresh;

        Walk copy() {
            Walk copy = new Walk();
            copy.caregiver = caregiver;
            copy.place = place;
            copy.now = now;
            copy.made = made;
            copy.madeInPart = madeInPart;
            copy.breaks = breaks;
            copy.busy = busy;
            copy.waited = waited;
            copy.worked = worked;
            copy.rested = rested;
            copy.fresh = fresh;
            return copy;
        }

        int lastChance(Window window) {
            return fresh ? Math.min(now, window.latest()) : window.latest();
        }

        Walk after(int start, int duration) {
            Walk next = copy();
            next.waited += start - now;
            next.worked += start + duration - now;
            next.now = start + duration;
            next.fresh = false;
            return next;
        }

        Walk afterVisit(int start, int duration) {
            Walk next = after(start, duration);
            next.made++;
            next.madeInPart++;
            next.busy += duration;
            return next;
        }

        Walk at(int other, int leg) {
            Walk next = copy();
            next.place = other;
            next.now += leg;
            next.busy += leg;
            next.worked += leg;
            return next;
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
        Walk walk = new Walk();
        walk.caregiver = c;
        walk.place = caregiver.origin();
        walk.now = caregiver.start();
        if (caregiver.underWay()) {
            walk.rested = walk.now
                    - (caregiver.stretch() == null ? 0 : caregiver.stretch().worked());
            stand(walk, cost, worked);
        } else {
            setOut(walk, cost, worked);
        }
    }

    /** At any moment from now on, in this part of the shift or a later one. */
    private void setOut(Walk off, long cost, long worked) {
        Caregiver caregiver = problem.caregivers().get(off.caregiver);
        for (int leaves = off.now; leaves <= closeOfPart(off); leaves++) {
            Walk walk = off.copy();
            walk.now = leaves;
            walk.rested = leaves;
            walk.madeInPart = 0;
            walk.fresh = caregiver.stretch() == null;
            stand(walk, cost, worked);
        }
        setOutInALaterPart(off, cost, worked);
    }

    private void setOutInALaterPart(Walk walk, long cost, long worked) {
        List<Break> breaks = problem.caregivers().get(walk.caregiver).breaks();
        int off = nextTimeOff(walk);
        if (off < breaks.size()) {
            Walk later = walk.copy();
            later.breaks = off + 1;
            later.now = Math.max(
                    walk.now,
                    breaks.get(off).start().earliest() + breaks.get(off).duration());
            setOut(later, cost, worked);
        }
    }

    /** The number of breaks, if there is no more. */
    private int nextTimeOff(Walk walk) {
        List<Break> breaks = problem.caregivers().get(walk.caregiver).breaks();
        int next = walk.breaks;
        while (next < breaks.size() && breaks.get(next).kind() != Break.Kind.TIME_OFF) {
            next++;
        }
        return next;
    }

    private int closeOfPart(Walk walk) {
        Caregiver caregiver = problem.caregivers().get(walk.caregiver);
        int off = nextTimeOff(walk);
        return off == caregiver.breaks().size()
                ? caregiver.end()
                : caregiver.breaks().get(off).start().earliest();
    }

    private boolean isUnderWayInTheFirstPart(Walk walk) {
        Caregiver caregiver = problem.caregivers().get(walk.caregiver);
        return caregiver.underWay()
                && caregiver.breaks().stream().limit(walk.breaks).noneMatch(rest -> rest.kind() == Break.Kind.TIME_OFF);
    }

    private void handOver(int c, int finish, int occupied, long cost, long worked) {
        Caregiver caregiver = problem.caregivers().get(c);
        int former = worstIdleness;
        if (problem.objective().worstIdleness() > 0) {
            worstIdleness = Math.max(
                    former,
                    TimetableAudit.paidUntil(caregiver, finish) - caregiver.start() - caregiver.timeOff() - occupied);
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
                arrive(walk.at(problem.visits().get(v).place(), leg), v, cost + leg, worked);
            }
        }
        if (walk.madeInPart > 0 || isUnderWayInTheFirstPart(walk)) {
            int leg = leg(walk, caregiver.destination());
            comeHome(walk.at(caregiver.destination(), leg), cost + leg, worked);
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
                    stand(walk.afterVisit(start, visit.duration()), cost + own, worked);
                }
                owners[v] = -1;
            }
        }
    }

    private void comeHome(Walk walk, long cost, long worked) {
        rests(walk).forEach(rested -> comeHome(rested, cost, worked));
        Caregiver caregiver = problem.caregivers().get(walk.caregiver);
        boolean owesNone = caregiver.breaks().stream()
                .limit(nextTimeOff(walk))
                .skip(walk.breaks)
                .allMatch(rest -> rest.kind() == Break.Kind.IF_NEEDED
                        || (rest.onlyIfStillOut() && walk.now <= rest.start().latest()));
        if (!owesNone || isHopeless(walk, cost)) {
            return;
        }
        setOutInALaterPart(walk, cost, worked);
        if (walk.made > 0
                && (orders == null || walk.made == orders.get(walk.caregiver).size())) {
            Due overtime = caregiver.overtime();
            long own = Math.round(problem.objective().waiting() * walk.waited)
                    + (overtime == null ? 0 : Math.round(overtime.rate() * Math.max(0, walk.now - overtime.time())))
                    + Math.round(problem.evenness()
                            * walk.busy
                            * walk.busy
                            / (caregiver.end() - caregiver.start() - caregiver.timeOff()));
            handOver(walk.caregiver, walk.now, walk.worked - walk.waited, cost + own, worked + walk.worked);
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
                || (walk.madeInPart > 0 && walk.now > closeOfPart(walk))
                || (caregiver.stretch() != null
                        && walk.now - walk.rested > caregiver.stretch().most())
                || walk.waited > caregiver.maxWaiting()
                || walk.busy + walk.waited > caregiver.maxWork()
                || cost + Math.round(problem.objective().waiting() * walk.waited) > best.cost;
    }

    private boolean isNext(Walk walk, int visit) {
        return orders == null || orders.get(walk.caregiver).indexOf(visit) == walk.made;
    }

    /** The walk after its next break, for each moment at which that can start. One that is taken if needed may be passed over. */
    private List<Walk> rests(Walk walk) {
        Caregiver caregiver = problem.caregivers().get(walk.caregiver);
        Stretch stretch = caregiver.stretch();
        List<Walk> rested = new ArrayList<>();
        for (int b = walk.breaks; b < nextTimeOff(walk); b++) {
            Break rest = caregiver.breaks().get(b);
            boolean optional = rest.kind() == Break.Kind.IF_NEEDED;
            int first =
                    optional ? walk.rested + stretch.most() / 2 : rest.start().earliest();
            int last = Math.min(
                    walk.lastChance(rest.start()), stretch == null ? caregiver.end() : walk.rested + stretch.most());
            for (int start = Math.max(walk.now, first); start <= last; start++) {
                Walk next = walk.after(start, rest.duration());
                next.breaks = b + 1;
                next.rested = stretch != null && rest.duration() >= stretch.rest() ? next.now : walk.rested;
                rested.add(next);
            }
            if (!optional) {
                break;
            }
        }
        return rested;
    }

    private int leg(Walk walk, int place) {
        return problem.travel().get(0).between(walk.place, place);
    }
}
