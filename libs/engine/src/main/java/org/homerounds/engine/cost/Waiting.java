package org.homerounds.engine.cost;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.homerounds.engine.Caregiver;

/**
 * The time from a route's start to its end that is spent on no travel, visit or break. A cap on work
 * is a cap on waiting too: it allows what travel and visits leave of it.
 *
 * <p>Taking a visit out of a route leaves a hole, so a search must pass through routes that wait past their cap. Such a
 * route is therefore priced, above any penalty, and not refused.
 */
public final class Waiting {
    /** What a route costs, at least, that waits past its cap. */
    public static final long PAST_THE_CAP = 1L << 44;

    private final double rate;
    private final int[] caps;
    private final int[] workCaps;
    private final boolean counts;

    public Waiting(double rate, List<Caregiver> caregivers) {
        this.rate = rate;
        caps = caregivers.stream().mapToInt(Caregiver::maxWaiting).toArray();
        workCaps = caregivers.stream().mapToInt(Caregiver::maxWork).toArray();
        counts = rate > 0
                || caregivers.stream().anyMatch(caregiver -> caregiver.stretch() != null)
                || Stream.of(caps, workCaps).flatMapToInt(Arrays::stream).anyMatch(cap -> cap < Integer.MAX_VALUE);
    }

    /** Whether it has a price, or anybody has a cap or a limit on their stretch of work, which is priced alike. */
    public boolean counts() {
        return counts;
    }

    /** For a search with rules of its own that moves hours between days. It holds only where waiting {@link #counts}. */
    public void capWork(int caregiver, int most) {
        workCaps[caregiver] = most;
    }

    public double rate() {
        return rate;
    }

    /** Negative if {@code busy}, their travel and visits together, is more than they may work. */
    public long cap(int caregiver, long busy) {
        return Math.min(caps[caregiver], workCaps[caregiver] - busy);
    }

    public long cost(int caregiver, long busy, long waited) {
        return Math.round(rate * (double) waited) + (waited > cap(caregiver, busy) ? PAST_THE_CAP : 0);
    }

    /** The most that a plan saves if a visit takes the place of waiting, less what the way there costs. */
    public long relief(int duration, double detour) {
        return (long) Math.ceil(rate * duration + Math.max(0, rate - 1) * detour);
    }
}
