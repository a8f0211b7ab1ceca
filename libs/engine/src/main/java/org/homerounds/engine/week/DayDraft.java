package org.homerounds.engine.week;

import static java.util.Objects.requireNonNullElse;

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
import org.homerounds.engine.schedule.EarliestStarts;
import org.homerounds.engine.schedule.Ledger;
import org.homerounds.engine.schedule.Link;
import org.homerounds.engine.schedule.Rounds;
import org.homerounds.engine.schedule.Rules;
import org.homerounds.engine.schedule.Timer;
import org.homerounds.engine.schedule.Timetable;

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

    final int day;
    final Rules rules;
    final EarliestStarts timing;
    final Rounds rounds;
    final FacePrices facePrices;
    final Shares shares;
    final Placing placing;

    private final Fabric fabric;

    private final IntUnaryOperator anchors;

    private final Task[] wide;

    private final Ledger ledger;

    private final IntSet touched;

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

        this.fabric = fabric;
        this.day = day;

        this.anchors = anchors;
        WeekSolution.Day saved = from.days().get(day);

        facePrices = new FacePrices(fabric, day, faces, saved.plan());
        wide = fabric.tasks[day];
        rules = new Rules(problem(saved.duties()), fabric.instances.get(day));
        shares = new Shares(rules, saved.duties());
        ledger = new Ledger(STATES + rules.visits);
        touched = new IntSet(rules.visits);
        setStates(saved, Fabric.ints(from.patterns()));
        timing = timed(saved.plan());
        rounds = timing.rounds;
        placing = new Placing(fabric, this, keepsTimes, rng);
        countFaces();
        commit();
    }

    private Problem problem(List<WeekSolution.Duty> duties) {
        Problem own = fabric.problems.get(day);
        List<Caregiver> caregivers = IntStream.range(0, duties.size())
                .mapToObj(c -> own.caregivers().get(c).withMaxWork(duties.get(c).mostWork()))
                .toList();
        List<Visit> visits = IntStream.range(0, wide.length)
                .mapToObj(v -> facePrices.steered(fabric.priced(day, v), v))
                .toList();
        return new Problem(own.travel(), caregivers, visits, own.ties(), own.objective());
    }

    private void setStates(WeekSolution.Day saved, int[] patterns) {
        for (int visit = 0; visit < rules.visits; visit++) {
            ledger.add(CORRECTION, costOf(visit, NOT_DUE));
            setState(visit, fabric.isDue(day, visit, patterns) ? HELD : NOT_DUE);
        }
        saved.strays().forEach(visit -> setState(visit, STRAY));
    }

    /** Should new shares leave its orders no times, the day is filled anew. The best week so far is kept meanwhile. */
    private EarliestStarts timed(Solution plan) {
        EarliestStarts loaded = new EarliestStarts(rules);
        if (Timer.append(loaded, plan.routes(), plan.breaks(), plan.turns()) == Rounds.NOBODY) {
            return loaded;
        }
        try {
            return Timer.load(rules, plan.routes(), List.of(), List.of());
        } catch (IllegalArgumentException noTimes) {
            return new EarliestStarts(rules);
        }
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
        return new WeekSolution.Day(
                Timetable.of(rounds).solution(),
                those(this::isMissed),
                those(this::isStray),
                shares.duties(rounds),
                cost());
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

    /** Leaves the times to {@link #settle}. */
    void setShare(int caregiver, int from, int to, int mostWork) {
        shares.set(caregiver, from, to, mostWork);
        timing.reconsiderShift(caregiver);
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

    /** For a visit that is not made. False if its own windows leave it no start at its series' time. */
    boolean hold(int visit) {
        return setState(visit, HELD);
    }

    /** For a visit that is not made. */
    void letStray(int visit) {
        setState(visit, STRAY);
    }

    int anchorOf(int visit) {
        return anchors.applyAsInt(fabric.series[day][visit]);
    }

    /** Takes off the cost what the timer has booked, and is counted elsewhere. */
    void refund(long amount) {
        ledger.add(CORRECTION, -amount);
    }

    private int state(int visit) {
        return (int) ledger.get(STATES + visit);
    }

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

    /** Gives the visit the windows that its state calls for. False if it has no start at its series' time. */
    boolean narrow(int visit) {
        int anchor = state(visit) == STRAY ? WeekSolution.NO_ANCHOR : anchorOf(visit);
        Task held = anchor == WeekSolution.NO_ANCHOR ? wide[visit] : fabric.held(day, visit, anchor);
        rules.tasks[visit] = requireNonNullElse(held, wide[visit]);
        return held != null;
    }

    boolean settle() {
        countFaces();
        return timing.settle(Long.MAX_VALUE);
    }

    void countFaces() {
        for (int i = 0; i < touched.size(); i++) {
            facePrices.count(touched.get(i), rounds.owner(touched.get(i)));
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
        shares.commit();
        ledger.commit();
        touched.clear();
        timingMark = timing.mark();
    }

    /** To the last commit. The anchors must be back already. */
    void rollBack() {
        timing.rollBack(timingMark);
        ledger.rollBack(0);
        shares.rollBack();
        countFaces();
        for (int i = 0; i < touched.size(); i++) {
            narrow(touched.get(i));
        }
        touched.clear();
    }
}
