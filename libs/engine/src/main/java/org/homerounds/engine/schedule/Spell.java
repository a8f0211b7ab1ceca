package org.homerounds.engine.schedule;

import java.util.ArrayList;
import java.util.List;
import org.homerounds.engine.core.Task;

/**
 * A part of a shift in which a route works: all of it, unless there is time off. The first sets out from the origin, and
 * any other from the destination, where each ends.
 *
 * @param fromLeg how many of the route's visits come before it
 * @param toLeg how many are made by its end
 * @param endBreak one past its last break
 * @param pinned whether it starts as it opens, since the caregiver is under way
 */
record Spell(
        int fromLeg, int toLeg, int firstBreak, int endBreak, int opens, int closes, boolean first, boolean pinned) {
    static List<Spell> of(Rules rules, TimedRoute route) {
        int caregiver = route.caregiver();
        Breaks breaks = rules.breaks[caregiver];
        Task shift = rules.tasks[rules.destination(caregiver)];
        List<Spell> spells = new ArrayList<>(1);
        int fromLeg = 0;
        int firstBreak = 0;
        int opens = shift.open();
        for (int b = 0; b <= breaks.count(); b++) {
            boolean last = b == breaks.count();
            if (last || breaks.isTimeOff(b)) {
                int toLeg = last ? route.visits().length : route.visitsBefore(rules, b);
                boolean pinned = firstBreak == 0 && rules.isOut(caregiver, rules.origin(caregiver));
                int closes = last || toLeg == fromLeg
                        ? shift.close()
                        : Math.min(shift.close(), breaks.task(b).open());
                if (toLeg > fromLeg || pinned || (last && spells.isEmpty())) {
                    spells.add(new Spell(fromLeg, toLeg, firstBreak, b, opens, closes, spells.isEmpty(), pinned));
                }
                fromLeg = toLeg;
                firstBreak = b + 1;
                opens = last
                        ? opens
                        : Math.max(opens, breaks.task(b).open() + breaks.task(b).duration());
            }
        }
        return spells;
    }

    /** The bits of its breaks. */
    int breaks() {
        return (1 << endBreak) - (1 << firstBreak);
    }

    /** Where the leg that leaves a position of the route begins, as far as it lies in this spell. */
    int from(Rules rules, TimedRoute route, int leg) {
        return leg > fromLeg || first ? route.stop(rules, leg) : rules.destination(route.caregiver());
    }

    int to(Rules rules, TimedRoute route, int leg) {
        return leg < toLeg ? route.stop(rules, leg + 1) : rules.destination(route.caregiver());
    }

    int travel(Rules rules, TimedRoute route, int leg) {
        return rules.leg(route.caregiver(), from(rules, route, leg), to(rules, route, leg));
    }

    /** How long the visit lasts that the leg leaves, if it leaves one. */
    int stay(Rules rules, TimedRoute route, int leg) {
        return rules.tasks[from(rules, route, leg)].duration();
    }
}
