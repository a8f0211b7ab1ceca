package org.homerounds.engine;

import java.util.List;

/**
 * The times that people have been told, which new ones should stay near.
 *
 * @param timetables for each caregiver; only the visits and breaks count, and a visit only while it stays with them
 * @param rate what each unit of time costs by which a visit moves, in units of travel, beyond any waiting that this
 *     saves. At 0, moving is free.
 */
public record FormerTimes(List<List<Stop>> timetables, double rate) {
    /** Nobody has been told any. */
    public static final FormerTimes NONE = new FormerTimes(List.of(), 0);

    public FormerTimes {
        Bounds.rate("The rate of moving a former time", rate);
        timetables = timetables.stream().map(List::copyOf).toList();
    }
}
