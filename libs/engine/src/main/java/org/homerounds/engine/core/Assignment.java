package org.homerounds.engine.core;

import java.util.Arrays;
import java.util.List;

/** Each caregiver's visits in order, and the cost of that: travel, and the penalties of all the other visits. */
public record Assignment(int[][] visits, long cost) {
    public List<List<Integer>> lists() {
        return Arrays.stream(visits)
                .map(route -> Arrays.stream(route).boxed().toList())
                .toList();
    }

    /** This one on a tie. */
    public Assignment orBetter(Assignment other) {
        return other.cost < cost ? other : this;
    }
}
