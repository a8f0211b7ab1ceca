package org.homerounds.engine.core;

import static org.homerounds.engine.core.Times.NEVER;

import java.util.Arrays;

/**
 * One caregiver's stops: the origin at position 0, the visits at 1 to {@link #size}, then the destination.
 *
 * <p>The break has no position. Each stop carries four labels instead: the earliest departure and the latest arrival,
 * each with the break still pending and with it taken. They tell exactly, and in constant time, whether a visit fits
 * between two stops with the break anywhere.
 */
public final class Route {
    private static final int NODE = 0;
    private static final int LEG_ON = 1;
    private static final int LEAVE_PENDING = 2;
    private static final int LEAVE_RESTED = 3;
    private static final int ARRIVE_PENDING = 4;
    private static final int ARRIVE_RESTED = 5;
    private static final int STRIDE = 6;

    private final int caregiver;
    private final Carer carer;
    private final Hours hours;
    private final Task[] tasks;
    private final int[][] from;
    private final int[][] to;

    private int[] stops = new int[16 * STRIDE];
    private int size;
    private long load;
    private long travel;

    public Route(Instance instance, int caregiver) {
        this.caregiver = caregiver;
        carer = instance.carers[caregiver];
        hours = carer.hours();
        tasks = instance.tasks;
        from = instance.legs[carer.legs()].from();
        to = instance.legs[carer.legs()].to();
        assign(stops, 0);
    }

    public int size() {
        return size;
    }

    /** Nothing for a route with no visits, since its caregiver then stays at home. */
    public long travel() {
        return travel;
    }

    public int node(int position) {
        return stops[position * STRIDE + NODE];
    }

    /** The position of a visit that is on this route. */
    public int positionOf(int visit) {
        int position = 1;
        while (stops[position * STRIDE + NODE] != visit) {
            position++;
        }
        return position;
    }

    public int[] visits() {
        int[] visits = new int[size];
        Arrays.setAll(visits, i -> node(i + 1));
        return visits;
    }

    /** Taking a visit out can break a route too: it may have been the only place for the break, or a short cut. */
    public boolean isFeasible() {
        return size == 0 || (size <= carer.maxVisits() && load <= carer.capacity() && joins(size, this, size + 1));
    }

    /**
     * Whether this route up to {@code position} could go on with {@code other} from {@code next}, as far as time goes.
     * Exact if both caregivers have the same hours and legs.
     */
    public boolean joins(int position, Route other, int next) {
        int at = position * STRIDE;
        int on = next * STRIDE;
        int leg = from[stops[at + NODE]][other.stops[on + NODE]];
        return stops[at + LEAVE_RESTED] + leg <= other.stops[on + ARRIVE_RESTED]
                || stops[at + LEAVE_PENDING] + leg <= other.stops[on + ARRIVE_PENDING];
    }

    /** The travel from a position to the next. */
    public int leg(int position) {
        return stops[position * STRIDE + LEG_ON];
    }

    /** How many visits of {@code other}, from {@code first} on, this caregiver could make after {@code position}. */
    public int borrow(int position, Route other, int first, Instance instance, Loan loan) {
        int at = position * STRIDE;
        int pending = stops[at + LEAVE_PENDING];
        int rested = stops[at + LEAVE_RESTED];
        int last = stops[at + NODE];
        int count = 0;
        for (int most = Math.min(loan.last.length - 1, other.size - first + 1); count < most; ) {
            int visit = other.node(first + count);
            int leg = from[last][visit];
            int endPending = pending + leg > hours.breakClose() ? NEVER : tasks[visit].earliestEnd(pending + leg);
            rested = endRested(tasks[visit], pending + leg, rested + leg, endPending);
            pending = endPending;
            if (Math.min(pending, rested) > hours.end() || !instance.allows(caregiver, visit)) {
                break;
            }
            last = visit;
            count++;
            loan.pending[count] = pending;
            loan.rested[count] = rested;
            loan.last[count] = last;
        }
        return count;
    }

    /** Whether, as far as time goes, the route could go on from {@code next} after so many visits of the loan. */
    public boolean resumes(Loan loan, int count, int next) {
        int on = next * STRIDE;
        int leg = from[loan.last[count]][stops[on + NODE]];
        return loan.rested[count] + leg <= stops[on + ARRIVE_RESTED]
                || loan.pending[count] + leg <= stops[on + ARRIVE_PENDING];
    }

    /** Whether load and count allow giving the visits after {@code cut} for those after the other route's. */
    public boolean hasRoomToTrade(int cut, int given, Route other, int otherCut, int taken) {
        return size - given + taken <= carer.maxVisits()
                && load - loadAfter(cut, given) + other.loadAfter(otherCut, taken) <= carer.capacity();
    }

    private long loadAfter(int cut, int count) {
        long sum = 0;
        for (int i = 1; i <= count && load > 0; i++) {
            sum += tasks[node(cut + i)].load();
        }
        return sum;
    }

    /** Offers {@code best} every position where the visit fits for less. Eligibility is the caller's to check. */
    public void findPlace(int visit, Insertion best) {
        Task task = tasks[visit];
        if (load + task.load() > carer.capacity() || size >= carer.maxVisits()) {
            return;
        }
        int[] s = stops;
        int[] inward = to[visit];
        int[] outward = from[visit];
        int last = size * STRIDE;
        int earliestEnd = task.open() + task.duration();
        int at = 0;
        while (at < last && s[at + STRIDE + ARRIVE_RESTED] < earliestEnd) {
            at += STRIDE;
        }
        for (; at <= last; at += STRIDE) {
            int leave = Math.min(s[at + LEAVE_PENDING], s[at + LEAVE_RESTED]);
            if (leave > task.close()) {
                return;
            }
            int in = inward[s[at + NODE]];
            int out = outward[s[at + STRIDE + NODE]];
            int detour = in + out - s[at + LEG_ON];
            if (detour < best.detour
                    && leave + in + task.duration() + out <= s[at + STRIDE + ARRIVE_RESTED]
                    && fits(task, at, in, out)) {
                best.offer(caregiver, at / STRIDE, detour);
            }
        }
    }

    /** The position of the visit that one from elsewhere would best replace: close by, and at about its time of day. */
    public int likeliestPosition(int visit) {
        Task task = tasks[visit];
        int best = 1;
        long least = Long.MAX_VALUE;
        for (int position = 1; position <= size; position++) {
            int at = position * STRIDE;
            long leave = Math.min(stops[at + LEAVE_PENDING], stops[at + LEAVE_RESTED]);
            long mistimed = Math.max(0, Math.max(task.open() - leave, leave - task.close() - task.duration()));
            long distance = mistimed + to[visit][stops[at + NODE]];
            if (distance < least) {
                least = distance;
                best = position;
            }
        }
        return best;
    }

    private boolean fits(Task task, int at, int in, int out) {
        int[] s = stops;
        int pending = s[at + LEAVE_PENDING] + in;
        int rested = s[at + LEAVE_RESTED] + in;
        if (pending > hours.breakClose()) {
            return task.earliestEnd(rested) + out <= s[at + STRIDE + ARRIVE_RESTED];
        }
        int endPending = task.earliestEnd(pending);
        return endPending + out <= s[at + STRIDE + ARRIVE_PENDING]
                || endRested(task, pending, rested, endPending) + out <= s[at + STRIDE + ARRIVE_RESTED];
    }

    /** The earliest departure with the break taken: earlier on, just before this visit, or just after it. */
    private int endRested(Task task, int pending, int rested, int endPending) {
        int restFirst = task.earliestEnd(Math.min(rested, hours.earliestBreakEnd(pending)));
        return Math.min(restFirst, hours.earliestBreakEnd(endPending));
    }

    public void insert(int after, int visit) {
        reserve(size + 1);
        int[] s = stops;
        int before = after * STRIDE;
        int at = before + STRIDE;
        System.arraycopy(s, at, s, at + STRIDE, (size + 1 - after) * STRIDE);
        int in = to[visit][s[before + NODE]];
        int out = from[visit][s[at + STRIDE + NODE]];
        travel += in + out - s[before + LEG_ON];
        s[before + LEG_ON] = in;
        s[at + NODE] = visit;
        s[at + LEG_ON] = out;
        size++;
        load += tasks[visit].load();
        relabel(at, at);
    }

    /** Takes out {@code count} visits from {@code position} on. */
    public void remove(int position, int count) {
        int[] s = stops;
        int at = position * STRIDE;
        int before = at - STRIDE;
        int next = at + count * STRIDE;
        for (int gone = at; gone < next; gone += STRIDE) {
            travel -= s[gone + LEG_ON];
            load -= tasks[s[gone + NODE]].load();
        }
        System.arraycopy(s, next, s, at, (size + 2) * STRIDE - next);
        size -= count;
        int leg = size == 0 ? 0 : from[s[before + NODE]][s[at + NODE]];
        travel += leg - s[before + LEG_ON];
        s[before + LEG_ON] = leg;
        relabel(at, before);
    }

    /** Replaces all the visits with the first {@code count} given, feasible or not. */
    public void assign(int[] visits, int count) {
        reserve(count);
        int[] s = stops;
        size = count;
        load = 0;
        travel = 0;
        int end = (count + 1) * STRIDE;
        s[NODE] = carer.origin();
        s[end + NODE] = carer.destination();
        for (int i = 0; i < count; i++) {
            s[(i + 1) * STRIDE + NODE] = visits[i];
            load += tasks[visits[i]].load();
        }
        for (int at = 0; at < end; at += STRIDE) {
            s[at + LEG_ON] = count == 0 ? 0 : from[s[at + NODE]][s[at + STRIDE + NODE]];
            travel += s[at + LEG_ON];
            s[at + LEAVE_RESTED] = Integer.MIN_VALUE;
            s[at + ARRIVE_RESTED] = Integer.MIN_VALUE;
        }
        s[LEAVE_PENDING] = hours.hasBreak() ? hours.start() : NEVER;
        s[LEAVE_RESTED] = hours.hasBreak() ? hours.earliestBreakEnd(hours.start()) : hours.start();
        s[end + ARRIVE_PENDING] = hours.latestBreakStart(hours.end());
        s[end + ARRIVE_RESTED] = hours.end();
        relabel(STRIDE, end - STRIDE);
    }

    public void copyFrom(Route other) {
        reserve(other.size);
        System.arraycopy(other.stops, 0, stops, 0, (other.size + 2) * STRIDE);
        size = other.size;
        load = other.load;
        travel = other.travel;
    }

    private void reserve(int visits) {
        if (stops.length < (visits + 2) * STRIDE) {
            stops = Arrays.copyOf(stops, 2 * (visits + 2) * STRIDE);
        }
    }

    /** Both passes end at the first stop beyond the change whose labels come out as they were. */
    private void relabel(int forwardFrom, int backwardFrom) {
        labelDepartures(forwardFrom);
        labelArrivals(backwardFrom);
    }

    private void labelDepartures(int first) {
        int[] s = stops;
        int pending = s[first - STRIDE + LEAVE_PENDING];
        int rested = s[first - STRIDE + LEAVE_RESTED];
        for (int at = first, last = size * STRIDE; at <= last; at += STRIDE) {
            Task task = tasks[s[at + NODE]];
            int leg = s[at - STRIDE + LEG_ON];
            if (pending + leg > hours.breakClose()) {
                pending = NEVER;
                rested = task.earliestEnd(rested + leg);
            } else {
                int endPending = task.earliestEnd(pending + leg);
                rested = endRested(task, pending + leg, rested + leg, endPending);
                pending = endPending;
            }
            if (s[at + LEAVE_RESTED] == rested && s[at + LEAVE_PENDING] == pending && at > first) {
                return;
            }
            s[at + LEAVE_PENDING] = pending;
            s[at + LEAVE_RESTED] = rested;
        }
    }

    private void labelArrivals(int first) {
        int[] s = stops;
        int pending = s[first + STRIDE + ARRIVE_PENDING];
        int rested = s[first + STRIDE + ARRIVE_RESTED];
        boolean hasBreak = hours.hasBreak();
        for (int at = first; at > 0; at -= STRIDE) {
            Task task = tasks[s[at + NODE]];
            int leg = s[at + LEG_ON];
            int leaveRested = rested - leg;
            rested = task.latestStart(leaveRested);
            if (hasBreak) {
                int leavePending = Math.max(pending - leg, hours.latestBreakStart(leaveRested));
                pending = Math.max(task.latestStart(leavePending), hours.latestBreakStart(rested));
            }
            if (s[at + ARRIVE_RESTED] == rested && s[at + ARRIVE_PENDING] == pending && at < first) {
                return;
            }
            s[at + ARRIVE_PENDING] = pending;
            s[at + ARRIVE_RESTED] = rested;
        }
    }
}
