package org.homerounds.engine;

import java.util.List;

/**
 * Given orders with their times.
 *
 * @param timetables for each caregiver, from START to END. One with no visits has none, unless they are under way.
 * @param breaches none if the times keep every limit
 */
public record TimedOrders(List<List<Stop>> timetables, List<Breach> breaches) {
    public TimedOrders {
        timetables = timetables.stream().map(List::copyOf).toList();
        breaches = List.copyOf(breaches);
    }
}
