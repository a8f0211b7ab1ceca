package org.homerounds.engine;

/**
 * The weights of the costs that belong to no one visit or caregiver, in units of travel. Start from {@link #NONE}.
 *
 * @param waiting for each unit of time, from a route's start to its end, that is spent on no travel, visit or break
 * @param worstLateness for each unit by which the latest of all visits is past its due time
 * @param evenness each caregiver adds {@code round(evenness * busy * busy / shift)}, where busy is their travel and
 *     visits together, and shift is the time from their start to their end less time off, at least 1
 * @param worstIdleness for each unit of the most time that any caregiver's shift, and their overtime if they work any,
 *     leaves over from travel, visits and breaks. One with no visits is idle throughout.
 */
public record Objective(double waiting, double worstLateness, double evenness, double worstIdleness) {
    /** None of them counts. */
    public static final Objective NONE = new Objective(0, 0, 0, 0);

    public Objective {
        Bounds.rate("The rate of waiting", waiting);
        Bounds.rate("The rate of the worst lateness", worstLateness);
        Bounds.rate("The weight of evenness", evenness);
        Bounds.rate("The rate of the worst idleness", worstIdleness);
    }

    public Objective withWaiting(double rate) {
        return new Objective(rate, worstLateness, evenness, worstIdleness);
    }

    public Objective withWorstLateness(double rate) {
        return new Objective(waiting, rate, evenness, worstIdleness);
    }

    public Objective withEvenness(double weight) {
        return new Objective(waiting, worstLateness, weight, worstIdleness);
    }

    public Objective withWorstIdleness(double rate) {
        return new Objective(waiting, worstLateness, evenness, rate);
    }
}
