package org.homerounds.engine.week;

import java.util.HashMap;
import java.util.Map;
import org.homerounds.engine.core.Rng;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.schedule.BreakPlacing;
import org.homerounds.engine.schedule.Rounds;

/**
 * Two caregivers exchange what they do before the seed's time, from then on, or all day: on its day, or on every day on
 * which one of them makes it.
 */
final class Handover implements Ruin {
    private static final int NEIGHBOURS_ASKED = 20;

    private final Pending pending;
    private final Fabric fabric;
    private final Rng rng;
    private final boolean everyDay;
    private final Map<DayDraft, BreakPlacing> breaks = new HashMap<>();
    private final int[][] former;
    private final int[] dropped;
    private int droppedCount;

    Handover(Pending pending, boolean everyDay) {
        this.pending = pending;
        this.everyDay = everyDay;
        fabric = pending.fabric;
        rng = pending.rng;
        int most = pending.week.days.stream()
                .mapToInt(draft -> draft.rules.visits)
                .max()
                .orElse(0);
        former = new int[2][most];
        dropped = new int[most];
    }

    @Override
    public boolean apply(DayDraft draft, int seed) {
        int partner = draft.isMade(seed) ? partner(draft, seed) : Rounds.NOBODY;
        if (partner == Rounds.NOBODY || partner == draft.rounds.owner(seed)) {
            return false;
        }
        int one = fabric.caregiver[draft.day][draft.rounds.owner(seed)];
        int other = fabric.caregiver[draft.day][partner];
        int series = fabric.series[draft.day][seed];
        boolean heads = rng.oneIn(2);
        boolean tails = !heads || rng.oneIn(2);
        for (DayDraft day : pending.week.days) {
            int visit = fabric.indexOfSeries[day.day][series];
            int a = fabric.indexOfCaregiver[day.day][one];
            int b = fabric.indexOfCaregiver[day.day][other];
            if ((everyDay || day == draft)
                    && visit != Fabric.NONE
                    && a != Fabric.NONE
                    && b != Fabric.NONE
                    && day.rounds.owner(visit) == a
                    && !day.shares.isEmpty(b)) {
                exchange(pending.week.change(day.day), a, b, day.rounds.start(visit), heads, tails);
            }
        }
        return true;
    }

    private int partner(DayDraft draft, int seed) {
        int[] near = draft.rules.instance.neighbours[seed];
        int way = rng.below(4);
        return way == 0 && near.length > 0
                ? draft.rounds.owner(near[rng.below(Math.min(near.length, NEIGHBOURS_ASKED))])
                : pending.otherCaregiver(draft, seed, draft.rounds.start(seed), way > 1 && pending.week.faces.count());
    }

    private void exchange(DayDraft draft, int one, int other, int time, boolean heads, boolean tails) {
        int[] own = former[0];
        int[] theirs = former[1];
        int ownSize = draft.rounds.size(one);
        int theirSize = draft.rounds.size(other);
        int ownHead = takeAll(draft, one, time, own);
        int theirHead = takeAll(draft, other, time, theirs);
        boolean seam = heads != tails;
        droppedCount = 0;
        give(draft, heads ? other : one, own, 0, ownHead, false);
        give(draft, heads ? one : other, theirs, 0, theirHead, false);
        give(draft, tails ? other : one, own, ownHead, ownSize, seam && rng.oneIn(2));
        give(draft, tails ? one : other, theirs, theirHead, theirSize, seam && rng.oneIn(2));
        for (int i = 0; i < droppedCount; i++) {
            pending.drop(draft.day, dropped[i]);
        }
        BreakPlacing placing = breaks.computeIfAbsent(draft, unseen -> new BreakPlacing(draft.timing));
        placing.place(one);
        placing.place(other);
    }

    /** @return how many of them start before the time */
    private static int takeAll(DayDraft draft, int caregiver, int time, int[] visits) {
        int head = 0;
        for (int i = 0; draft.rounds.size(caregiver) > 0; i++) {
            visits[i] = draft.rounds.next(draft.rules.origin(caregiver));
            head += draft.rounds.start(visits[i]) < time ? 1 : 0;
            draft.timing.remove(visits[i]);
        }
        return head;
    }

    private void give(DayDraft draft, int caregiver, int[] visits, int from, int to, boolean dropsFirst) {
        for (int i = from; i < to; i++) {
            if (!(dropsFirst && i == from) && mayTake(draft, caregiver, visits[i])) {
                draft.timing.append(caregiver, visits[i]);
                draft.noteMoved(visits[i]);
            } else {
                dropped[droppedCount++] = visits[i];
            }
        }
    }

    private static boolean mayTake(DayDraft draft, int caregiver, int visit) {
        Task shift = draft.rules.tasks[draft.rules.origin(caregiver)];
        return draft.rules.instance.allows(caregiver, visit)
                && draft.rules.tasks[visit].earliestEnd(shift.open()) <= shift.close()
                && draft.rounds.hasRoom(caregiver, visit)
                && draft.rounds.suitsTies(caregiver, visit);
    }
}
