package org.homerounds.model.plan;

/**
 * A plan's cost by its causes, each in seconds of travel. The last four count as far as its preset weighs them.
 *
 * @param unvisited the penalties, weighted by priority
 * @param lateness starts past a preferred latest start
 * @param wishes for caregivers, languages and genders that are not met
 * @param unfamiliar visits by strangers
 * @param load grows with the square of each caregiver's busy time
 * @param risk starts that leave too little slack
 * @param waiting time at work that goes to no travel, visit or break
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
        long waiting) {
    /** With no cost of waiting. */
    public CostParts(
            long travel,
            long unvisited,
            long lateness,
            long overtime,
            long wishes,
            long unfamiliar,
            long load,
            long risk) {
        this(travel, unvisited, lateness, overtime, wishes, unfamiliar, load, risk, 0);
    }

    public long sum() {
        return travel + unvisited + lateness + overtime + wishes + unfamiliar + load + risk + waiting;
    }
}
