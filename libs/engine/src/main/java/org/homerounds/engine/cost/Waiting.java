package org.homerounds.engine.cost;

import java.util.Arrays;
import java.util.List;
import org.homerounds.engine.Caregiver;

/**
 * The time from a route's start to its end that is spent on no travel, visit or break.
 *
 * <p>Taking a visit out of a route leaves a hole, so a search must pass through routes that wait past their cap. Such a
 * route is therefore priced, above any penalty, and not refused.
 */
public final class Waiting {
    /** What a route costs, at least, that waits past its cap. */
    public static final long PAST_THE_CAP = 1L << 44;

    private final double rate;
    private final int[] caps;
    private final boolean counts;

    public Waiting(double rate, List<Caregiver> caregivers) {
        this.rate = rate;
        caps = caregivers.stream().mapToInt(Caregiver::maxWaiting).toArray();
        counts = rate > 0 || Arrays.stream(caps).anyMatch(cap -> cap < Integer.MAX_VALUE);
    }

    /** Whether it has a price, or anybody has a cap. */
    public boolean counts() {
        return counts;
    }

    public double rate() {
        return rate;
    }

    public int cap(int caregiver) {
        return caps[caregiver];
    }

    public long cost(int caregiver, long waited) {
        return Math.round(rate * (double) waited) + (waited > caps[caregiver] ? PAST_THE_CAP : 0);
    }

    /** The most that a plan saves if a visit takes the place of waiting, less what the way there costs. */
    public long relief(int duration, double detour) {
        return (long) Math.ceil(rate * duration + Math.max(0, rate - 1) * detour);
    }
}
