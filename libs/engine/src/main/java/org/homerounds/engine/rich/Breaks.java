package org.homerounds.engine.rich;

import static org.homerounds.engine.core.Times.TOO_LATE;

import java.util.List;
import org.homerounds.engine.Break;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.core.Times;

/** One caregiver's breaks. Each lies on a leg, at one end or the other; those of one leg are a set of bits. */
final class Breaks {
    private final Task[] tasks;

    /** A caregiver who finishes by this time owes neither this break nor any later one. */
    private final int[] excusedUntil;

    Breaks(List<Break> breaks) {
        tasks = breaks.stream()
                .map(rest -> Task.activity(rest.start().earliest(), rest.start().latest(), rest.duration()))
                .toArray(Task[]::new);
        excusedUntil = new int[tasks.length];
        int until = Times.LIMIT;
        for (int b = tasks.length - 1; b >= 0; b--) {
            until = breaks.get(b).onlyIfStillOut() ? Math.min(until, tasks[b].close()) : TOO_LATE;
            excusedUntil[b] = until;
        }
    }

    int count() {
        return tasks.length;
    }

    Task task(int index) {
        return tasks[index];
    }

    boolean isExcused(int index, int finish) {
        return finish <= excusedUntil[index];
    }

    /** The earliest moment at the far end of a leg with these breaks over; {@link Times#NEVER} or more if one is missed. */
    int arrival(int set, int departure, int leg, boolean lastLeg) {
        int here = departure;
        int there = departure + leg;
        for (int left = set; left != 0; left &= left - 1) {
            int b = Integer.numberOfTrailingZeros(left);
            if (lastLeg && isExcused(b, there)) {
                break;
            }
            here = tasks[b].earliestEnd(here);
            there = Math.min(tasks[b].earliestEnd(there), here + leg);
        }
        return there;
    }
}
