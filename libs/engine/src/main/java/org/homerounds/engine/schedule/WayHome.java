package org.homerounds.engine.schedule;

import static org.homerounds.engine.core.Times.NEVER;

import org.homerounds.engine.core.Task;

/** A leg that may have time off on it, and then leads by way of the caregiver's destination. */
final class WayHome {
    private WayHome() {}

    /** @param set the breaks on the leg */
    static int travel(Rules rules, int caregiver, int from, int to, int set) {
        if ((set & rules.breaks[caregiver].timeOff) == 0 || !rules.isOut(caregiver, from) || to >= rules.visits) {
            return rules.leg(caregiver, from, to);
        }
        int home = rules.destination(caregiver);
        return rules.leg(caregiver, from, home) + rules.leg(caregiver, home, to);
    }

    /** As {@link Breaks#arrival}. One who goes straight home from where they are under way cannot be too late for it. */
    static int arrival(Rules rules, int caregiver, int from, int to, int set, int departure) {
        Breaks breaks = rules.breaks[caregiver];
        int off = set & breaks.timeOff;
        if (off == 0) {
            return breaks.arrival(set, departure, rules.leg(caregiver, from, to), to >= rules.visits);
        }
        int place = from;
        int free = departure;
        if (rules.isOut(caregiver, from)) {
            place = rules.destination(caregiver);
            free = breaks.arrival(breaks.beforeTimeOff(set), departure, rules.leg(caregiver, from, place), true);
            if (free >= NEVER
                    || (from < rules.visits
                            && free
                                    > breaks.task(Integer.numberOfTrailingZeros(off))
                                            .open())) {
                return NEVER;
            }
        }
        Task last = breaks.task(Integer.numberOfTrailingZeros(Integer.highestOneBit(off)));
        return to >= rules.visits
                ? free
                : breaks.arrival(
                        breaks.afterTimeOff(set),
                        Math.max(free, last.open() + last.duration()),
                        rules.leg(caregiver, place, to),
                        false);
    }
}
