package org.homerounds.model.change;

import java.util.List;

/** The visits that a planner gives one caregiver, in order. Those that are done or under way come first. */
public record Order(String caregiver, List<String> visits) {
    public Order {
        visits = List.copyOf(visits);
    }
}
