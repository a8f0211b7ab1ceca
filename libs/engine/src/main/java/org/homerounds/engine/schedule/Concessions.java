package org.homerounds.engine.schedule;

import static org.homerounds.engine.schedule.TimeNetwork.BINDING;
import static org.homerounds.engine.schedule.TimeNetwork.CLOCK;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.homerounds.engine.core.Times;

/**
 * Gives up limits of a {@link TimeNetwork} that has no times. It admits the gaps one by one, the firmest first, and
 * shortens each that cannot hold beside those before it by just enough. So it needs to know no rule.
 */
final class Concessions {
    /** One limit more is dearer than any time by which the others are missed, and that than any cost. */
    private static final double FOR_A_LIMIT = 1e10;

    private static final double FOR_A_UNIT_PAST_IT = 1e3;

    /** Of waits in a circle the longest goes, since it would make the most others late. */
    private static final Comparator<Arc> FIRMEST_FIRST =
            Comparator.comparing(Firmness::of).thenComparingLong(arc -> arc.isTie ? arc.gap : 0);

    /** A gap between two events that is missed by so much. */
    record Concession(int from, int to, boolean isTie, long by) {}

    /** The firmest first. */
    private enum Firmness {
        /** A journey, the length of a stop, or an opening, which can always be waited for. */
        PHYSICAL,
        /** One visit waits for another. It is given up only where they wait for each other in a circle. */
        WAIT,
        /** The close of a window, or the end of a shift. */
        DEADLINE,
        /** The most time between two events. */
        CAP;

        static Firmness of(Arc arc) {
            if (arc.to == CLOCK) {
                return DEADLINE;
            }
            if (arc.isCap || (arc.from != CLOCK && arc.gap < 0)) {
                return CAP;
            }
            return arc.isTie ? WAIT : PHYSICAL;
        }
    }

    private final List<Arc> arcs;
    private final List<List<Arc>> arcsAt;
    private final int most;
    private final List<Concession> made = new ArrayList<>();
    private final List<Arc> shortened = new ArrayList<>();

    Concessions(List<Arc> arcs, List<List<Arc>> arcsAt, int most) {
        this.arcs = arcs;
        this.arcsAt = arcsAt;
        this.most = most;
    }

    void withdraw() {
        if (!shortened.isEmpty()) {
            shortened.forEach(arc -> arc.conceded = 0);
            shortened.clear();
            made.clear();
        }
    }

    /** False if it takes too many, or the physical gaps alone go round in a circle. */
    boolean make() {
        if (most == 0) {
            return false;
        }
        long[] time = new long[arcsAt.size()];
        List<List<Arc>> admitted =
                Stream.<List<Arc>>generate(ArrayList::new).limit(time.length).toList();
        for (Arc arc : arcs.stream()
                .filter(arc -> arc.weight == BINDING)
                .sorted(FIRMEST_FIRST)
                .toList()) {
            long missed = push(arc, time, admitted);
            if (missed > 0 && !concede(arc, missed, Firmness.of(arc))) {
                return false;
            }
            admitted.get(arc.from).add(arc);
        }
        return true;
    }

    /** Puts off all that the arc holds back, and tells how much of that has come back to its own beginning. */
    private static long push(Arc first, long[] time, List<List<Arc>> admitted) {
        if (shortfall(first, time) <= 0) {
            return 0;
        }
        Deque<Arc> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
            Arc arc = open.removeFirst();
            if (shortfall(arc, time) > 0) {
                time[arc.to] += shortfall(arc, time);
                open.addAll(admitted.get(arc.to));
            }
        }
        return shortfall(first, time);
    }

    private static long shortfall(Arc arc, long[] time) {
        return time[arc.from] + arc.gap - arc.conceded - time[arc.to];
    }

    private boolean concede(Arc arc, long missed, Firmness firmness) {
        // To come as near as can be to a wait that is in vain would only make others late.
        arc.conceded = firmness == Firmness.WAIT ? Times.NEVER : missed;
        // A tie is stated by both of its visits, and the last close both by the visit and by its window.
        if (shortened.stream()
                .noneMatch(other -> other.from == arc.from && other.to == arc.to && other.gap == arc.gap)) {
            made.add(new Concession(arc.from, arc.to, arc.isTie, missed));
        }
        shortened.add(arc);
        return firmness != Firmness.PHYSICAL && made.size() <= most;
    }

    List<Concession> made() {
        return List.copyOf(made);
    }

    double cost() {
        double cost = 0;
        for (int i = 0; i < made.size(); i++) {
            cost += FOR_A_LIMIT + FOR_A_UNIT_PAST_IT * (double) made.get(i).by();
        }
        return cost;
    }
}
