package org.homerounds.engine;

import org.homerounds.engine.core.Times;

/**
 * When a visit had best start, such as about its usual time. It costs beside any due time, and is no part of the worst
 * lateness.
 *
 * @param earlyRate the cost of each unit of time before {@code earliest}, in units of travel
 * @param lateRate the same past {@code latest}
 */
public record Target(int earliest, int latest, double earlyRate, double lateRate) {
    public Target {
        Bounds.time("A target's earliest start", earliest);
        Bounds.within("A target's latest start", latest, earliest, Times.LIMIT);
        Bounds.rate("The rate of starting before a target", earlyRate);
        Bounds.rate("The rate of starting after a target", lateRate);
    }

    /** Free within {@code leeway} of the time, and as dear on either side. */
    public static Target around(int time, int leeway, double rate) {
        return new Target(time - leeway, time + leeway, rate, rate);
    }
}
