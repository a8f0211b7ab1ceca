package org.homerounds.platform.events;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.homerounds.model.week.WeekSchedule;
import org.homerounds.model.work.Schedule;

/** News of a plan, for intake-service. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = SolveResult.Measuring.class, name = "measuring"),
    @JsonSubTypes.Type(value = SolveResult.Measured.class, name = "measured"),
    @JsonSubTypes.Type(value = SolveResult.Found.class, name = "found"),
    @JsonSubTypes.Type(value = SolveResult.WeekFound.class, name = "week-found"),
    @JsonSubTypes.Type(value = SolveResult.Failed.class, name = "failed")
})
public sealed interface SolveResult extends Event {
    String TOPIC = "solve-results";

    @Override
    default String topic() {
        return TOPIC;
    }

    /** Measuring has begun. */
    record Measuring() implements SolveResult {}

    /** The searches are about to start. */
    record Measured() implements SolveResult {}

    /**
     * One search's best so far.
     *
     * @param progress from 0 to 1, which it reaches only when the search is over
     */
    record Found(int search, double progress, Schedule schedule) implements SolveResult {}

    /**
     * The same for a week.
     *
     * @param cost the search's own, which ranks the valid schedules of one week
     */
    record WeekFound(int search, double progress, long cost, WeekSchedule schedule) implements SolveResult {}

    /** The plan cannot be made, for a reason that a planner can read. */
    record Failed(String message) implements SolveResult {}
}
