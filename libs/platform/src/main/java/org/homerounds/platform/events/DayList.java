package org.homerounds.platform.events;

import org.homerounds.model.travel.Sites;
import org.homerounds.model.week.WeekWorkload;
import org.homerounds.model.work.Workload;
import org.jspecify.annotations.Nullable;

/**
 * Asks matrix-service to measure a day or a week, and start its searches.
 *
 * @param workload null for a week
 * @param week null for a day
 * @param travelGiven whether the day brings its own matrix, which is then fetched from intake-service
 */
public record DayList(
        @Nullable Workload workload,
        Sites sites,
        boolean travelGiven,
        SearchOrder order,
        @Nullable WeekWorkload week) implements Event {
    public static final String TOPIC = "day-lists";

    public DayList(Workload workload, Sites sites, boolean travelGiven, SearchOrder order) {
        this(workload, sites, travelGiven, order, null);
    }

    public static DayList ofWeek(WeekWorkload week, Sites sites, SearchOrder order) {
        return new DayList(null, sites, false, order, week);
    }

    @Override
    public String topic() {
        return TOPIC;
    }
}
