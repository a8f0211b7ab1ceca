package org.homerounds.platform.events;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * Asks a worker for the next slice of one search. The workload and matrix are fetched from matrix-service.
 *
 * @param lane the same for every slice of the search
 * @param checkpoint where the last slice stopped, in the workers' own form; null for the first
 * @param week whether the workload is a week's
 */
public record SolveRequest(
        SearchOrder order, int search, int lane, @Nullable JsonNode checkpoint, boolean week) implements Event {
    public static final String TOPIC = "solve-requests";

    /** For a day. */
    public SolveRequest(SearchOrder order, int search, int lane, @Nullable JsonNode checkpoint) {
        this(order, search, lane, checkpoint, false);
    }

    @Override
    public String topic() {
        return TOPIC;
    }

    @Override
    public int lane(PlanKey key) {
        return lane;
    }
}
