package org.homerounds.engine.cost;

import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.engine.Caregiver;

/**
 * The most time that any caregiver's paid hours leave over from travel, visits and breaks.
 *
 * <p>A search that saw only the worst would gain nothing from helping one of two who are equally idle. So it follows a
 * smooth maximum: the logarithm of a sum of exponentials, to which each caregiver adds a {@link #share}.
 */
public final class WorstIdleness {
    /** How far below the worst another's idleness still counts, as a part of the longest shift. */
    private static final double SOFTNESS = 1.0 / 250;

    private final double rate;
    private final int[] starts;
    private final int[] ends;
    private final double softness;

    public WorstIdleness(double rate, List<Caregiver> caregivers) {
        this.rate = rate;
        starts =
                caregivers.stream().mapToInt(own -> own.start() + own.timeOff()).toArray();
        ends = caregivers.stream()
                .mapToInt(own -> own.overtime() == null
                        ? own.end()
                        : Math.min(own.end(), own.overtime().time()))
                .toArray();
        softness = SOFTNESS
                * IntStream.range(0, starts.length)
                        .map(c -> ends[c] - starts[c])
                        .reduce(1, Math::max);
    }

    public boolean counts() {
        return rate > 0;
    }

    public double rate() {
        return rate;
    }

    /** Put off by their time off, which is not paid. */
    public int shiftStart(int caregiver) {
        return starts[caregiver];
    }

    /** @param occupied travel, visits and breaks together */
    public long idleness(int caregiver, int finish, long occupied) {
        return Math.max(0, (long) Math.max(ends[caregiver], finish) - starts[caregiver] - occupied);
    }

    public long cost(long idleness) {
        return Math.round(rate * (double) idleness);
    }

    /** About the most that one visit takes off a plan whose idleness is spread well already. */
    public long relief() {
        return Math.round(2 * rate * softness);
    }

    public double share(long idleness) {
        return StrictMath.exp(Math.min(2 / SOFTNESS, (double) idleness / softness));
    }

    /** A little above the cost of the worst of those whose shares these are, and more so the more are as idle. */
    public long smoothCost(double shares) {
        return Math.round(rate * softness * StrictMath.log(Math.max(1, shares)));
    }
}
