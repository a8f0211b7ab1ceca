package org.homerounds.engine.rich.ruin;

/** A way of taking part of a plan with rich rules apart. It leaves the times to be settled. */
public interface Ruin {
    /** @param seed the visit to work around, which may be unvisited */
    void apply(int seed);
}
