package org.homerounds.model.week;

import java.util.List;
import org.homerounds.model.work.Schedule;

/**
 * The answer to a {@link WeekWorkload}, in the same numbers. On the days chosen for a movable visit it is made or left
 * out, and on the others it is neither.
 */
public record WeekSchedule(List<Schedule> days) {
    public WeekSchedule {
        days = List.copyOf(days);
    }
}
