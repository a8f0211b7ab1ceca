package org.homerounds.engine.search;

/** A way of taking part of a plan apart. */
interface Ruin {
    /** Provisionally removes visits in the surroundings of {@code seed}, which may itself be unvisited. */
    void apply(int seed);
}
