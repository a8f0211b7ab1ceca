package org.homerounds.model.plan;

/**
 * A plan's cost by its causes, each in seconds of travel. Each counts as far as its weights say.
 *
 * @param unvisited the penalties, weighted by priority
 * @param lateness starts past a preferred latest start
 * @param wishes for caregivers, languages and genders that are not met
 * @param unfamiliar visits by strangers
 * @param load grows with the square of each caregiver's busy time
 * @param risk starts that leave too little slack
 * @param waiting time at work that goes to no travel, visit or break
 * @param unusual visits by other caregivers, or at other times, than their usual ones
 */
public record CostParts(
        long travel,
        long unvisited,
        long lateness,
        long overtime,
        long wishes,
        long unfamiliar,
        long load,
        long risk,
        long waiting,
        long unusual) {
    /** With no cost of waiting, or of the unusual. */
    public CostParts(
            long travel,
            long unvisited,
            long lateness,
            long overtime,
            long wishes,
            long unfamiliar,
            long load,
            long risk) {
        this(travel, unvisited, lateness, overtime, wishes, unfamiliar, load, risk, 0, 0);
    }

    public long sum() {
        return travel + unvisited + lateness + overtime + wishes + unfamiliar + load + risk + waiting + unusual;
    }
}
