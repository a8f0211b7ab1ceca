package org.homerounds.engine.schedule;

import static org.homerounds.engine.core.Times.NEVER;

import java.util.function.IntUnaryOperator;
import org.homerounds.engine.core.IntSet;
import org.homerounds.engine.core.Task;

/**
 * The timer's first half: it changes routes, and keeps every stop at its earliest start under legs, breaks, windows and
 * ties. So it tells whether there is a timetable. {@link CheapestStarts} picks the best.
 *
 * <p>An insertion pushes later starts along routes and across ties until nothing moves. If the push comes back to the
 * inserted visit, the routes wait for each other in a circle, and the insertion is refused. Starts that might fall are
 * only noted, and {@link #settle} works them out again.
 */
public final class EarliestStarts {
    /** For {@link #insert}: the visit waits until none of those with which it takes turns is in its way. */
    public static final int YIELD_TO_ALL = 3;

    private static final int MOST_BREAK_MOVES = 8;
    private static final int MOST_SETTLINGS = 6;

    /** A leap can push the inserted visit in turn with no circle, so it may be pushed this often. */
    private static final int MOST_PUSHES_BY_LEAPS = 3;

    public final Rounds rounds;

    final NeededBreaks needed;
    private final Rules rules;
    private final IntSet unsettled;
    private final IntSet affected;
    private final int[] queue;
    private final boolean[] queued;
    private final int mostSteps;
    private int head;
    private int waiting;
    private int inserted = -1;
    private int pushesLeft;
    private int breakMovesLeft;

    public EarliestStarts(Rules rules) {
        this.rules = rules;
        rounds = new Rounds(rules);
        needed = new NeededBreaks(this);
        unsettled = new IntSet(rules.tasks.length);
        affected = new IntSet(rules.tasks.length);
        queue = new int[rules.tasks.length];
        queued = new boolean[queue.length];
        mostSteps = 1000 + 60 * queue.length;
    }

    /** A moment to come back to. */
    public long mark() {
        return (long) unsettled.size() << 32 | rounds.ledger.mark();
    }

    /** No mark outlives a {@link #settle}, but one taken when all was settled. */
    public void rollBack(long mark) {
        rounds.ledger.rollBack((int) mark);
        unsettled.truncate((int) (mark >>> 32));
    }

    /**
     * False if it breaks a rule or spends more than {@code limit}; the caller must then roll back.
     *
     * @param staying how many of the leg's breaks stay before the visit
     * @param yields for how many of those with which it takes turns it waits, where they overlap. It pushes the others.
     */
    public boolean insert(int visit, int after, int staying, int yields, long limit) {
        rounds.link(visit, after, staying);
        breakMovesLeft = MOST_BREAK_MOVES;
        boolean reached = rules.turns == 0 ? pull(visit) : pullInTurn(visit, yields);
        inserted = visit;
        pushesLeft = rules.hasLeaps ? MOST_PUSHES_BY_LEAPS : 0;
        boolean feasible = drain(reached, limit);
        inserted = -1;
        int following = rounds.next(visit);
        int start = rounds.start(following);
        if (feasible && start > rules.tasks[following].open() && arrivalAfter(visit) < start) {
            unsettled.add(following);
        }
        if (feasible) {
            needed.mend(rounds.owner(visit));
        }
        return feasible && isWithin(limit);
    }

    /** Puts one break on the leg from this stop, and pushes the starts after it. False if that breaks a limit. */
    boolean addBreak(int stop, int bit) {
        setBreaks(stop, rounds.breaks(stop) | bit);
        breakMovesLeft = MOST_BREAK_MOVES;
        enqueue(stop);
        return drain(true, Long.MAX_VALUE);
    }

    private boolean pullInTurn(int visit, int yields) {
        openTurns(visit);
        boolean reached = pull(visit);
        for (int left = yields == YIELD_TO_ALL ? Integer.MAX_VALUE : yields; reached && left > 0; left--) {
            int free = endOfFirstOverlap(visit);
            if (free == NEVER) {
                break;
            }
            reached = raise(visit, free);
        }
        for (Link link : rules.links[visit]) {
            if (link.takesTurns() && rounds.owner(link.partner()) != Rounds.NOBODY) {
                boolean isOver = rounds.start(link.partner()) + link.before() <= rounds.start(visit);
                rounds.setTurn(link, isOver ? link.partner() : visit);
            }
        }
        return reached;
    }

    private void openTurns(int visit) {
        for (Link link : rules.links[visit]) {
            if (link.takesTurns()) {
                rounds.setTurn(link, Rounds.NOBODY);
            }
        }
    }

    private int endOfFirstOverlap(int visit) {
        int first = NEVER;
        for (Link link : rules.links[visit]) {
            if (rounds.overlaps(link, rounds.owner(visit), rounds.start(visit))) {
                first = Math.min(first, rounds.start(link.partner()) + link.before());
            }
        }
        return first;
    }

    /**
     * Gives a visit its turns among the others, and leaves the times to {@link #settle}.
     *
     * @param rank from a visit to any number that is lower for those that go first
     */
    public void takeTurns(int visit, IntUnaryOperator rank) {
        for (Link link : rules.links[visit]) {
            int partner = link.partner();
            if (link.takesTurns() && rounds.owner(partner) != Rounds.NOBODY) {
                int lead = Integer.compare(rank.applyAsInt(partner), rank.applyAsInt(visit));
                boolean goesFirst = lead == 0 ? link.after() < link.before() : lead > 0;
                rounds.setTurn(link, goesFirst ? visit : partner);
                unsettled.add(partner);
                unsettled.add(visit);
            }
        }
    }

    private boolean isWithin(long limit) {
        rounds.falling.price();
        return !rules.costs.canFallWithTime() || rounds.spent() <= limit;
    }

    /** Leaves the times to {@link #settle}. The visit keeps the turns that it had, unless it {@link #takeTurns} anew. */
    public void append(int caregiver, int visit) {
        rounds.link(visit, rounds.previous(rules.destination(caregiver)), 0);
        unsettled.add(visit);
        unsettled.add(rules.destination(caregiver));
    }

    /** The same after any stop, whose leg's breaks then follow the visit. */
    public void putAfter(int stop, int visit) {
        rounds.link(visit, stop, 0);
        unsettled.add(visit);
        unsettled.add(rounds.next(visit));
    }

    /** Leaves the times to {@link #settle}, and the visits that need this one to the caller. */
    public void remove(int visit) {
        needed.review(rounds.owner(visit));
        unsettled.add(rounds.next(visit));
        for (Link link : rules.links[visit]) {
            unsettled.add(link.partner());
        }
        rounds.unlink(visit);
    }

    /** For a visit on a route whose windows were changed in the rules. Leaves the times to {@link #settle}. */
    public void reconsider(int visit) {
        unsettled.add(visit);
    }

    /** The same for a caregiver whose shift or cap on work was changed in the rules. */
    public void reconsiderShift(int caregiver) {
        int origin = rules.origin(caregiver);
        rounds.setStart(origin, rules.tasks[origin].open());
        unsettled.add(rounds.next(origin));
        unsettled.add(rules.destination(caregiver));
    }

    /** Leaves the times to {@link #settle}. */
    public void setBreaks(int stop, int set) {
        if (set != rounds.breaks(stop)) {
            rounds.setBreaks(stop, set);
            unsettled.add(rounds.next(stop));
        }
    }

    /** Makes every start the earliest again. False if no timetable was found that spends at most {@code limit}. */
    public boolean settle(long limit) {
        return makeEarliest(limit) && needed.reviewAll() && isWithin(limit);
    }

    boolean makeEarliest(long limit) {
        for (int round = 0; unsettled.size() > 0; round++) {
            findAffected();
            for (int i = 0; i < affected.size(); i++) {
                rounds.setStart(affected.get(i), rules.tasks[affected.get(i)].open());
            }
            rounds.recountWorstLateness();
            breakMovesLeft = MOST_BREAK_MOVES;
            boolean reached = round < MOST_SETTLINGS;
            for (int i = 0; i < affected.size() && reached; i++) {
                reached = pull(affected.get(i));
            }
            if (!drain(reached, limit)) {
                return false;
            }
        }
        return true;
    }

    /** The unsettled stops, and all whose starts are what they are because of them. */
    private void findAffected() {
        affected.clear();
        int done = 0;
        for (int i = 0; i < unsettled.size(); i++) {
            if (rounds.owner(unsettled.get(i)) != Rounds.NOBODY) {
                affected.add(unsettled.get(i));
            }
            for (; done < affected.size(); done++) {
                int stop = affected.get(done);
                if (rounds.isVisit(stop)) {
                    noteIfHeld(rounds.next(stop), arrivalAfter(stop));
                }
                for (Link link : rules.links[stop]) {
                    if (rounds.owner(link.partner()) != Rounds.NOBODY) {
                        noteIfHeld(link.partner(), rounds.start(stop) + rounds.after(stop, link));
                    }
                }
            }
        }
        unsettled.clear();
    }

    private void noteIfHeld(int stop, int ready) {
        Task task = rules.tasks[stop];
        int start = rounds.start(stop);
        if (start > task.open() && task.earliestEnd(ready) >= start + task.duration()) {
            affected.add(stop);
        }
    }

    private boolean pull(int stop) {
        enqueue(stop);
        for (Link link : rules.links[stop]) {
            int partner = link.partner();
            if (rounds.owner(partner) != Rounds.NOBODY
                    && !raise(stop, rounds.start(partner) + rounds.before(stop, link))) {
                return false;
            }
        }
        return pushAlong(rounds.previous(stop));
    }

    /** Empties the queue, and works it off for as long as all is well. */
    private boolean drain(boolean wellSoFar, long limit) {
        boolean well = wellSoFar;
        for (int steps = 0; waiting > 0; steps++) {
            int stop = queue[head];
            head = head + 1 == queue.length ? 0 : head + 1;
            waiting--;
            queued[stop] = false;
            well = well && steps < mostSteps && push(stop) && rounds.spent() <= limit;
        }
        return well;
    }

    private boolean push(int stop) {
        for (Link link : rules.links[stop]) {
            int partner = link.partner();
            if (rounds.owner(partner) != Rounds.NOBODY
                    && !raise(partner, rounds.start(stop) + rounds.after(stop, link))) {
                return false;
            }
        }
        return stop == rules.destination(rounds.owner(stop)) || pushAlong(stop);
    }

    private boolean pushAlong(int stop) {
        int following = rounds.next(stop);
        if (!rounds.isVisit(stop) && !rounds.isVisit(following)) {
            return true;
        }
        int arrival = arrivalAfter(stop);
        if (arrival > rules.tasks[following].close() && rounds.breaks(stop) != 0) {
            return moveBreak(stop, arrival >= NEVER || !rounds.isVisit(following));
        }
        return raise(following, arrival);
    }

    /** A break that is missed goes one leg earlier, and one that makes the next visit late goes one leg later. */
    private boolean moveBreak(int stop, boolean earlier) {
        if (--breakMovesLeft < 0 || (earlier && !rounds.isVisit(stop))) {
            return false;
        }
        int set = rounds.breaks(stop);
        int moved = earlier ? Integer.lowestOneBit(set) : Integer.highestOneBit(set);
        int host = earlier ? rounds.previous(stop) : rounds.next(stop);
        setBreaks(stop, set & ~moved);
        setBreaks(host, rounds.breaks(host) | moved);
        enqueue(earlier ? host : stop);
        enqueue(earlier ? stop : host);
        return true;
    }

    private int arrivalAfter(int stop) {
        int caregiver = rounds.owner(stop);
        int following = rounds.next(stop);
        int departure = rounds.start(stop) + rules.tasks[stop].duration();
        int leg = rounds.leg(stop);
        int set = rounds.breaks(stop);
        if ((set & rules.breaks[caregiver].timeOff) != 0) {
            return WayHome.arrival(rules, caregiver, stop, following, set, departure);
        }
        return set == 0
                ? departure + leg
                : rules.breaks[caregiver].arrival(set, departure, leg, !rounds.isVisit(following));
    }

    private boolean raise(int stop, int ready) {
        if (ready <= rounds.start(stop)) {
            return true;
        }
        Task task = rules.tasks[stop];
        int end = task.earliestEnd(ready);
        if (end == NEVER || (stop == inserted && --pushesLeft < 0)) {
            return false;
        }
        rounds.setStart(stop, end - task.duration());
        enqueue(stop);
        return true;
    }

    private void enqueue(int stop) {
        if (!queued[stop]) {
            queued[stop] = true;
            int tail = head + waiting++;
            queue[tail < queue.length ? tail : tail - queue.length] = stop;
        }
    }
}
