package org.homerounds.engine.schedule;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.homerounds.engine.core.Carer;
import org.homerounds.engine.core.Legs;
import org.homerounds.engine.core.Task;
import org.jspecify.annotations.Nullable;

/**
 * Routes as linked stops, each with a start time, and the running cost of it all. It keeps the books; {@link EarliestStarts}
 * keeps the times true.
 */
public final class Rounds {
    public static final int NOBODY = -1;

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
    private static final int VERSION = 3;
    private static final int ROUTE_STRIDE = 4;

    public final Rules rules;
    public final FallingCosts falling;
    final Ledger ledger;

    private final int routeCells;
    private final int spentCell;
    private final int penaltiesCell;
    private final int travelCell;
    private final int worstCell;

    /** For each pair that takes turns: one more than the visit that goes first, or 0 while that is open. */
    private final int turnCells;

    private final boolean costsCanFall;
    private final @Nullable RouteView[] views;
    private long lastVersion;

    /** With nobody visited. */
    public Rounds(Rules rules) {
        this.rules = rules;
        views = new RouteView[rules.caregivers];
        routeCells = rules.tasks.length * STRIDE;
        spentCell = routeCell(rules.caregivers);
        penaltiesCell = spentCell + 1;
        travelCell = spentCell + 2;
        worstCell = spentCell + 3;
        turnCells = spentCell + 4;
        ledger = new Ledger(turnCells + rules.turns + FallingCosts.cells(rules));
        falling = new FallingCosts(this, turnCells + rules.turns, spentCell);
        costsCanFall = rules.costs.canFallWithTime();
        for (int visit = 0; visit < rules.visits; visit++) {
            put(visit, OWNER, NOBODY);
            ledger.add(penaltiesCell, rules.tasks[visit].penalty());
        }
        for (int c = 0; c < rules.caregivers; c++) {
            join(rules.origin(c), rules.destination(c), 0);
            put(rules.origin(c), BREAKS, ((1 << rules.breaks[c].count()) - 1) & ~rules.breaks[c].optional);
            for (int end = rules.origin(c); end <= rules.destination(c); end++) {
                put(end, OWNER, c);
                put(end, START, rules.tasks[end].open());
            }
            noteChange(rules.origin(c));
        }
        falling.price();
        ledger.commit();
    }

    /** Makes the changes so far final. */
    public void commit() {
        ledger.commit();
    }

    public void copyFrom(Rounds other) {
        ledger.copyFrom(other.ledger);
        for (int c = 0; c < rules.caregivers; c++) {
            renew(c);
        }
        commit();
    }

    public int next(int stop) {
        return (int) ledger.get(stop * STRIDE + NEXT);
    }

    public int previous(int stop) {
        return (int) ledger.get(stop * STRIDE + PREVIOUS);
    }

    public int owner(int stop) {
        return (int) ledger.get(stop * STRIDE + OWNER);
    }

    public int start(int stop) {
        return (int) ledger.get(stop * STRIDE + START);
    }

    /** The breaks on the leg that leaves this stop. */
    public int breaks(int stop) {
        return (int) ledger.get(stop * STRIDE + BREAKS);
    }

    /** The travel from this stop to the next. It is kept because a large matrix is slow to read at random. */
    public int leg(int stop) {
        return (int) ledger.get(stop * STRIDE + LEG);
    }

    /** How much later than the visit its partner must start, as their turns stand. */
    public int after(int visit, Link link) {
        return !link.takesTurns() || goesFirst(visit, link.partner(), link) ? link.after() : Link.FREE;
    }

    /** How much later than its partner the visit must start. */
    public int before(int visit, Link link) {
        return !link.takesTurns() || goesFirst(link.partner(), visit, link) ? link.before() : Link.FREE;
    }

    /** Within one route, its order keeps them apart. */
    private boolean goesFirst(int visit, int other, Link link) {
        return ledger.get(turnCells + link.turn()) == visit + 1L && owner(visit) != owner(other);
    }

    /** Whether a visit with this link, caregiver and start would overlap a partner on another route, and must not. */
    public boolean overlaps(Link link, int caregiver, int start) {
        int partner = link.partner();
        return link.takesTurns()
                && owner(partner) != NOBODY
                && owner(partner) != caregiver
                && start < start(partner) + link.before()
                && start(partner) < start + link.after();
    }

    /** @param first either of the pair, or {@link #NOBODY} to leave them free to overlap */
    void setTurn(Link link, int first) {
        ledger.set(turnCells + link.turn(), first + 1L);
    }

    public int size(int caregiver) {
        return (int) ledger.get(routeCell(caregiver) + SIZE);
    }

    public long busy(int caregiver) {
        return ledger.get(routeCell(caregiver) + BUSY);
    }

    /** A number that is the same only while the route is, and the starts of the visits that are tied to it. */
    long version(int caregiver) {
        return ledger.get(routeCell(caregiver) + VERSION);
    }

    /** True until the plan next changes. */
    RouteView view(int caregiver) {
        RouteView view = views[caregiver];
        if (view == null) {
            view = new RouteView(this, caregiver);
            views[caregiver] = view;
        }
        return view.refreshed();
    }

    /** Each caregiver's visits in order. */
    public int[][] orders() {
        int[][] orders = new int[rules.caregivers][];
        Arrays.setAll(
                orders,
                c -> IntStream.iterate(next(rules.origin(c)), this::isVisit, this::next)
                        .toArray());
        return orders;
    }

    /** What it costs that its present caregiver makes the visit; 0 if nobody does. */
    public int surcharge(int visit) {
        return owner(visit) == NOBODY ? 0 : rules.surcharge(visit, owner(visit));
    }

    public boolean isVisit(int stop) {
        return stop < rules.visits;
    }

    public boolean hasRoom(int caregiver, int visit) {
        Carer carer = rules.instance.carers[caregiver];
        long load = ledger.get(routeCell(caregiver) + LOAD);
        return size(caregiver) < carer.maxVisits() && load + rules.tasks[visit].load() <= carer.capacity();
    }

    /** Whether the visit's ties let this caregiver make it, given who makes the others. */
    public boolean suitsTies(int caregiver, int visit) {
        for (Link link : rules.links[visit]) {
            if (owner(link.partner()) != NOBODY && !link.allows(caregiver, owner(link.partner()))) {
                return false;
            }
        }
        return true;
    }

    /** All of the cost but the penalties. */
    public long spent() {
        return ledger.get(spentCell);
    }

    public long penalties() {
        return ledger.get(penaltiesCell);
    }

    public long cost() {
        return spent() + penalties();
    }

    public long travel() {
        return ledger.get(travelCell);
    }

    public double meanLeg() {
        return Math.max(
                1,
                (double) travel()
                        / Math.max(
                                1,
                                IntStream.range(0, rules.caregivers)
                                        .map(this::size)
                                        .sum()));
    }

    public long worstLateness() {
        return ledger.get(worstCell);
    }

    void setBreaks(int stop, int set) {
        put(stop, BREAKS, set);
        measure(stop);
        noteChange(stop);
    }

    void setStart(int stop, int time) {
        int former = start(stop);
        put(stop, START, time);
        long added = rules.delayCost(stop, time) - rules.delayCost(stop, former);
        ledger.add(spentCell, added);
        noteLateness(stop);
        noteChange(stop);
    }

    /** A change at a stop also bears on the slack of the routes that are tied to it. */
    private void noteChange(int stop) {
        noteChangeOf(owner(stop));
        for (Link link : rules.links[stop]) {
            if (owner(link.partner()) != NOBODY) {
                noteChangeOf(owner(link.partner()));
            }
        }
    }

    private void noteChangeOf(int caregiver) {
        renew(caregiver);
        if (costsCanFall) {
            falling.unprice(caregiver);
        }
    }

    private void renew(int caregiver) {
        ledger.set(routeCell(caregiver) + VERSION, ++lastVersion);
    }

    /** The worst lateness only grows by itself. This finds it anew after starts have fallen. */
    void recountWorstLateness() {
        if (rules.costs.worstLateness().counts() && worstLateness() > 0) {
            long worst = 0;
            for (int visit = 0; visit < rules.visits; visit++) {
                worst = owner(visit) == NOBODY
                        ? worst
                        : Math.max(worst, rules.costs.lateness().by(visit, start(visit)));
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
        put(after, BREAKS, breaks(after) & ~later);
        setBreaks(visit, later);
        measure(after);
        put(visit, START, rules.tasks[visit].open());
        ledger.add(spentCell, rules.costs.lateness().cost(visit, start(visit)));
        noteLateness(visit);
    }

    void unlink(int visit) {
        int before = previous(visit);
        int after = next(visit);
        int direct = isVisit(before) || isVisit(after) ? rules.leg(owner(visit), before, after) : 0;
        account(owner(visit), visit, leg(before) + leg(visit) - direct, -1);
        join(before, after, direct);
        put(before, BREAKS, breaks(before) | breaks(visit));
        noteChange(visit);
        measure(before);
        put(visit, OWNER, NOBODY);
        ledger.add(spentCell, -rules.costs.lateness().cost(visit, start(visit)));
    }

    /** Time off changes the length of the leg that it comes to or leaves. */
    private void measure(int stop) {
        int caregiver = owner(stop);
        if (rules.breaks[caregiver].hasTimeOff() && size(caregiver) > 0) {
            int longer = WayHome.travel(rules, caregiver, stop, next(stop), breaks(stop)) - leg(stop);
            long formerLoadCost = rules.costs.evenness().cost(caregiver, busy(caregiver));
            put(stop, LEG, leg(stop) + longer);
            ledger.add(routeCell(caregiver) + BUSY, longer);
            ledger.add(travelCell, longer);
            ledger.add(spentCell, longer + rules.costs.evenness().cost(caregiver, busy(caregiver)) - formerLoadCost);
        }
    }

    private void account(int caregiver, int visit, long detour, int sign) {
        Task task = rules.tasks[visit];
        int route = routeCell(caregiver);
        long formerLoadCost = rules.costs.evenness().cost(caregiver, busy(caregiver));
        ledger.add(route + SIZE, sign);
        ledger.add(route + LOAD, (long) sign * task.load());
        ledger.add(route + BUSY, sign * (detour + task.duration()));
        ledger.add(travelCell, sign * detour);
        ledger.add(penaltiesCell, (long) -sign * task.penalty());
        ledger.add(
                spentCell,
                sign * (detour + rules.surcharge(visit, caregiver))
                        + rules.costs.evenness().cost(caregiver, busy(caregiver))
                        - formerLoadCost);
    }

    private void noteLateness(int stop) {
        if (rules.costs.worstLateness().counts() && isVisit(stop)) {
            setWorstLateness(Math.max(worstLateness(), rules.costs.lateness().by(stop, start(stop))));
        }
    }

    private void setWorstLateness(long lateness) {
        ledger.add(
                spentCell,
                rules.costs.worstLateness().cost(lateness)
                        - rules.costs.worstLateness().cost(worstLateness()));
        ledger.add(worstCell, lateness - worstLateness());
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
