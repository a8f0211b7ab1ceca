package org.homerounds.platform.events;

import org.homerounds.model.plan.PlanMap;
import org.jspecify.annotations.Nullable;

/**
 * Says that a plan is done, failed or cancelled, so that work on it stops.
 *
 * @param map what to draw, if it is done
 */
public record PlanEnded(String centre, @Nullable PlanMap map) implements Event {
    public static final String TOPIC = "plans";

    @Override
    public String topic() {
        return TOPIC;
    }
}
