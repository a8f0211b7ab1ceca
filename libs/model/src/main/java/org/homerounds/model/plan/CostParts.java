package org.homerounds.model.plan;

/**
 * A plan's cost by its causes, each in seconds of travel.
 *
 * @param unvisited the penalties, weighted by priority
 * @param lateness starts past a preferred latest start
 * @param wishes for caregivers, languages and genders that are not met
 * @param unfamiliar visits by strangers, under the preset for familiar faces
 * @param load grows with the square of each caregiver's busy time, under the preset for an even load
 * @param risk starts that leave too little slack, under the cautious preset
 */
public record CostParts(
        long travel, long unvisited, long lateness, long overtime, long wishes, long unfamiliar, long load, long risk) {

    public long sum() {
        return travel + unvisited + lateness + overtime + wishes + unfamiliar + load + risk;
    }
}
