package org.homerounds.engine.schedule;

import static org.homerounds.engine.core.Times.TOO_LATE;

import java.util.List;
import org.homerounds.engine.Break;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.core.Times;

/** One caregiver's breaks. Each lies on a leg, at one end or the other; those of one leg are a set of bits. */
public final class Breaks {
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

    public int count() {
        return tasks.length;
    }

    Task task(int index) {
        return tasks[index];
    }

    /** {@link Times#TOO_LATE} for one that is always owed. */
    int excusedUntil(int index) {
        return excusedUntil[index];
    }

    public boolean isExcused(int index, int finish) {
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

    /** The mirror of {@link #arrival}: the latest moment to be free at the near end, with all of these breaks taken. */
    int departure(int set, int arrival, int leg) {
        int there = arrival;
        int here = arrival - leg;
        for (int left = set; left != 0; left &= ~Integer.highestOneBit(left)) {
            Task rest = tasks[Integer.numberOfTrailingZeros(Integer.highestOneBit(left))];
            there = rest.latestStart(there);
            here = Math.max(rest.latestStart(here), there - leg);
        }
        return here;
    }

    /** Those of the last leg's breaks that are taken by someone who finishes then. */
    int owed(int set, int finish) {
        int owed = set;
        for (int b = tasks.length - 1; b >= 0 && isExcused(b, finish); b--) {
            owed &= ~(1 << b);
        }
        return owed;
    }

    /** How long the breaks last that no finish excuses. */
    int alwaysOwed() {
        return duration(owed((1 << tasks.length) - 1, -Times.LIMIT));
    }

    int duration(int set) {
        int duration = 0;
        for (int left = set; left != 0; left &= left - 1) {
            duration += tasks[Integer.numberOfTrailingZeros(left)].duration();
        }
        return duration;
    }
}
