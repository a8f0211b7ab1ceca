package org.homerounds.engine.core;

import java.util.Optional;
import org.homerounds.engine.Solution;

/** A feasible plan held for questions. None of them changes it. */
public interface LoadedPlan {
    Solution solution();

    /** Whether an unvisited visit could be inserted, at whatever cost. */
    boolean fits(int visit);

    /** The plan with an unvisited visit, and any that it needs, inserted at the least cost by one of {@code team}. */
    Optional<Solution> with(int visit, int[] team);

    /** Each caregiver's visits with an unvisited one inserted, if that costs no more than the penalties that it saves. */
    Optional<int[][]> ordersWorthHaving(int visit);
}
