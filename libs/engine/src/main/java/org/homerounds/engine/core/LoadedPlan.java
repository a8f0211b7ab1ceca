package org.homerounds.engine.core;

import java.util.List;
import java.util.Optional;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Stop;

/** A feasible plan held for questions. None of them changes it. */
public interface LoadedPlan {
    Solution solution();

    /** From START to END; empty for a caregiver with no visits. */
    List<Stop> timetable(int caregiver);

    /** Whether an unvisited visit could be inserted, at whatever cost. */
    boolean fits(int visit);

    /** The plan with an unvisited visit, and any that it needs, inserted at the least cost by one of {@code team}. */
    Optional<Solution> with(int visit, int[] team);
}
