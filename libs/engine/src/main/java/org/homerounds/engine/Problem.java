package org.homerounds.engine;

import static java.util.Objects.requireNonNullElse;

import java.util.List;

/**
 * Visits to share among caregivers at the least cost. All times are whole numbers in one unit of the caller's choice,
 * and all costs are in units of travel. The cost is the sum of travel, the penalties of the unvisited, lateness,
 * overtime, surcharges and the terms of the objective.
 *
 * @param travel one for each mode of travel
 */
public record Problem(
        List<TravelTimes> travel, List<Caregiver> caregivers, List<Visit> visits, List<Tie> ties, Objective objective) {
    public Problem {
        travel = List.copyOf(travel);
        caregivers = List.copyOf(caregivers);
        visits = List.copyOf(visits);
        ties = List.copyOf(ties);
        for (Caregiver caregiver : caregivers) {
            Bounds.within("A caregiver's mode", caregiver.mode(), 0, travel.size() - 1);
        }
        for (Visit visit : visits) {
            for (int caregiver : requireNonNullElse(visit.caregivers(), List.<Integer>of())) {
                Bounds.within("A visit's caregiver", caregiver, 0, caregivers.size() - 1);
            }
        }
        for (Tie tie : ties) {
            Bounds.within("A tie's first visit", tie.first(), 0, visits.size() - 1);
            Bounds.within("A tie's second visit", tie.second(), 0, visits.size() - 1);
        }
    }

    /** With no cost on waiting. */
    public Problem(
            List<TravelTimes> travel,
            List<Caregiver> caregivers,
            List<Visit> visits,
            List<Tie> ties,
            double worstLatenessRate,
            double evenness) {
        this(
                travel,
                caregivers,
                visits,
                ties,
                Objective.NONE.withWorstLateness(worstLatenessRate).withEvenness(evenness));
    }

    public Problem(List<TravelTimes> travel, List<Caregiver> caregivers, List<Visit> visits) {
        this(travel, caregivers, visits, List.of(), Objective.NONE);
    }

    public double worstLatenessRate() {
        return objective.worstLateness();
    }

    public double evenness() {
        return objective.evenness();
    }

    public Problem withObjective(Objective weights) {
        return new Problem(travel, caregivers, visits, ties, weights);
    }

    public Problem withVisits(List<Visit> others) {
        return new Problem(travel, caregivers, others, ties, objective);
    }

    public Problem withTies(List<Tie> bound) {
        return new Problem(travel, caregivers, visits, bound, objective);
    }

    public Problem withWorstLatenessRate(double rate) {
        return withObjective(objective.withWorstLateness(rate));
    }

    public Problem withEvenness(double weight) {
        return withObjective(objective.withEvenness(weight));
    }

    /**
     * Whether it keeps to the base rules: no ties, no cost but travel and penalties, no caps, and at most one
     * break each, always owed. Such a problem is searched several times as fast, and only such a one by the paper's
     * algorithms.
     */
    public boolean isPlain() {
        return ties.isEmpty()
                && objective.waiting() == 0
                && objective.evenness() == 0
                && objective.worstIdleness() == 0
                && visits.stream()
                        .allMatch(visit -> visit.due() == null
                                && visit.surcharge() == null
                                && visit.target() == null
                                && visit.windows().stream().allMatch(window -> window.due() == null))
                && caregivers.stream()
                        .allMatch(caregiver -> caregiver.overtime() == null
                                && caregiver.maxWaiting() == Integer.MAX_VALUE
                                && caregiver.maxWork() == Integer.MAX_VALUE
                                && caregiver.breaks().size() <= 1
                                && caregiver.stretch() == null
                                && caregiver.breaks().stream().allMatch(rest -> rest.kind() == Break.Kind.ALWAYS));
    }
}
