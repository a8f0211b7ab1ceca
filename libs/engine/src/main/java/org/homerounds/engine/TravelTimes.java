package org.homerounds.engine;

/** How long it takes to go between places, which are numbered as the caller likes. It is the cost of travel too. */
@FunctionalInterface
public interface TravelTimes {
    /** Negative where there is no way. Times may differ by direction, and a detour may be quicker. */
    int between(int from, int to);
}
