package org.homerounds.engine.week;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Problem;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Tie;
import org.homerounds.engine.Visit;
import org.homerounds.engine.WeekSolution;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.cost.Waiting;
import org.homerounds.engine.rich.Inserter;
import org.homerounds.engine.schedule.EarliestStarts;
import org.homerounds.engine.schedule.Ledger;
import org.homerounds.engine.schedule.Link;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Rules;
import org.homerounds.engine.schedule.Timer;
import org.homerounds.engine.schedule.Timetable;
import org.homerounds.engine.schedule.WorkingDay;

/**
 * One day while a search changes it: the day's own timer and inserter, under the shares and times that the week gives it.
 * A visit is held near its series' time by a narrower window.
 */
final class DayDraft {
    // Cells of the ledger. Each visit's state follows.
    private static final int CORRECTION = 0;
    private static final int STATES = 1;

    private static final int NOT_DUE = 0;
    private static final int HELD = 1;
    private static final int STRAY = 2;

    /** A visit is tried off its time only where keeping it would cost so many times the price of that. */
    private static final int PATIENCE = 3;

    final int day;
    final Rules rules;
    final EarliestStarts timing;
    final Rounds rounds;
    final Steering steering;

    private final Fabric fabric;

    private final IntUnaryOperator anchors;
    private final boolean keepsTimes;
    private final List<WeekSolution.Duty> duties;
    private final Task[] wide;
    private final Inserter inserter;
    private final Ledger ledger;

    private final IntSet touched;
    private final int[] group;

    private long timingMark;
    private long trialTimingMark;
    private int trialMark;

    /** @param anchors by series, as they stand at any moment */
    DayDraft(
            Fabric fabric,
            int day,
            WeekSolution from,
            Faces faces,
            IntUnaryOperator anchors,
            boolean keepsTimes,
            Rng rng) {
        this.keepsTimes = keepsTimes;
        this.fabric = fabric;
        this.day = day;

        this.anchors = anchors;
        WeekSolution.Day saved = from.days().get(day);
        duties = saved.duties();
        steering = new Steering(fabric, day, faces, saved.plan());
        wide = fabric.instances.get(day).tasks;
        rules = new Rules(problem(), fabric.instances.get(day));
        for (int c = 0; c < rules.caregivers; c++) {
            rules.tasks[rules.origin(c)] =
                    Task.activity(duties.get(c).from(), duties.get(c).to(), 0);
            rules.tasks[rules.destination(c)] = rules.tasks[rules.origin(c)];
        }
        timing = new EarliestStarts(rules);
        rounds = timing.rounds;
        inserter = new Inserter(timing, rng);
        ledger = new Ledger(STATES + rules.visits);

        touched = new IntSet(rules.visits);
        group = new int[rules.visits];
        load(saved, Fabric.ints(from.patterns()));
    }

    private Problem problem() {
        Problem own = fabric.problems.get(day);
        List<Caregiver> caregivers = IntStream.range(0, duties.size())
                .mapToObj(c -> own.caregivers().get(c).withMaxWork(duties.get(c).mostWork()))
                .toList();
        List<Visit> visits = IntStream.range(0, wide.length)
                .mapToObj(v -> steering.steered(own.visits().get(v), v))
                .toList();
        return new Problem(own.travel(), caregivers, visits, own.ties(), own.objective());
    }

    private void load(WeekSolution.Day saved, int[] patterns) {
        for (int visit = 0; visit < rules.visits; visit++) {
            ledger.add(CORRECTION, costOf(visit, NOT_DUE));
            setState(visit, fabric.isDue(day, visit, patterns) ? HELD : NOT_DUE);
        }
        saved.strays().forEach(visit -> setState(visit, STRAY));
        Solution plan = saved.plan();
        if (Timer.append(timing, plan.routes(), plan.breaks(), plan.turns()) != Rounds.NOBODY) {
            throw new IllegalStateException("Day " + day + " has no times within its shares of the week");
        }

        commit();
    }

    /**
     * Empties the routes that pass a cap by the search's own count, which new shares or times can bring about where
     * routes are tied. A search must not start from one, since any price would seem worth paying to mend it.
     */
    void clearRoutesPastTheirCaps() {
        while (pastCaps() > 0) {
            IntStream.range(0, rules.visits)
                    .filter(visit ->
                            isMade(visit) && rounds.falling.atStake(rounds.owner(visit)) >= Waiting.PAST_THE_CAP)
                    .boxed()
                    .toList()
                    .forEach(visit -> remove(visit, any -> {}));
            if (!settle()) {
                IntStream.range(0, rules.visits).forEach(visit -> remove(visit, any -> {}));
                settle();
            }
        }
        commit();
    }

    WeekSolution.Day save() {
        List<WeekSolution.Duty> used = new ArrayList<>();
        for (WeekSolution.Duty duty : duties) {
            WorkingDay route =
                    rounds.size(used.size()) == 0 ? new WorkingDay(0, 0, 0) : WorkingDay.of(rounds, used.size());
            used.add(new WeekSolution.Duty(
                    duty.from(), duty.to(), duty.mostWork(), route.start(), route.end(), route.work()));
        }
        return new WeekSolution.Day(
                Timetable.of(rounds).solution(), those(this::isMissed), those(this::isStray), used, cost());
    }

    private List<Integer> those(IntPredicate test) {
        return IntStream.range(0, rules.visits).filter(test).boxed().toList();
    }

    /** All but the faces. */
    long cost() {
        return rounds.cost() + ledger.get(CORRECTION);
    }

    /** The part of the cost that one insertion may undo, by filling the hole in a route. */
    long pastCaps() {
        return rounds.spent() - rounds.spent() % Waiting.PAST_THE_CAP;
    }

    /** The most by which placing the visit can lower the cost. */
    long worth(int visit) {
        return wide[visit].penalty() + inserter.relief(visit);
    }

    long relief(int visit) {
        return inserter.relief(visit);
    }

    boolean isDue(int visit) {
        return state(visit) != NOT_DUE;
    }

    boolean isMade(int visit) {
        return rounds.owner(visit) != Rounds.NOBODY;
    }

    boolean isMissed(int visit) {
        return isDue(visit) && !isMade(visit);
    }

    boolean isStray(int visit) {
        return state(visit) == STRAY;
    }

    /** Whether their share of the shift is any time at all. */
    boolean mayWork(int caregiver) {
        return duties.get(caregiver).from() <= duties.get(caregiver).to();
    }

    /** For a visit that is not made. */
    void setDue(int visit, boolean due) {
        setState(visit, due ? HELD : NOT_DUE);
    }

    /** Takes out the visit and those that need it, and tells of each. Leaves the times to {@link #settle}. */
    void remove(int visit, IntConsumer removed) {
        if (isMade(visit)) {
            timing.remove(visit);
            drop(visit, removed);
        }
    }

    /** The same for a visit that is off its route already. */
    void drop(int visit, IntConsumer removed) {
        setState(visit, HELD);
        removed.accept(visit);
        for (int dependant : rules.dependants[visit]) {
            remove(dependant, removed);
        }
        for (Link link : rules.links[visit]) {
            if (link.madeBy() == Tie.MadeBy.SAME_CAREGIVER) {
                remove(link.partner(), removed);
            }
        }
    }

    /** For a visit that was given to another caregiver through the timer. */
    void noteMoved(int visit) {
        touched.add(visit);
    }

    /** After its series' anchor has moved. False if that leaves it no time. */
    boolean follow(int visit) {
        touched.add(visit);
        boolean fits = narrow(visit);
        if (isMade(visit)) {
            timing.reconsider(visit);
        }
        return fits || !isMade(visit);
    }

    /**
     * Places a missed visit with those that it needs: at its time if it can be, and otherwise at any. The faces are not
     * counted yet.
     *
     * @param most that may be spent on it
     * @return what its faces will add to the cost
     */
    long place(int visit, long most) {
        return place(visit, most, true);
    }

    void placeOnTime(int visit, long most) {
        place(visit, most, false);
    }

    private long place(int visit, long most, boolean mayStray) {
        int size = 0;
        group[size++] = visit;
        for (int needed : rules.needs[visit]) {
            if (!isMade(needed)) {
                group[size++] = needed;
            }
        }
        boolean mayBeHeld = true;
        long straying = 0;
        for (int i = 0; i < size; i++) {
            mayBeHeld &= setState(group[i], HELD) && !isAdrift(group[i]);
            straying += keepsTimes && fabric.recurs[fabric.series[day][group[i]]] ? fabric.prices.offTime() : 0;
        }
        long limit = rounds.spent() + most;
        long patience = straying == 0 || !mayStray ? most : Math.min(most, PATIENCE * straying);
        if (mayBeHeld && insert(visit, rounds.spent() + patience)) {
            return facesOf(size);
        }
        if (straying == 0 || !mayStray || most < straying) {
            return 0;
        }
        setStates(size, STRAY);
        if (insert(visit, limit - straying)) {
            return facesOf(size);
        }
        setStates(size, HELD);
        return 0;
    }

    /** Whether its series should have a time, and has none. */
    private boolean isAdrift(int visit) {
        int series = fabric.series[day][visit];
        return keepsTimes && fabric.recurs[series] && anchors.applyAsInt(series) == WeekSolution.NO_ANCHOR;
    }

    /** The penalties that placing the visit would save. */
    long penalties(int visit) {
        return inserter.worth(visit);
    }

    private boolean insert(int visit, long limit) {
        steering.turn(true);
        boolean placed = inserter.insert(visit, wide[visit].team(), limit);
        steering.turn(false);
        return placed;
    }

    /** The timer has booked the steering as a surcharge, which it will not give back. */
    private long facesOf(int size) {
        long steered = 0;
        for (int i = 0; i < size; i++) {
            steered += steering.cost(group[i], rounds.owner(group[i]));
        }
        ledger.add(CORRECTION, -steered);
        return steered;
    }

    private void setStates(int size, int state) {
        for (int i = 0; i < size; i++) {
            setState(group[i], fabric.recurs[fabric.series[day][group[i]]] ? state : HELD);
        }
    }

    private int state(int visit) {
        return (int) ledger.get(STATES + visit);
    }

    /** False if it is to be held, and its own windows do not let it. */
    private boolean setState(int visit, int state) {
        if (state != state(visit)) {
            ledger.add(CORRECTION, costOf(visit, state) - costOf(visit, state(visit)));
            ledger.set(STATES + visit, state);
        }
        touched.add(visit);
        return narrow(visit);
    }

    private long costOf(int visit, int state) {
        return state == NOT_DUE
                ? -wide[visit].penalty()
                : (long) fabric.offDayCost(day, visit) + (state == STRAY ? fabric.prices.offTime() : 0);
    }

    private boolean narrow(int visit) {
        Task task = wide[visit];
        int anchor = state(visit) == HELD ? anchors.applyAsInt(fabric.series[day][visit]) : WeekSolution.NO_ANCHOR;
        rules.tasks[visit] = task;
        if (anchor == WeekSolution.NO_ANCHOR) {
            return true;
        }
        int from = fabric.noon(day) + anchor;
        int to = from + fabric.prices.spread();
        boolean fits = task.earliestEnd(from) <= to + task.duration();
        if (fits) {
            rules.tasks[visit] = task.within(from, to);
        }
        return fits;
    }

    boolean settle() {
        countFaces();
        return timing.settle(Long.MAX_VALUE);
    }

    void countFaces() {
        for (int i = 0; i < touched.size(); i++) {
            steering.count(touched.get(i), rounds.owner(touched.get(i)));
        }
    }

    /** Before placings that may be taken back, with no settling or counting between. */
    void beginTrial() {
        trialTimingMark = timing.mark();
        trialMark = ledger.mark();
    }

    void undoTrial() {
        timing.rollBack(trialTimingMark);
        ledger.rollBack(trialMark);
    }

    void commit() {
        rounds.commit();
        ledger.commit();
        touched.clear();
        timingMark = timing.mark();
    }

    /** To the last commit. The anchors must be back already. */
    void rollBack() {
        timing.rollBack(timingMark);
        ledger.rollBack(0);
        countFaces();
        for (int i = 0; i < touched.size(); i++) {
            narrow(touched.get(i));
        }
        touched.clear();
    }
}
