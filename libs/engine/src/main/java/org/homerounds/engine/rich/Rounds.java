package org.homerounds.engine.rich;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.homerounds.engine.Due;
import org.homerounds.engine.core.Carer;
import org.homerounds.engine.core.Legs;
import org.homerounds.engine.core.Task;

/**
 * Routes as linked stops, each with a start time, and the running cost of it all. It keeps the books; {@link Timing}
 * keeps the times true.
 */
final class Rounds {
    static final int NOBODY = -1;

    private static final int NEXT = 0;
    private static final int PREVIOUS = 1;
    private static final int OWNER = 2;
    private static final int START = 3;
    private static final int BREAKS = 4;

    private static final int LEG = 5;
    private static final int STRIDE = 6;

    // The routes' own figures follow those of the stops.
    private static final int SIZE = 0;
    private static final int LOAD = 1;
    private static final int BUSY = 2;
    private static final int ROUTE_STRIDE = 3;

    final Rules rules;
    final Ledger ledger;

    private final int routeCells;
    private final int spentCell;
    private final int penaltiesCell;
    private final int travelCell;
    private final int worstCell;

    /** With nobody visited. */
    Rounds(Rules rules) {
        this.rules = rules;
        routeCells = rules.tasks.length * STRIDE;
        spentCell = routeCell(rules.breaks.length);
        penaltiesCell = spentCell + 1;
        travelCell = spentCell + 2;
        worstCell = spentCell + 3;
        ledger = new Ledger(worstCell + 1);
        for (int visit = 0; visit < rules.visits; visit++) {
            put(visit, OWNER, NOBODY);
            ledger.add(penaltiesCell, rules.tasks[visit].penalty());
        }
        for (int c = 0; c < rules.breaks.length; c++) {
            join(rules.origin(c), rules.destination(c), 0);
            setBreaks(rules.origin(c), (1 << rules.breaks[c].count()) - 1);
            for (int end = rules.origin(c); end <= rules.destination(c); end++) {
                put(end, OWNER, c);
                put(end, START, rules.tasks[end].open());
            }
        }
        ledger.commit();
    }

    int next(int stop) {
        return (int) ledger.get(stop * STRIDE + NEXT);
    }

    int previous(int stop) {
        return (int) ledger.get(stop * STRIDE + PREVIOUS);
    }

    int owner(int stop) {
        return (int) ledger.get(stop * STRIDE + OWNER);
    }

    int start(int stop) {
        return (int) ledger.get(stop * STRIDE + START);
    }

    /** The breaks on the leg that leaves this stop. */
    int breaks(int stop) {
        return (int) ledger.get(stop * STRIDE + BREAKS);
    }

    /** The travel from this stop to the next. It is kept because a large matrix is slow to read at random. */
    int leg(int stop) {
        return (int) ledger.get(stop * STRIDE + LEG);
    }

    int size(int caregiver) {
        return (int) ledger.get(routeCell(caregiver) + SIZE);
    }

    long busy(int caregiver) {
        return ledger.get(routeCell(caregiver) + BUSY);
    }

    /** Each caregiver's visits in order. */
    int[][] orders() {
        int[][] orders = new int[rules.breaks.length][];
        Arrays.setAll(
                orders,
                c -> IntStream.iterate(next(rules.origin(c)), this::isVisit, this::next)
                        .toArray());
        return orders;
    }

    /** What it costs that its present caregiver makes the visit; 0 if nobody does. */
    int surcharge(int visit) {
        return owner(visit) == NOBODY ? 0 : rules.surcharge(visit, owner(visit));
    }

    boolean isVisit(int stop) {
        return stop < rules.visits;
    }

    boolean hasRoom(int caregiver, int visit) {
        Carer carer = rules.instance.carers[caregiver];
        long load = ledger.get(routeCell(caregiver) + LOAD);
        return size(caregiver) < carer.maxVisits() && load + rules.tasks[visit].load() <= carer.capacity();
    }

    /** All of the cost but the penalties. */
    long spent() {
        return ledger.get(spentCell);
    }

    long penalties() {
        return ledger.get(penaltiesCell);
    }

    long cost() {
        return spent() + penalties();
    }

    long travel() {
        return ledger.get(travelCell);
    }

    double meanLeg() {
        return Math.max(
                1,
                (double) travel()
                        / Math.max(
                                1,
                                IntStream.range(0, rules.breaks.length)
                                        .map(this::size)
                                        .sum()));
    }

    long worstLateness() {
        return ledger.get(worstCell);
    }

    void setBreaks(int stop, int set) {
        put(stop, BREAKS, set);
    }

    void setStart(int stop, int time) {
        Due due = rules.due[stop];
        int former = start(stop);
        put(stop, START, time);
        if (time > due.time() || former > due.time()) {
            ledger.add(spentCell, due.cost(time) - due.cost(former));
            noteLateness(stop);
        }
    }

    /** The worst lateness only grows by itself. This finds it anew after starts have fallen. */
    void recountWorstLateness() {
        if (rules.worstLatenessRate > 0 && worstLateness() > 0) {
            long worst = 0;
            for (int visit = 0; visit < rules.visits; visit++) {
                worst = owner(visit) == NOBODY ? worst : Math.max(worst, start(visit) - rules.due[visit].time());
            }
            setWorstLateness(worst);
        }
    }

    /** Puts a visit after a stop, at the opening of its window. The first {@code staying} breaks of the leg stay before it. */
    void link(int visit, int after, int staying) {
        int caregiver = owner(after);
        int following = next(after);
        Legs legs = rules.legs(caregiver);
        int inward = legs.to()[visit][rules.site[after]];
        int outward = legs.from()[visit][rules.site[following]];
        account(caregiver, visit, inward + outward - leg(after), 1);
        join(after, visit, inward);
        join(visit, following, outward);
        put(visit, OWNER, caregiver);
        int later = breaks(after);
        for (int i = 0; i < staying; i++) {
            later &= later - 1;
        }
        setBreaks(after, breaks(after) & ~later);
        setBreaks(visit, later);
        put(visit, START, rules.tasks[visit].open());
        ledger.add(spentCell, rules.due[visit].cost(start(visit)));
        noteLateness(visit);
    }

    void unlink(int visit) {
        int before = previous(visit);
        int after = next(visit);
        int direct = isVisit(before) || isVisit(after)
                ? rules.legs(owner(visit)).from()[rules.site[before]][rules.site[after]]
                : 0;
        account(owner(visit), visit, leg(before) + leg(visit) - direct, -1);
        join(before, after, direct);
        setBreaks(before, breaks(before) | breaks(visit));
        put(visit, OWNER, NOBODY);
        ledger.add(spentCell, -rules.due[visit].cost(start(visit)));
    }

    private void account(int caregiver, int visit, long detour, int sign) {
        Task task = rules.tasks[visit];
        int route = routeCell(caregiver);
        long formerLoadCost = rules.loadCost(caregiver, busy(caregiver));
        ledger.add(route + SIZE, sign);
        ledger.add(route + LOAD, (long) sign * task.load());
        ledger.add(route + BUSY, sign * (detour + task.duration()));
        ledger.add(travelCell, sign * detour);
        ledger.add(penaltiesCell, (long) -sign * task.penalty());
        ledger.add(
                spentCell,
                sign * (detour + rules.surcharge(visit, caregiver))
                        + rules.loadCost(caregiver, busy(caregiver))
                        - formerLoadCost);
    }

    private void noteLateness(int stop) {
        long lateness = (long) start(stop) - rules.due[stop].time();
        if (rules.worstLatenessRate > 0 && isVisit(stop) && lateness > worstLateness()) {
            setWorstLateness(lateness);
        }
    }

    private void setWorstLateness(long lateness) {
        ledger.add(spentCell, rules.worstCost(lateness) - rules.worstCost(worstLateness()));
        ledger.set(worstCell, lateness);
    }

    private int routeCell(int caregiver) {
        return routeCells + caregiver * ROUTE_STRIDE;
    }

    private void join(int stop, int following, int leg) {
        put(stop, LEG, leg);
        put(stop, NEXT, following);
        put(following, PREVIOUS, stop);
    }

    private void put(int stop, int field, int value) {
        ledger.set(stop * STRIDE + field, value);
    }
}
