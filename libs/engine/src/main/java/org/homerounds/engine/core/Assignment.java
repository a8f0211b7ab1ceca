package org.homerounds.engine.core;

/** Each caregiver's visits in order, and the cost of that: travel, and the penalties of all the other visits. */
public record Assignment(int[][] visits, long cost) {
    /** This one on a tie. */
    public Assignment orBetter(Assignment other) {
        return other.cost < cost ? other : this;
    }
}
