package org.homerounds.model.day;

import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who makes a visit as a rule, and when. Either gives way at a cost.
 *
 * @param caregivers any one of them will do; empty for anyone
 */
public record Usual(List<String> caregivers, @Nullable LocalDateTime start) {
    public static final Usual NONE = new Usual(List.of(), null);

    public Usual {
        caregivers = List.copyOf(caregivers);
    }

    Usual movedBy(long days) {
        return new Usual(caregivers, start == null ? null : start.plusDays(days));
    }
}
