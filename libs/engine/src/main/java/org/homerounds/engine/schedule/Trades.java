package org.homerounds.engine.schedule;

import static org.homerounds.engine.core.Times.NEVER;

import org.homerounds.engine.core.Task;
import org.homerounds.engine.cost.Evenness;

/**
 * Looks for two routes that would do well to trade stretches of visits. Its figures leave waiting out and are rough
 * about breaks and ties, so what it finds is for the timer to judge.
 */
public final class Trades {
    private static final int LONGEST = 10;

    private final Rounds rounds;
    private final Rules rules;
    private final Delay delay;
    private final Side one;
    private final Side other;
    private long openingBound;
    private long least;

    /** One route's part in a trade. */
    public final class Side {
        /** Of the best trade so far: the stop after which the route gives visits away, and how many. */
        public int after;

        public int length;

        private RouteView route;
        private int cut;
        private int[][] legs = {};

        // By how many of the lender's visits it takes: when they end, and what they add to its work and to the cost.
        private final int[] end = new int[LONGEST + 1];
        private final long[] busy = new long[LONGEST + 1];
        private final long[] added = new long[LONGEST + 1];

        // By how many of its own it gives: the travel and the time that it is rid of, and the breaks among them.
        private final long[] travelFreed = new long[LONGEST + 1];
        private final long[] timeFreed = new long[LONGEST + 1];
        private final int[] breaks = new int[LONGEST + 1];

        private Side(RouteView any) {
            route = any;
        }

        private void cutAt(RouteView own, int position) {
            route = own;
            cut = position;
            legs = rules.legs(own.caregiver).from();
        }

        private int openingTo(Side lender) {
            return legs[route.site(cut)][lender.route.site(lender.cut + 1)] - route.leg(cut);
        }

        /** How many of the lender's visits could follow the cut. */
        private int borrow(Side lender) {
            RouteView theirs = lender.route;
            end[0] = route.end(cut);
            int site = route.site(cut);
            int count = 0;
            for (int at = lender.cut + 1; count < LONGEST && at <= theirs.size; at++, count++) {
                int visit = theirs.stop(at);
                Task task = rules.tasks[visit];
                int leg = legs[site][theirs.site(at)];
                int over = task.earliestEnd(end[count] + leg);
                if (over > route.lastChance(route.size + 1) || !rules.instance.allows(route.caregiver, visit)) {
                    break;
                }
                end[count + 1] = over;
                busy[count + 1] = busy[count] + leg + task.duration();
                added[count + 1] = added[count] + leg + costOfMoving(theirs, at, over - task.duration());
                site = theirs.site(at);
            }
            return count;
        }

        private long costOfMoving(RouteView theirs, int at, int start) {
            int visit = theirs.stop(at);
            long surcharge = rules.hasSurcharges
                    ? rules.surcharge(visit, route.caregiver) - rules.surcharge(visit, theirs.caregiver)
                    : 0;
            long pushesTies = rules.links[visit].length == 0 ? 0 : Math.max(0, start - theirs.freeUntil(at));
            return surcharge + pushesTies + rules.delayCost(visit, start) - rules.delayCost(visit, theirs.start(at));
        }

        private void countOwn(int most) {
            travelFreed[0] = route.leg(cut);
            timeFreed[0] = route.leg(cut);
            breaks[0] = route.breaks(cut);
            for (int count = 1, at = cut + 1; count <= most; count++, at++) {
                travelFreed[count] = travelFreed[count - 1] + route.leg(at);
                timeFreed[count] = timeFreed[count - 1] + route.leg(at) + route.end(at) - route.start(at);
                breaks[count] = breaks[count - 1] | route.breaks(at);
            }
        }

        private int legBack(int given, Side lender, int taken) {
            return legs[lender.route.site(lender.cut + taken)][route.site(cut + given + 1)];
        }

        private long added(int given, int taken, int legBack) {
            return added[taken] + legBack - travelFreed[given];
        }

        /** What it adds by the route's load and by the delay of its later stops; past {@code most} if too much. */
        private long addedLater(int given, int taken, int legBack, long most) {
            Evenness evenness = rules.costs.evenness();
            long before = rounds.busy(route.caregiver);
            long load = evenness.cost(route.caregiver, before + busy[taken] + legBack - timeFreed[given])
                    - evenness.cost(route.caregiver, before);
            int arrival =
                    Math.max(end[taken], end[0] + (int) busy[taken] + route.breaks.duration(breaks[given])) + legBack;
            delay.begin(most - Math.min(0, load));
            return delay.along(route, cut + given + 1, arrival) ? load + delay.cost() : NEVER;
        }
    }

    /** For a plan with a caregiver. */
    public Trades(Rounds rounds) {
        this.rounds = rounds;
        rules = rounds.rules;
        delay = new Delay(rounds);
        one = new Side(rounds.view(0));
        other = new Side(rounds.view(0));
    }

    public Side one() {
        return one;
    }

    public Side other() {
        return other;
    }

    /** Starts afresh, looking for a trade that adds less than this. */
    public void begin(long bound) {
        openingBound = bound;
        least = bound;
    }

    public boolean isFound() {
        return least < openingBound;
    }

    /** Weighs the trades after which one of these two visits, of different routes, would follow the other. */
    public void weigh(int visit, int neighbour) {
        RouteView a = rounds.view(rounds.owner(visit));
        RouteView b = rounds.view(rounds.owner(neighbour));
        int inA = a.positionOf(visit);
        int inB = b.positionOf(neighbour);
        weighCuts(a, inA, b, inB - 1);
        weighCuts(a, inA - 1, b, inB);
    }

    private void weighCuts(RouteView a, int cutA, RouteView b, int cutB) {
        one.cutAt(a, cutA);
        other.cutAt(b, cutB);
        if (cutA == a.size || cutB == b.size || one.openingTo(other) + other.openingTo(one) > openingBound) {
            return;
        }
        int mostOfB = one.borrow(other);
        int mostOfA = mostOfB == 0 ? 0 : other.borrow(one);
        one.countOwn(mostOfA);
        other.countOwn(mostOfB);
        for (int ofA = 1; ofA <= mostOfA; ofA++) {
            for (int ofB = 1; ofB <= mostOfB && one.end[ofB] <= a.lastChance(cutA + ofA + 1); ofB++) {
                if (other.end[ofA] <= b.lastChance(cutB + ofB + 1)) {
                    weighLengths(ofA, ofB);
                }
            }
        }
    }

    private void weighLengths(int ofA, int ofB) {
        int backA = one.legBack(ofA, other, ofB);
        int backB = other.legBack(ofB, one, ofA);
        long added = one.added(ofA, ofB, backA) + other.added(ofB, ofA, backB);
        if (added >= least || added == 0) {
            return;
        }
        long later = one.addedLater(ofA, ofB, backA, least - added);
        added += later + (later == NEVER ? 0 : other.addedLater(ofB, ofA, backB, least - added - later));
        if (added < least) {
            least = added;
            one.after = one.route.stop(one.cut);
            one.length = ofA;
            other.after = other.route.stop(other.cut);
            other.length = ofB;
        }
    }
}
