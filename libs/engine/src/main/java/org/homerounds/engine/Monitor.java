package org.homerounds.engine;

import java.time.Duration;

/** Follows a search, and may stop it. Its methods are called from any of the search's threads, and must be quick. */
public interface Monitor {
    Monitor NONE = new Monitor() {};

    /** The search holds a better plan than it has reported before. Calls never overlap. */
    default void improved(long cost, Duration elapsed) {}

    /** Asked every few milliseconds. Once true, the search returns the best that it has. */
    default boolean shouldStop() {
        return false;
    }
}
