package org.homerounds.engine.schedule;

import static org.homerounds.engine.core.Times.TOO_LATE;

import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.engine.Break;
import org.homerounds.engine.Caregiver;
import org.homerounds.engine.Stretch;
import org.homerounds.engine.core.Task;
import org.homerounds.engine.core.Times;
import org.jspecify.annotations.Nullable;

/** One caregiver's breaks. Each lies on a leg, at one end or the other; those of one leg are a set of bits. */
public final class Breaks {
    /** Null if they may work for any time on end. */
    final @Nullable Stretch stretch;

    /** The bits of those that are time off. */
    final int timeOff;

    /** The bits of those that are taken if needed. Such a one is on no leg unless it is taken. */
    final int optional;

    private final Task[] tasks;

    /** A caregiver who finishes by this time owes neither this break nor any later one of its part of the shift. */
    private final int[] excusedUntil;

    Breaks(Caregiver caregiver) {
        List<Break> breaks = caregiver.breaks();
        stretch = caregiver.stretch();
        timeOff = bits(breaks, Break.Kind.TIME_OFF);
        optional = bits(breaks, Break.Kind.IF_NEEDED);
        tasks = breaks.stream()
                .map(rest -> Task.activity(rest.start().earliest(), rest.start().latest(), rest.duration()))
                .toArray(Task[]::new);
        excusedUntil = new int[tasks.length];
        int until = Times.LIMIT;
        for (int b = tasks.length - 1; b >= 0; b--) {
            until = switch (breaks.get(b).kind()) {
                case ALWAYS -> TOO_LATE;
                case IF_STILL_OUT -> Math.min(until, tasks[b].close());
                case IF_NEEDED -> until;
                case TIME_OFF -> Times.LIMIT;
            };
            excusedUntil[b] = breaks.get(b).onlyIfStillOut() ? until : TOO_LATE;
        }
    }

    private static int bits(List<Break> breaks, Break.Kind kind) {
        return IntStream.range(0, breaks.size())
                .filter(b -> breaks.get(b).kind() == kind)
                .map(b -> 1 << b)
                .sum();
    }

    /** Whether time off or a limit on the stretch of work is among them, so that only a whole timetable tells a route's cost. */
    public boolean needTimetable() {
        return timeOff != 0 || stretch != null;
    }

    public boolean hasTimeOff() {
        return timeOff != 0;
    }

    boolean isTimeOff(int index) {
        return (timeOff & 1 << index) != 0;
    }

    boolean isOptional(int index) {
        return (optional & 1 << index) != 0;
    }

    /** Whether it ends a stretch of work. */
    boolean isRest(int index) {
        return stretch != null && (isOptional(index) || isTimeOff(index) || tasks[index].duration() >= stretch.rest());
    }

    /** Those of a leg that come before its time off; all, if it has none. */
    int beforeTimeOff(int set) {
        return set & (Integer.lowestOneBit(set & timeOff) - 1);
    }

    /** Those that come after it; all, if it has none. */
    int afterTimeOff(int set) {
        return (set & timeOff) == 0 ? set : set & -(Integer.highestOneBit(set & timeOff) << 1);
    }

    public int count() {
        return tasks.length;
    }

    Task task(int index) {
        return tasks[index];
    }

    /** {@link Times#TOO_LATE} for one that no finish excuses. */
    int excusedUntil(int index) {
        return excusedUntil[index];
    }

    public boolean isExcused(int index, int finish) {
        return finish <= excusedUntil[index];
    }

    /**
     * The earliest moment at the far end of a leg with these breaks over; {@link Times#NEVER} or more if one is missed.
     * Across time off it errs low, and {@link WayHome} is exact.
     */
    int arrival(int set, int departure, int leg, boolean lastLeg) {
        int here = departure;
        int there = departure + leg;
        for (int left = set; left != 0; left &= left - 1) {
            int b = Integer.numberOfTrailingZeros(left);
            if (lastLeg && isExcused(b, there)) {
                break;
            }
            if (isTimeOff(b)) {
                if (lastLeg) {
                    return there > tasks[b].open() ? Times.NEVER : there;
                }
                here = tasks[b].open();
                there = here;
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
        for (int left = set; left != 0; left &= left - 1) {
            if (isExcused(Integer.numberOfTrailingZeros(left), finish)) {
                return set & (Integer.lowestOneBit(left) - 1);
            }
        }
        return set;
    }

    /** Whether one who works in its part of the shift takes it, whenever they finish. */
    boolean isAlwaysOwed(int index) {
        return excusedUntil[index] == TOO_LATE && !isOptional(index) && !isTimeOff(index);
    }

    /** How long the breaks last that everyone with visits takes. */
    int alwaysOwed() {
        return timeOff != 0 ? 0 : duration(owed(((1 << tasks.length) - 1) & ~optional, -Times.LIMIT));
    }

    int duration(int set) {
        int duration = 0;
        for (int left = set; left != 0; left &= left - 1) {
            duration += tasks[Integer.numberOfTrailingZeros(left)].duration();
        }
        return duration;
    }
}
