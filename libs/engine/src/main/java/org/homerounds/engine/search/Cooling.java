package org.homerounds.engine.search;

import org.homerounds.engine.core.Routes;

/** A temperature that falls geometrically. Both ends are in mean legs of the plan, so that no unit matters. */
public record Cooling(double first, double last) {
    double at(double share, Routes plan) {
        return meanLeg(plan) * at(share);
    }

    /** In mean legs. */
    public double at(double share) {
        return first * StrictMath.pow(last / first, share);
    }

    static double meanLeg(Routes plan) {
        return Math.max(1, (double) plan.travel() / Math.max(1, plan.visited()));
    }
}
