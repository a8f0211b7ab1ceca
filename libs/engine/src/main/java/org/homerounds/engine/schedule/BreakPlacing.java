package org.homerounds.engine.schedule;

import static org.homerounds.engine.core.Times.NEVER;
import static org.homerounds.engine.core.Times.TOO_LATE;

import java.util.Arrays;
import org.homerounds.engine.Caregiver;

/** Places a route's breaks so that it ends soonest, given where the visits tied to it stand: dynamic programming. */
public final class BreakPlacing {
    private final EarliestStarts timing;
    private final Rounds rounds;
    private final Rules rules;

    /** By the number of breaks taken: the earliest departure from the stop in hand. */
    private final int[] leave = new int[Caregiver.MOST_BREAKS + 1];

    /** By stop and the number of breaks taken before it: how many of those were taken before the stop ahead of it. */
    private final byte[][] takenBefore;

    public BreakPlacing(EarliestStarts timing) {
        this.timing = timing;
        rounds = timing.rounds;
        rules = rounds.rules;
        takenBefore = new byte[rules.hasBreaks ? rules.tasks.length : 0][leave.length];
    }

    /** Leaves the breaks as they are if no places work. */
    public void place(int caregiver) {
        Breaks breaks = rules.breaks[caregiver];
        if (breaks.count() == 0 || rounds.size(caregiver) == 0) {
            return;
        }
        timing.needed.review(caregiver);
        Arrays.fill(leave, NEVER);
        int stop = rules.origin(caregiver);
        leave[0] = rounds.start(stop);
        for (; stop != rules.destination(caregiver); stop = rounds.next(stop)) {
            advance(caregiver, stop, rounds.next(stop));
        }
        int taken = breaks.count();
        for (; leave[breaks.count()] < NEVER && stop != rules.origin(caregiver); stop = rounds.previous(stop)) {
            int before = takenBefore[stop][taken];
            timing.setBreaks(rounds.previous(stop), between(breaks, before, taken));
            taken = before;
        }
    }

    /** Those that are taken if needed are left to {@link NeededBreaks}. */
    private static int between(Breaks breaks, int from, int to) {
        return ((1 << to) - (1 << from)) & ~breaks.optional;
    }

    private void advance(int caregiver, int from, int to) {
        Breaks breaks = rules.breaks[caregiver];

        int released = TOO_LATE;
        for (Link link : rules.links[to]) {
            int other = rounds.owner(link.partner());
            if (other != Rounds.NOBODY && other != caregiver) {
                released = Math.max(released, rounds.start(link.partner()) + rounds.before(to, link));
            }
        }
        for (int taken = breaks.count(); taken >= 0; taken--) {
            int earliest = NEVER;
            for (int before = 0; before <= taken; before++) {
                int arrival = leave[before] >= NEVER
                        ? NEVER
                        : WayHome.arrival(rules, caregiver, from, to, between(breaks, before, taken), leave[before]);
                if (arrival < earliest) {
                    earliest = arrival;
                    takenBefore[to][taken] = (byte) before;
                }
            }
            leave[taken] = rules.tasks[to].earliestEnd(Math.max(earliest, released));
        }
    }
}
