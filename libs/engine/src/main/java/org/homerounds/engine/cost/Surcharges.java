package org.homerounds.engine.cost;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.homerounds.engine.Visit;
import org.jspecify.annotations.Nullable;

/** What it costs that one caregiver makes a visit, and not another. */
public final class Surcharges {
    private final @Nullable IntUnaryOperator[] byVisit;

    public Surcharges(List<Visit> visits) {
        byVisit = visits.stream().map(Visit::surcharge).toArray(IntUnaryOperator[]::new);
    }

    public boolean applyTo(int visit) {
        return byVisit[visit] != null;
    }

    public int cost(int visit, int caregiver) {
        IntUnaryOperator surcharge = byVisit[visit];
        return surcharge == null ? 0 : surcharge.applyAsInt(caregiver);
    }
}
