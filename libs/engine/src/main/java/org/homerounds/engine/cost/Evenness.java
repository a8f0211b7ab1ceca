package org.homerounds.engine.cost;

import java.util.List;
import org.homerounds.engine.Caregiver;

/** The square of each caregiver's busy time over their shift, whose sum is least when all are busy for a like share. */
public final class Evenness {
    private final double weight;
    private final double[] shifts;

    public Evenness(double weight, List<Caregiver> caregivers) {
        this.weight = weight;
        shifts = caregivers.stream()
                .mapToDouble(caregiver -> Math.max(1, caregiver.end() - caregiver.start() - caregiver.timeOff()))
                .toArray();
    }

    public boolean counts() {
        return weight > 0;
    }

    /** A leg that cannot be travelled may be part of {@code busy} for a while, so it is capped to keep the sums exact. */
    public long cost(int caregiver, long busy) {
        return weight == 0 ? 0 : weighed(caregiver, busy);
    }

    private long weighed(int caregiver, long busy) {
        double capped = (double) busy < shifts[caregiver] ? (double) busy : shifts[caregiver];
        return Math.round(weight * capped * capped / shifts[caregiver]);
    }
}
