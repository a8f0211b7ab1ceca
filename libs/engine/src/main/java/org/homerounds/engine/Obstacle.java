package org.homerounds.engine;

/** What keeps a visit out of a plan. */
public enum Obstacle {
    /** No caregiver may make it. */
    NOBODY_ALLOWED,
    /** None of those who may has a way there and on. */
    NO_WAY,
    /** Its load alone is too much for all of them. */
    OVER_CAPACITY,
    /** None of them could make it in time, even with nothing else to do. */
    OUT_OF_HOURS,
    /** It could be made alone, but not together with the visits that it needs. */
    TIED,
    /** It fits, but its detour is longer than its penalty. */
    NOT_WORTH_THE_TRIP,
    /** It could be made, but not beside the visits that are. */
    CROWDED_OUT
}
