package org.homerounds.engine.search;

import org.homerounds.engine.core.Carer;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.Task;

/** Which of the removed visits go back in first. Those of equal rank go in at random. */
enum Order {
    RANDOM,
    HARDEST,
    FARTHEST,
    NEAREST,
    NARROWEST,
    EARLIEST,
    LATEST;

    private static final long BEYOND_ANY_BULK = 2L * Integer.MAX_VALUE;

    /** The lowest goes first. For a visit that somebody may make. */
    long rank(Instance instance, int visit) {
        Task task = instance.tasks[visit];
        return switch (this) {
            case RANDOM -> 0;
            case HARDEST -> bySmallestTeamThenBulk(task);
            case FARTHEST -> -wayOut(instance, visit);
            case NEAREST -> wayOut(instance, visit);
            case NARROWEST -> task.close() - task.open();
            case EARLIEST -> task.open();
            case LATEST -> -task.close();
        };
    }

    private static long bySmallestTeamThenBulk(Task task) {
        return task.team().length * BEYOND_ANY_BULK - task.load() - task.duration();
    }

    private static int wayOut(Instance instance, int visit) {
        Carer carer = instance.carers[instance.tasks[visit].team()[0]];
        return instance.legs[carer.legs()].from()[carer.origin()][visit];
    }
}
