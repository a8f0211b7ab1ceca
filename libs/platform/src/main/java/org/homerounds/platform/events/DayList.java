package org.homerounds.platform.events;

import org.homerounds.model.travel.Sites;
import org.homerounds.model.work.Workload;

/**
 * Asks matrix-service to measure a day and start its searches.
 *
 * @param travelGiven whether the day brings its own matrix, which is then fetched from intake-service
 */
public record DayList(Workload workload, Sites sites, boolean travelGiven, SearchOrder order) implements Event {
    public static final String TOPIC = "day-lists";

    @Override
    public String topic() {
        return TOPIC;
    }
}
