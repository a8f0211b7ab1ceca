package org.homerounds.engine;

import static java.util.Objects.requireNonNullElse;

import java.util.List;

/**
 * Visits to share among caregivers at the least cost. All times are whole numbers in one unit of the caller's choice,
 * and all costs are in units of travel. The cost is the sum of travel, the penalties of the unvisited, lateness,
 * overtime, surcharges and the two terms weighted here.
 *
 * @param travel one for each mode of travel
 * @param worstLatenessRate the cost of each unit by which the latest of all visits is past its due time
 * @param evenness the weight of an even load. Each caregiver adds {@code round(evenness * busy * busy / shift)}, where
 *     busy is their travel and visits together, and shift is the time from their start to their end, at least 1.
 */
public record Problem(
        List<TravelTimes> travel,
        List<Caregiver> caregivers,
        List<Visit> visits,
        List<Tie> ties,
        double worstLatenessRate,
        double evenness) {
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
        Bounds.rate("The rate of the worst lateness", worstLatenessRate);
        Bounds.rate("The weight of evenness", evenness);
    }

    public Problem(List<TravelTimes> travel, List<Caregiver> caregivers, List<Visit> visits) {
        this(travel, caregivers, visits, List.of(), 0, 0);
    }

    public Problem withTies(List<Tie> bound) {
        return new Problem(travel, caregivers, visits, bound, worstLatenessRate, evenness);
    }

    public Problem withWorstLatenessRate(double rate) {
        return new Problem(travel, caregivers, visits, ties, rate, evenness);
    }

    public Problem withEvenness(double weight) {
        return new Problem(travel, caregivers, visits, ties, worstLatenessRate, weight);
    }

    /**
     * Whether it keeps to the base rules: no ties, no cost but travel and penalties, and at most one break each, always
     * owed. Such a problem is searched several times as fast, and only such a one by the paper's algorithms.
     */
    public boolean isPlain() {
        return ties.isEmpty()
                && evenness == 0
                && visits.stream().allMatch(visit -> visit.due() == null && visit.surcharge() == null)
                && caregivers.stream()
                        .allMatch(caregiver -> caregiver.overtime() == null
                                && caregiver.breaks().size() <= 1
                                && caregiver.breaks().stream().noneMatch(Break::onlyIfStillOut));
    }
}
