package org.homerounds.engine.cost;

import java.util.Arrays;
import java.util.List;
import org.homerounds.engine.Target;
import org.homerounds.engine.Visit;
import org.homerounds.engine.core.Times;

/** A visit's start before its target. */
public final class Earliness {
    private final int[] times;
    private final double[] rates;
    private final boolean counts;

    public Earliness(List<Visit> visits) {
        times = new int[visits.size()];
        rates = new double[visits.size()];
        for (int v = 0; v < times.length; v++) {
            Target target = visits.get(v).target();
            rates[v] = target == null ? 0 : target.earlyRate();
            times[v] = target == null || rates[v] == 0 ? -Times.LIMIT : target.earliest();
        }
        counts = Arrays.stream(rates).anyMatch(rate -> rate > 0);
    }

    public boolean counts() {
        return counts;
    }

    /** From when a start is not early. */
    public int time(int visit) {
        return times[visit];
    }

    public double rate(int visit) {
        return rates[visit];
    }

    public long cost(int visit, int start) {
        return start < times[visit] ? Math.round(rates[visit] * (times[visit] - start)) : 0;
    }
}
